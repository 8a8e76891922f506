#include "check.h"

static void dedekind(void) {
  montes_field *field = field_of("x^3 - x^2 - 2x - 8");
  montes_int *two = integer("2"), *n;
  const montes_int *primes[] = {two};
  montes_basis *basis, *hermite;
  montes_discriminant *discriminant;
  montes_ideal *ideal = principal(field, "x");
  montes_fraction values[3];
  montes_poly_list *list;
  montes_poly *b;
  uint64_t exponent;
  size_t count;
  bool flag;
  CHECK(!montes_field_basis(field, MONTES_MAXIMAL_PROVED, NULL, 0, NULL, &basis) && !montes_basis_is_proved(basis, &flag) && flag);
  CHECK(!montes_basis_element(basis, 2, &b) && poly_is(b, "1/2*x^2 + 1/2*x"));
  FAILS(montes_basis_element(basis, 3, &b), RANGE, "position is 3");
  montes_basis_free(basis);
  FAILS(montes_field_basis(field, 7, NULL, 0, NULL, &basis), DOMAIN, "maximality is 7");

  OK(montes_ideal_basis(ideal, MONTES_MAXIMAL_AT_PRIMES, primes, 1, NULL, &basis));
  CHECK(!montes_basis_hermite_form(basis, NULL, &hermite) && !montes_basis_is_proved(hermite, &flag) && !flag);
  CHECK(!montes_basis_element(hermite, 0, &b) && poly_is(b, "4"));
  CHECK(!montes_ideal_local_basis(ideal, two, NULL, values, 3, &list) && entry_is(list, 3, 0, "4") && values[0].numerator == 0);
  montes_basis_free(basis), montes_basis_free(hermite);

  OK(montes_field_discriminant(field, MONTES_MAXIMAL_PROVED, NULL, 0, NULL, &discriminant));
  CHECK(!montes_discriminant_value(discriminant, &n) && int_is(n, "-503"));
  CHECK(!montes_discriminant_is_proved(discriminant, &flag) && flag);
  CHECK(!montes_discriminant_factor_count(discriminant, &count) && count == 1);
  CHECK(!montes_discriminant_factor(discriminant, 0, &exponent, &flag, &n) && int_is(n, "503") && exponent == 1 && flag);
  montes_discriminant_free(discriminant), montes_ideal_free(ideal), montes_int_free(two), montes_field_free(field);
}

static bool is_the_modulus(montes_int_list *moduli) {
  montes_int *n;
  size_t count;
  CHECK(!montes_int_list_count(moduli, &count) && count == 1 && !montes_int_list_get(moduli, 0, &n));
  montes_int_list_free(moduli);
  return int_is(n, "100433627766186892221372630609062766858404681029709092356097");
}

static void unfactored(void) {
  montes_field *field = field_of("x^2 - ((2^89 - 1)(2^107 - 1))^3");
  montes_int *modulus = integer("(2^89 - 1)(2^107 - 1)"), *larger = integer("5 (2^89 - 1)"), *factor;
  montes_basis *basis;
  montes_discriminant *discriminant;
  montes_int_list *moduli;
  montes_squarefree_tree *tree;
  montes_poly_list *list;
  montes_node *node;
  montes_fraction slope;
  size_t count, e, f;
  uint64_t index;
  bool ramified;
  OK(montes_field_basis(field, MONTES_MAXIMAL_LAZY, NULL, 0, NULL, &basis));
  CHECK(!montes_basis_moduli(basis, &moduli) && is_the_modulus(moduli));
  OK(montes_field_discriminant(field, MONTES_MAXIMAL_LAZY, NULL, 0, NULL, &discriminant));
  CHECK(!montes_discriminant_moduli(discriminant, &moduli) && is_the_modulus(moduli));

  CHECK(!montes_field_squarefree_om(field, larger, NULL, &tree, &factor) && !tree && int_is(factor, "5"));
  CHECK(!montes_field_squarefree_om(field, modulus, NULL, &tree, &factor) && !factor);
  CHECK(!montes_squarefree_tree_is_ramified(tree, &ramified) && ramified && !montes_squarefree_tree_index(tree, &index) && index == 1);
  CHECK(!montes_squarefree_tree_basis(tree, &list) && entry_is(list, 2, 1, "1"));
  CHECK(!montes_squarefree_tree_node_count(tree, &count) && count == 2 && !montes_squarefree_tree_node(tree, 0, &node));
  montes_node_free(node);
  CHECK(!montes_squarefree_tree_leaf_count(tree, &count) && count == 1);
  CHECK(!montes_squarefree_tree_leaf(tree, 0, &e, &f, &node) && e == 2 && f == 1);
  montes_squarefree_tree_free(tree);
  CHECK(!montes_node_slope(node, &slope) && slope.numerator == 3 && slope.denominator == 2);
  montes_node_free(node), montes_discriminant_free(discriminant), montes_basis_free(basis);
  montes_int_free(modulus), montes_int_free(larger), montes_field_free(field);
}

int main(void) {
  dedekind();
  unfactored();
  puts("ok");
  return 0;
}
