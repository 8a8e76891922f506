/* One call from GP into the library: signals wait, errors are caught, and every handle is freed. */
#ifndef MONTES_GP_CALL_H
#define MONTES_GP_CALL_H

#include <pari/pari.h>

#include "montes.h"

/* The shim is built with hidden visibility, because gp makes all that it exports global. */
#define EXPORT __attribute__((visibility("default")))

enum { CALL_HANDLES = 32 };

typedef struct {
  const char *name; /* of the GP function */
  GEN arguments[4];
  long variable;
  montes_options *options;
  struct {
    void *handle;
    void (*release)(void *);
  } owned[CALL_HANDLES];
  int owned_count;
} Call;

/* A job may call the library, make GENs and raise errors. It gives each handle to OWN at once. */
typedef GEN (*Job)(Call *call);

GEN run(Job job, const char *name, GEN a, GEN b, GEN c, GEN d);

/* Raises the PARI error that a failed status stands for. */
void check(Call *call, montes_status status);

void own(Call *call, void *handle, void (*release)(void *));
#define OWN(call, kind, handle) own(call, handle, (void (*)(void *))montes_##kind##_free)

/* Frees the handles that came after the first `count`. */
void release_after(Call *call, int count);

#endif
