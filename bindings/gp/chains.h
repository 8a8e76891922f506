/* Types and valuations as plain GP values. Each call builds its handle again, which checks the value.
 *
 *   type:       ["omtype", 1, p, psi_0, [[key, slope, psi], ...]]
 *   valuation:  ["omvaluation", 1, p, [[key, slope], ...]]
 *
 * A psi is the vector of its coefficients, the constant first; each is an integer or a vector of coordinates. */
#ifndef MONTES_GP_CHAINS_H
#define MONTES_GP_CHAINS_H

#include "values.h"

/* Declares a handle that the call owns, and fills it by a library call that writes to `&name`. */
#define MAKE(kind, name, status) \
  montes_##kind *name;           \
  check(call, status);           \
  OWN(call, kind, name)

/* Whether the value claims to be of this kind. */
int is_tagged(GEN value, const char *tag);
size_t size_from_gen(Call *call, GEN n);
montes_poly **polys_from_gen(Call *call, GEN vector);
GEN residual_to_gen(Call *call, const montes_poly_list *psi);

montes_type *extend(Call *call, const montes_type *t, GEN key, GEN slope, GEN psi);
montes_type *type_from_gen(Call *call, GEN value);
GEN type_to_gen(Call *call, const montes_type *t);

montes_valuation *augment(Call *call, const montes_valuation *mu, GEN key, GEN slope);
/* A type is accepted as its valuation. */
montes_valuation *valuation_from_gen(Call *call, GEN value);
GEN valuation_to_gen(Call *call, const montes_valuation *mu);

#endif
