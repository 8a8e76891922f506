/* Sections 6.1 and 6.2 of "A new computational approach to ideal theory in number fields". */
#include "check.h"

static int64_t valuation(const montes_prime *prime, const montes_element *a) {
  bool infinite;
  int64_t value;
  OK(montes_prime_valuation(prime, a, NULL, &infinite, &value));
  return infinite ? INT64_MAX : value;
}

static bool element_is(montes_element *a, const char *expected) {
  montes_poly *g;
  OK(montes_element_to_poly(a, &g));
  montes_element_free(a);
  return poly_is(g, expected);
}

static void large_degree(void) {
  const size_t es[] = {10, 38, 10, 38, 38}, fs[] = {1, 1, 4, 4, 20};
  montes_field *field = field_of("x^1000 + 2^50 x^50 + 2^60");
  montes_ideal *first = principal(field, "x^3 + 50"), *second = principal(field, "x + 10"), *sum;
  montes_prime_powers *factors;
  size_t count, e, f;
  OK(montes_ideal_add(first, second, NULL, &sum));
  montes_field_free(field);
  OK(montes_ideal_factor(sum, NULL, &factors));
  CHECK(!montes_prime_powers_count(factors, &count) && count == 5);
  for (size_t i = 0; i < count; i++) {
    montes_prime *prime;
    montes_int *p;
    int64_t exponent;
    CHECK(!montes_prime_powers_get(factors, i, &exponent, &prime) && exponent == 2);
    CHECK(!montes_prime_e(prime, &e) && !montes_prime_f(prime, &f) && e == es[i] && f == fs[i]);
    CHECK(!montes_prime_p(prime, &p) && int_is(p, "2"));
    montes_prime_free(prime);
  }
  montes_prime_powers_free(factors);
  montes_ideal_free(first), montes_ideal_free(second), montes_ideal_free(sum);
}

/* Whether it is as small as those in the paper: below 3^14 over at most 3^12. It is freed. */
static bool is_small(montes_element *a, uint64_t bound) {
  montes_poly *g;
  montes_int *denominator;
  int64_t sizes[6], d;
  uint64_t limbs[6] = {0};
  bool small = true;
  OK(montes_element_to_poly(a, &g));
  OK(montes_poly_to_limbs(g, sizes, 6, limbs, 6));
  OK(montes_poly_denominator(g, &denominator));
  OK(montes_int_to_i64(denominator, &d));
  for (int i = 0; i < 6; i++) small &= limbs[i] < bound;
  montes_int_free(denominator), montes_poly_free(g), montes_element_free(a);
  return small && d <= 531441;
}

static void weight_76(void) {
  /* The generators that the paper prints, in the order of its congruences. */
  const char *printed[] = {"(4x^5 + 4311x^4 + 1717038x^3 + 2900691x^2 + 820125x + 2834352) / 3^12",
                           "(2x^5 + 1815x^4 + 586980x^3 + 732159x^2 + 658287x + 1535274) / 3^11",
                           "(2x^5 + 2031x^4 + 662796x^3 + 1123632x^2 + 1071630x + 295245) / 3^11",
                           "(2x^5 + 2307x^4 + 910872x^3 + 847584x^2 + 398034x + 1121931) / 3^11",
                           "(2x^5 + 2091x^4 + 708696x^3 + 646380x^2 + 634230x + 1121931) / 3^11"};
  const char *powers[] = {"1", "x", "x^2", "x^3", "x^4"};
  const uint64_t exponents[] = {1, 1, 2, 3, 4};
  const int64_t theirs[] = {1, 7, 4, 4, 4};
  montes_field *field = field_of(
      "x^6 + 57080822040x^5 - 198007918566571424544768x^4 - 11405115067164354385292006554337280x^3"
      "+ 9757628454131691442128845013041495838774263808x^2"
      "+ 290013995562379500498435975003716024800114593761580810240x"
      "- 92217203874207784163935379997152082331434364841943058919508374716416");
  montes_int *three = integer("3");
  montes_prime *primes[6];
  const montes_prime *ordered[5];
  montes_element *targets[5], *solution, *difference, *generator;
  montes_element *alpha = element(field, "(786086x^5 + 445989x^4 + 196857x^3 + 1159353x^2 + 649539x + 354294) / 3^9");
  size_t count, f;
  bool integral;
  CHECK(!montes_field_primes(field, three, NULL, primes, 6, &count) && count == 5);
  for (size_t i = 0; i < 5; i++) {
    int64_t total = 0;
    generator = element(field, printed[i]);
    for (size_t j = 0; j < 5; j++) {
      total += valuation(primes[j], generator);
      if (valuation(primes[j], generator) == 1) ordered[i] = primes[j];
    }
    CHECK(total == 1 && !montes_prime_f(ordered[i], &f) && f == (i ? 1 : 2));
    montes_element_free(generator);

    OK(montes_prime_uniformizer(primes[i], NULL, &generator));
    for (size_t j = 0; j < 5; j++) CHECK(valuation(primes[j], generator) == (i == j));
    CHECK(!montes_element_is_integral(generator, NULL, &integral) && integral && is_small(generator, 4782969));
    targets[i] = element(field, powers[i]);
  }
  OK(montes_field_chinese(field, 5, ordered, exponents, (const montes_element **)targets, NULL, &solution));
  for (size_t i = 0; i < 5; i++) {
    CHECK(!montes_element_sub(solution, targets[i], &difference) && valuation(ordered[i], difference) >= (int64_t)exponents[i]);
    montes_element_free(difference);
    CHECK(!montes_element_sub(alpha, targets[i], &difference) && valuation(ordered[i], difference) == theirs[i]);
    montes_element_free(difference), montes_element_free(targets[i]);
  }
  CHECK(!montes_element_is_integral(solution, NULL, &integral) && integral && is_small(solution, 1594323));
  for (size_t i = 0; i < 5; i++) montes_prime_free(primes[i]);
  montes_element_free(alpha), montes_int_free(three), montes_field_free(field);
}

