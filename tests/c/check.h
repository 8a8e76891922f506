/* What the C tests share. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "montes.h"

#define CHECK(condition)                                                                             \
  do {                                                                                               \
    if (!(condition)) {                                                                              \
      fprintf(stderr, "%s:%d: %s (%s)\n", __FILE__, __LINE__, #condition, montes_last_error());      \
      exit(1);                                                                                       \
    }                                                                                                \
  } while (0)
#define OK(call) CHECK((call) == MONTES_OK)
#define FAILS(call, status, words) CHECK((call) == MONTES_ERROR_##status && strstr(montes_last_error(), words))

static inline montes_poly *poly(const char *text) {
  montes_poly *f;
  OK(montes_poly_parse(text, NULL, &f));
  return f;
}

static inline montes_int *integer(const char *text) {
  montes_int *n;
  OK(montes_int_parse(text, NULL, &n));
  return n;
}

static inline montes_field *field_of(const char *text) {
  montes_poly *f = poly(text);
  montes_field *field;
  OK(montes_field_new(f, NULL, &field));
  montes_poly_free(f);
  return field;
}

static inline montes_element *element(const montes_field *field, const char *text) {
  montes_poly *a = poly(text);
  montes_element *value;
  OK(montes_element_from_poly(field, a, NULL, &value));
  montes_poly_free(a);
  return value;
}

static inline montes_ideal *principal(const montes_field *field, const char *text) {
  montes_element *a = element(field, text);
  const montes_element *generators[] = {a};
  montes_ideal *ideal;
  OK(montes_ideal_from_generators(field, 1, generators, NULL, &ideal));
  montes_element_free(a);
  return ideal;
}

/* These free their first argument. */
static inline bool string_is(char *text, const char *expected) {
  bool equal = !strcmp(text, expected);
  if (!equal) fprintf(stderr, "got %s\n", text);
  montes_string_free(text);
  return equal;
}

static inline bool poly_is(montes_poly *f, const char *expected) {
  char *text;
  OK(montes_poly_to_string(f, "x", &text));
  montes_poly_free(f);
  return string_is(text, expected);
}

static inline bool int_is(montes_int *n, const char *expected) {
  char *text;
  OK(montes_int_to_string(n, &text));
  montes_int_free(n);
  return string_is(text, expected);
}

static inline bool entry_is(montes_poly_list *list, size_t count, size_t position, const char *expected) {
  montes_poly *f;
  size_t found;
  OK(montes_poly_list_count(list, &found));
  OK(montes_poly_list_get(list, position, &f));
  montes_poly_list_free(list);
  return poly_is(f, expected) && found == count;
}
