#include "check.h"

static void integers(void) {
  const uint64_t limbs[] = {5, 1, 0}, *read;
  montes_int *n;
  int64_t size, small;
  OK(montes_int_from_limbs(-3, limbs, &n));
  OK(montes_int_limbs(n, &size, &read));
  CHECK(size == -2 && read[0] == 5 && read[1] == 1);
  FAILS(montes_int_to_i64(n, &small), RANGE, "does not fit");
  CHECK(int_is(n, "-18446744073709551621"));
  OK(montes_int_from_limbs(0, NULL, &n));
  CHECK(int_is(n, "0"));
  OK(montes_int_from_i64(INT64_MIN, &n));
  OK(montes_int_to_i64(n, &small));
  CHECK(small == INT64_MIN);
  montes_int_free(n);
}

static void polynomials(void) {
  const int64_t coefficients[] = {INT64_MIN, 0, 3, 0}, sizes[] = {-2, 0, 1};
  const uint64_t limbs[] = {0, 2, 6};
  int64_t out[3];
  uint64_t words[3];
  size_t length, limb_count;
  montes_poly *f;
  montes_int *denominator = integer("-4"), *found;

  OK(montes_poly_from_i64(4, coefficients, NULL, &f));
  FAILS(montes_poly_to_i64(f, out, 2), RANGE, "room for 2, but 3");
  OK(montes_poly_to_i64(f, out, 3));
  CHECK(!memcmp(out, coefficients, sizeof out));
  CHECK(poly_is(f, "3*x^2 - 9223372036854775808"));

  OK(montes_poly_from_limbs(3, sizes, limbs, denominator, NULL, &f));
  OK(montes_poly_size(f, &length, &limb_count));
  CHECK(length == 3 && limb_count == 3);
  OK(montes_poly_to_limbs(f, out, 3, words, 3));
  CHECK(out[0] == 2 && out[1] == 0 && out[2] == -1 && words[0] == 0 && words[1] == 1 && words[2] == 3);
  OK(montes_poly_denominator(f, &found));
  CHECK(int_is(found, "2"));
  FAILS(montes_poly_to_i64(f, out, 3), RANGE, "not an integer");
  CHECK(poly_is(f, "-3/2*x^2 + 9223372036854775808"));
  montes_int_free(denominator);
}

static void factors_and_roots(void) {
  montes_poly *f = poly("(t^2 + 1)^2 (5t - 2) (t^2 - 5)"), *g;
  montes_int *p = integer("5"), *numerator, *denominator;
  montes_factorization *factors;
  montes_root_list *roots;
  size_t count, multiplicity, e;
  OK(montes_factor_padic(f, p, 3, NULL, &factors));
  OK(montes_roots_padic(f, p, 3, NULL, &roots));
  montes_poly_free(f);
  montes_int_free(p);

  OK(montes_factorization_count(factors, &count));
  OK(montes_factorization_get(factors, 0, &g, &multiplicity));
  OK(montes_factorization_e(factors, 3, &e));
  CHECK(count == 4 && multiplicity == 2 && e == 2 && poly_is(g, "x + 57"));
  FAILS(montes_factorization_get(factors, 4, &g, &multiplicity), RANGE, "position is 4");
  OK(montes_root_list_count(roots, &count));
  OK(montes_root_list_get(roots, 0, &numerator, &denominator, &multiplicity));
  CHECK(count == 3 && multiplicity == 1 && int_is(numerator, "2") && int_is(denominator, "5"));
  montes_factorization_free(factors);
  montes_root_list_free(roots);
}

int main(void) {
  integers();
  polynomials();
  factors_and_roots();
  puts("ok");
  return 0;
}
