#include "maps.h"

void put(GEN rows, const char *key, GEN value) {
  vectrunc_append(gel(rows, 1), strtoGENstr(key));
  vectrunc_append(gel(rows, 2), value);
}

GEN new_rows(void) { return mkmat2(coltrunc_init(24), coltrunc_init(24)); }

GEN node_to_gen(Call *call, const montes_node *node) {
  size_t position;
  if (!node) return gen_0;
  check(call, montes_node_position(node, &position));
  return utoi(position + 1);
}

GEN text_to_gen(Call *call, char *text) {
  OWN(call, string, text);
  return strtoGENstr(text);
}

GEN node_rows(Call *call, const montes_node *node) {
  GEN rows = new_rows();
  char *text;
  PUT(rows, "order", size_t, utoi, montes_node_order(node, &out));
  PUT(rows, "multiplicity", size_t, utoi, montes_node_multiplicity(node, &out));
  PUT(rows, "slope", montes_fraction, fraction_to_gen, montes_node_slope(node, &out));
  PUT_OWNED(rows, "parent", node, montes_node_parent(node, &out));
  PUT_OWNED(rows, "key", poly, montes_node_key(node, &out));
  check(call, montes_node_residual_factor_string(node, &text));
  put(rows, "residual", text_to_gen(call, text));
  return rows;
}

GEN maps(GEN all) {
  GEN result = cgetg(lg(all), t_VEC);
  for (long i = 1; i < lg(all); i++) gel(result, i) = gtomap(gel(all, i));
  return result;
}
