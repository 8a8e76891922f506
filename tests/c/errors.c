#include "check.h"

/* The status of a decomposition that must fail, and leave its output alone. */
static montes_status refusal(const char *polynomial, const char *prime, const montes_options *options) {
  montes_poly *f = poly(polynomial);
  montes_int *p = integer(prime);
  montes_decomposition *om = NULL;
  montes_status status = montes_decompose(f, p, options, &om);
  CHECK(om == NULL);
  montes_poly_free(f);
  montes_int_free(p);
  return status;
}

static int stop_at_third_poll(void *polls, const char *stage, uint64_t done, uint64_t total) {
  CHECK(strlen(stage) > 0 && (done <= total || total == 0));
  return ++*(int *)polls == 3;
}

int main(void) {
  montes_poly *f = poly("x^2 + 1"), *g;
  montes_int *p = integer("5"), *zero = integer("0");
  montes_options *options;
  montes_factorization *factors;
  const int64_t huge[] = {INT64_MIN};
  size_t e[1], d[1], count;
  uint64_t k;
  int polls = 0;
  CHECK(!strcmp(montes_last_error(), ""));

  FAILS(refusal("x^2 + 1", "15", NULL), NOT_PRIME, "p = 15 is not a prime");
  FAILS(refusal("0", "2", NULL), CONSTANT, "f is zero");
  FAILS(refusal("(x^2 - 17)^2", "2", NULL), NOT_SQUAREFREE, "repeated factor");
  FAILS(montes_poly_parse("x + y", NULL, &g), PARSE, "two variables, 'x' and 'y', at column 5");
  FAILS(montes_poly_parse("x + \xff", NULL, &g), PARSE, "not UTF-8, at byte 5");
  FAILS(montes_poly_parse("2^99999999999", NULL, &g), LIMIT, "past the limit");
  FAILS(montes_poly_from_limbs(1, huge, NULL, NULL, NULL, &g), LIMIT, "past the limit");
  FAILS(montes_poly_from_limbs(0, NULL, NULL, zero, NULL, &g), NOT_INVERTIBLE, "denominator is zero");
  FAILS(montes_factor_padic(f, p, 0, NULL, &factors), DOMAIN, "at least one digit");
  FAILS(montes_factor_padic(f, p, UINT64_MAX, NULL, &factors), LIMIT, "a precision of");
  FAILS(montes_splitting(f, p, NULL, e, d, 1, &count), RANGE, "room for 1, but 2");
  FAILS(montes_index(NULL, p, NULL, &k), NULL, "f is NULL");
  FAILS(montes_index(f, p, NULL, NULL), NULL, "out is NULL");
  FAILS(montes_index(f, (const montes_int *)f, NULL, &k), HANDLE, "p is not a montes_int");
  FAILS(montes_options_set_threads((montes_options *)f, 2), HANDLE, "options is not a montes_options");
  g = poly("5x + 1");
  FAILS(montes_index(g, p, NULL, &k), NOT_INTEGRAL, "not integral at p");
  montes_poly_free(g);

  OK(montes_options_new(&options));
  OK(montes_options_set_threads(options, 1));
  OK(montes_options_set_callback(options, stop_at_third_poll, &polls));
  FAILS(montes_factor_padic(f, p, 1000000, options, &factors), CANCELLED, "cancelled");
  CHECK(polls == 3);
  OK(montes_options_set_callback(options, NULL, NULL));
  OK(montes_factor_padic(f, p, 100000, options, &factors));
  CHECK(polls == 3);
  montes_factorization_free(factors);
  OK(montes_options_set_max_bytes(options, 100));
  FAILS(montes_factor_padic(f, p, 1000, options, &factors), LIMIT, "past the limit of 100");
  OK(montes_options_set_max_degree(options, 2));
  FAILS(refusal("x^3 + 2", "2", options), LIMIT, "degree 3 is past the limit of 2");

  montes_options_free(options);
  montes_int_free(zero);
  montes_int_free(p);
  montes_poly_free(f);
  montes_poly_free(NULL);
  montes_string_free(NULL);
  puts("ok");
  return 0;
}
