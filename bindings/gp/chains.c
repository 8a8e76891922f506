#include "chains.h"

#include <string.h>

enum { FORMAT = 1 };

int is_tagged(GEN value, const char *tag) {
  return typ(value) == t_VEC && lg(value) > 1 && typ(gel(value, 1)) == t_STR && !strcmp(GSTR(gel(value, 1)), tag);
}

static void expect(Call *call, GEN value, const char *tag, long length) {
  if (!is_tagged(value, tag) || lg(value) != length + 1 || !gidentical(gel(value, 2), stoi(FORMAT)))
    pari_err_TYPE(stack_sprintf("%s [an %s is needed]", call->name, tag), value);
}

size_t size_from_gen(Call *call, GEN n) {
  if (typ(n) != t_INT || signe(n) < 0 || is_bigint(n))
    pari_err_TYPE(stack_strcat(call->name, " [a small integer >= 0 is needed]"), n);
  return itou(n);
}

static montes_fraction slope_from_gen(Call *call, GEN slope) {
  if (!is_rational_t(typ(slope))) pari_err_TYPE(stack_strcat(call->name, " [a slope must be rational]"), slope);
  return (montes_fraction){itos(numer_i(slope)), itos(denom_i(slope))};
}

montes_poly **polys_from_gen(Call *call, GEN vector) {
  long count = vector_length(call, vector, -1);
  montes_poly **all = (montes_poly **)new_chunk(count + 1);
  for (long i = 0; i < count; i++) {
    GEN entry = gel(vector, i + 1);
    all[i] = poly_from_gen(call, is_vec_t(typ(entry)) ? RgV_to_RgX(entry, call->variable) : entry);
  }
  return all;
}

GEN residual_to_gen(Call *call, const montes_poly_list *psi) {
  GEN all = poly_list_to_gen(call, psi);
  for (long i = 1; i < lg(all); i++) {
    GEN c = gel(all, i);
    if (typ(c) == t_POL) gel(all, i) = degpol(c) > 0 ? gtovecrev(c) : constant_coeff(c);
  }
  return all;
}

montes_type *extend(Call *call, const montes_type *t, GEN key, GEN slope, GEN psi) {
  montes_poly **coefficients = polys_from_gen(call, psi), *phi = poly_from_gen(call, key);
  MAKE(type, longer,
       montes_type_extend(t, phi, slope_from_gen(call, slope), lg(psi) - 1, CONSTANT(poly, coefficients), call->options,
                          &longer));
  return longer;
}

montes_type *type_from_gen(Call *call, GEN value) {
  expect(call, value, "omtype", 5);
  montes_int *p = int_from_gen(call, gel(value, 3));
  MAKE(type, t, montes_type_new(p, poly_from_gen(call, gel(value, 4)), call->options, &t));
  for (long i = 1, order = vector_length(call, gel(value, 5), -1); i <= order; i++) {
    GEN level = gmael(value, 5, i);
    vector_length(call, level, 3);
    t = extend(call, t, gel(level, 1), gel(level, 2), gel(level, 3));
  }
  return t;
}

GEN type_to_gen(Call *call, const montes_type *t) {
  size_t order;
  check(call, montes_type_order(t, &order));
  MAKE(int, p, montes_type_prime(t, &p));
  MAKE(poly_list, root, montes_type_residual_factor(t, 0, &root));
  GEN levels = cgetg(order + 1, t_VEC);
  for (size_t i = 1; i <= order; i++) {
    montes_level level;
    check(call, montes_type_level(t, i, &level));
    MAKE(poly, key, montes_type_key(t, i, &key));
    MAKE(poly_list, psi, montes_type_residual_factor(t, i, &psi));
    gel(levels, i) = mkvec3(poly_to_gen(call, key), gdivgs(utoi(level.h), level.e), residual_to_gen(call, psi));
  }
  GEN psi = RgV_to_RgX(residual_to_gen(call, root), call->variable);
  return mkvec5(strtoGENstr("omtype"), stoi(FORMAT), int_to_gen(call, p), psi, levels);
}

montes_valuation *augment(Call *call, const montes_valuation *mu, GEN key, GEN slope) {
  montes_poly *phi = poly_from_gen(call, key);
  MAKE(valuation, next, montes_valuation_augment(mu, phi, slope_from_gen(call, slope), call->options, &next));
  return next;
}

montes_valuation *valuation_from_gen(Call *call, GEN value) {
  if (is_tagged(value, "omtype")) {
    MAKE(valuation, mu, montes_type_valuation(type_from_gen(call, value), &mu));
    return mu;
  }
  expect(call, value, "omvaluation", 4);
  MAKE(valuation, mu, montes_valuation_gauss(int_from_gen(call, gel(value, 3)), call->options, &mu));
  for (long i = 1, length = vector_length(call, gel(value, 4), -1); i <= length; i++) {
    GEN step = gmael(value, 4, i);
    vector_length(call, step, 2);
    mu = augment(call, mu, gel(step, 1), gel(step, 2));
  }
  return mu;
}

GEN valuation_to_gen(Call *call, const montes_valuation *mu) {
  MAKE(int, p, montes_valuation_prime(mu, &p));
  MAKE(poly_list, keys, montes_valuation_keys(mu, &keys));
  GEN steps = poly_list_to_gen(call, keys);
  for (long i = 1; i < lg(steps); i++) {
    montes_fraction slope;
    check(call, montes_valuation_slope(mu, i - 1, &slope));
    gel(steps, i) = mkvec2(gel(steps, i), fraction_to_gen(slope));
  }
  return mkvec4(strtoGENstr("omvaluation"), stoi(FORMAT), int_to_gen(call, p), steps);
}