static void elements(void) {
  montes_field *field = field_of("4x^2 + 1"), *same, *other = field_of("x^2 + 1");
  montes_element *a = element(field, "2x + 1"), *b = element(field, "x"), *stranger = element(other, "x"), *c;
  montes_int *top, *bottom;
  montes_poly *f;
  size_t degree;
  bool equal;
  CHECK(!montes_element_field(a, &same) && !montes_field_degree(same, &degree) && degree == 2);
  CHECK(!montes_field_polynomial(same, &f) && poly_is(f, "4*x^2 + 1") && !montes_field_scale(same, &top) && int_is(top, "2"));
  CHECK(!montes_element_add(a, b, &c) && element_is(c, "3*x + 1"));
  CHECK(!montes_element_neg(a, &c) && element_is(c, "-2*x - 1"));
  CHECK(!montes_element_mul(a, b, NULL, &c) && element_is(c, "x - 1/2"));
  CHECK(!montes_element_div(a, b, NULL, &c) && element_is(c, "-4*x + 2"));
  CHECK(!montes_element_inverse(b, NULL, &c) && element_is(c, "-4*x"));
  CHECK(!montes_element_pow(a, -4, NULL, &c) && element_is(c, "-1/4"));
  CHECK(!montes_element_norm(b, NULL, &top, &bottom) && int_is(top, "1") && int_is(bottom, "4"));
  CHECK(!montes_element_trace(a, NULL, &top, &bottom) && int_is(top, "2") && int_is(bottom, "1"));
  CHECK(!montes_element_equal(a, b, &equal) && !equal);
  FAILS(montes_element_add(a, stranger, &c), DIFFERENT_FIELDS, "different fields");
  FAILS(montes_ideal_from_generators(field, 0, NULL, NULL, &(montes_ideal *){NULL}), NOT_INVERTIBLE, "zero ideal");
  montes_element_free(a), montes_element_free(b), montes_element_free(stranger);
  montes_field_free(field), montes_field_free(same), montes_field_free(other);
}

static void host_factoring(void *divisor, const montes_int *n, const montes_divisors *found) {
  CHECK(n != NULL);
  OK(montes_divisors_add(found, divisor));
}

static void factoring(void) {
  montes_field *field = field_of("x");
  montes_int *p = integer("2^89 - 1"), *n;
  montes_options *options;
  montes_prime_powers *factors;
  size_t count;
  for (int helped = 0; helped < 2; helped++) {
    montes_ideal *ideal = principal(field, "6 (2^89 - 1)(2^107 - 1)");
    OK(montes_options_new(&options));
    OK(montes_options_set_factoring_effort(options, 4));
    FAILS(montes_ideal_factor(ideal, options, &factors), UNFACTORED, "did not factor");
    CHECK(!montes_last_unfactored(&n) && int_is(n, "100433627766186892221372630609062766858404681029709092356097"));
    OK(helped ? montes_options_set_factorer(options, host_factoring, p) : montes_options_add_known_prime(options, p));
    CHECK(!montes_ideal_factor(ideal, options, &factors) && !montes_prime_powers_count(factors, &count) && count == 4);
    montes_prime_powers_free(factors), montes_options_free(options), montes_ideal_free(ideal);
  }
  montes_int_free(p), montes_field_free(field);
}

int main(void) {
  large_degree();
  weight_76();
  elements();
  factoring();
  puts("ok");
  return 0;
}
