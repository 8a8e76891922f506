/* Example 5.3 of "Genetics of polynomials over local fields", through every getter. */
#include "check.h"

static bool is(montes_fraction value, int64_t numerator, int64_t denominator) {
  return value.numerator == numerator && value.denominator == denominator;
}

static void invariants(const montes_factor *large) {
  size_t n;
  uint64_t k;
  bool flag;
  montes_fraction value, values[3];
  montes_poly *f;
  montes_poly_list *list;
  CHECK(!montes_factor_e(large, &n) && n == 8);
  CHECK(!montes_factor_f(large, &n) && n == 1);
  CHECK(!montes_factor_depth(large, &n) && n == 3);
  CHECK(!montes_factor_is_reciprocal(large, &flag) && !flag);
  CHECK(!montes_factor_index(large, &k) && k == 20);
  CHECK(!montes_factor_exponent(large, &k) && k == 5);
  CHECK(!montes_factor_conductor(large, &k) && k == 40);
  CHECK(!montes_factor_cutting_slope(large, &k) && k == 0);
  CHECK(!montes_factor_different_exponent(large, NULL, &k) && k == 14);
  CHECK(!montes_factor_okutsu_bound(large, &value) && is(value, 29, 4));
  CHECK(!montes_factor_capacity(large, &value) && is(value, 47, 8));
  CHECK(!montes_factor_quality(large, NULL, &flag, &value) && !flag && is(value, 47, 1));
  CHECK(!montes_factor_frame_values(large, values, 3) && is(values[1], 7, 4) && is(values[2], 29, 8));
  CHECK(!montes_factor_frame(large, &list) && entry_is(list, 3, 2, "x^4 + 4*x^2 + 8*x + 4"));
  CHECK(!montes_factor_okutsu_basis(large, NULL, &list) && entry_is(list, 8, 2, "1/2*x^2 + 1"));
  CHECK(!montes_factor_last_level(large, NULL, &flag, &k, &list) && !flag && k == 318 && entry_is(list, 2, 0, "1"));
  CHECK(!montes_factor_lift(large, 5, NULL, &f) && poly_is(f, "x^8 + 8*x^6 + 16*x^5 + 24*x^4 + 16"));
}

static void path(montes_node *node) {
  size_t n;
  bool flag;
  char *text;
  montes_fraction value;
  montes_poly *key;
  montes_poly_list *list;
  CHECK(!montes_node_position(node, &n) && n == 3);
  CHECK(!montes_node_multiplicity(node, &n) && n == 1);
  CHECK(!montes_node_is_reciprocal(node, &flag) && !flag);
  CHECK(!montes_node_key(node, &key) && poly_is(key, "x^2 + 2"));
  CHECK(!montes_node_slope(node, &value) && is(value, 1, 1));
  CHECK(!montes_node_key_value(node, &value) && is(value, 3, 2));
  CHECK(!montes_node_residual_factor(node, &list) && entry_is(list, 3, 1, "1"));
  CHECK(!montes_node_residual_factor_string(node, &text) && string_is(text, "y^2 + y + 1"));
  for (size_t order = 3; order-- > 0;) {
    montes_node *parent;
    CHECK(!montes_node_order(node, &n) && n == order);
    OK(montes_node_parent(node, &parent));
    montes_node_free(node);
    node = parent;
  }
  CHECK(node == NULL);
}

int main(void) {
  montes_poly *f = poly("[1125899906842816, 1600, 1728, 2080, 1328, 992, 544, 240, 100, 36, 12, 2, 1]");
  montes_int *p = integer("2");
  montes_decomposition *om;
  montes_factor *small, *large;
  montes_node *node;
  size_t n, es[12], fs[12];
  uint64_t k;
  char *text;
  CHECK(!montes_splitting(f, p, NULL, es, fs, 12, &n) && n == 2 && es[0] == 2 && fs[0] == 2 && es[1] == 8 && fs[1] == 1);
  CHECK(!montes_index(f, p, NULL, &k) && k == 47);
  CHECK(!montes_discriminant_valuation(f, p, NULL, &k) && k == 18);
  OK(montes_decompose(f, p, NULL, &om));
  montes_poly_free(f);
  montes_int_free(p);

  CHECK(!montes_decomposition_factor_count(om, &n) && n == 2);
  CHECK(!montes_decomposition_node_count(om, &n) && n == 5);
  CHECK(!montes_decomposition_index(om, &k) && k == 47);
  CHECK(!montes_decomposition_discriminant_valuation(om, NULL, &k) && k == 18);
  CHECK(!montes_decomposition_describe(om, "t", NULL, &text) && strstr(text, "t^2 + 2"));
  montes_string_free(text);
  CHECK(!montes_decomposition_to_json(om, NULL, &text) && strstr(text, "\"index\":47"));
  montes_string_free(text);
  OK(montes_decomposition_factor(om, 0, &small));
  OK(montes_decomposition_factor(om, 1, &large));
  OK(montes_decomposition_node(om, 3, &node));
  /* Its factors and nodes keep the decomposition alive. */
  montes_decomposition_free(om);

  path(node);
  OK(montes_factor_node(small, &node));
  path(node);
  invariants(large);
  CHECK(!montes_factor_approximation(small, NULL, &f) && poly_is(f, "x^4 + 2*x^3 + 4*x^2 + 4*x + 12"));
  CHECK(!montes_factor_coincidence(small, large, &n) && n == 2);
  CHECK(!montes_factor_resultant_valuation(small, large, &k) && k == 24);
  montes_factor_free(small);
  montes_factor_free(large);
  puts("ok");
  return 0;
}
