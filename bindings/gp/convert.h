/* GENs to handles and back. The call owns every handle that these make. */
#ifndef MONTES_GP_CONVERT_H
#define MONTES_GP_CONVERT_H

#include "call.h"

montes_int *int_from_gen(Call *call, GEN n);
GEN int_to_gen(Call *call, const montes_int *n);

/* From a rational or a polynomial over Q, whose variable becomes that of the call. */
montes_poly *poly_from_gen(Call *call, GEN f);
GEN poly_to_gen(Call *call, const montes_poly *f);
GEN poly_list_to_gen(Call *call, const montes_poly_list *list);

montes_decomposition *decomposition_from_gen(Call *call, GEN f, GEN p);

/* Takes over the list. */
GEN int_list_to_gen(Call *call, montes_int_list *list);

GEN fraction_to_gen(montes_fraction value);

/* The precision, which is the third argument. */
uint64_t digits_of(Call *call);

/* The integer n >= 0 with an error term O(p^digits), where power is p^digits. */
GEN padic(GEN n, GEN p, long digits, GEN power);

/* A lifted factor as factorpadic has it. The prime and the precision are those of the call. */
GEN padic_factor(Call *call, const montes_poly *factor, GEN power);

#endif
