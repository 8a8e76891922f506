#include "call.h"

#include <pthread.h>
#include <string.h>

void own(Call *call, void *handle, void (*release)(void *)) {
  if (call->owned_count == CALL_HANDLES) {
    release(handle);
    pari_err_BUG("montes (too many handles)");
  }
  call->owned[call->owned_count].handle = handle;
  call->owned[call->owned_count++].release = release;
}

void release_after(Call *call, int count) {
  while (call->owned_count > count) {
    call->owned_count--;
    call->owned[call->owned_count].release(call->owned[call->owned_count].handle);
  }
}

/* PARI prints a domain error as three parts with a space between them. */
static void raise_domain(const char *name, const char *message) {
  char *first = stack_strdup(message), *second = strchr(first, ' '), *third = second ? strchr(second + 1, ' ') : NULL;
  if (!third) pari_err_DOMAIN(name, "argument", "refused:", strtoGENstr(message), gen_0);
  *second = *third = 0;
  pari_err_DOMAIN(name, first, second + 1, strtoGENstr(third + 1), gen_0);
}

void check(Call *call, montes_status status) {
  switch (status) {
    case MONTES_OK:
      return;
    case MONTES_ERROR_NOT_PRIME:
      pari_err_PRIME(call->name, call->arguments[1]);
      break;
    case MONTES_ERROR_CONSTANT:
      if (gequal0(call->arguments[0])) pari_err_ROOTS0(call->name);
      pari_err_CONSTPOL(call->name);
      break;
    case MONTES_ERROR_LIMIT:
      pari_err_OVERFLOW(stack_sprintf("%s (%s)", call->name, montes_last_error()));
      break;
    case MONTES_ERROR_CANCELLED:
    case MONTES_ERROR_INTERNAL:
      pari_err(e_MISC, "%s: %s", call->name, montes_last_error());
      break;
    default:
      raise_domain(call->name, montes_last_error());
  }
}

static int interrupted(void *data, const char *stage, uint64_t done, uint64_t total) {
  (void)data, (void)stage, (void)done, (void)total;
  return PARI_SIGINT_pending != 0;
}

/* The options are the same for every call, and a callback reads only its own thread's flag. */
static montes_options *shared_options;

__attribute__((constructor)) static void load(void) {
  if (montes_options_new(&shared_options) == MONTES_OK) montes_options_set_callback(shared_options, interrupted, NULL);
}

__attribute__((destructor)) static void unload(void) { montes_options_free(shared_options); }

/* Returns the result, or NULL and the error. PARI's errors jump over C frames only: the library
 * never calls PARI. */
static GEN attempt(Job job, Call *call, GEN *error) {
  GEN volatile result = NULL;
  pari_CATCH(CATCH_ALL) { *error = pari_err_last(); }
  pari_TRY { result = job(call); }
  pari_ENDCATCH;
  release_after(call, 0);
  return result;
}

GEN run(Job job, const char *name, GEN a, GEN b, GEN c, GEN d) {
  pari_sp top = avma;
  Call call;
  call.name = name;
  call.arguments[0] = a, call.arguments[1] = b, call.arguments[2] = c, call.arguments[3] = d;
  call.variable = 0;
  call.options = shared_options;
  call.owned_count = 0;
  for (;;) {
    GEN result, error = NULL;
    int cancel_state, signalled, already_blocked = PARI_SIGINT_block;
    /* Ctrl-C and alarm would jump out of their handlers, and parapply kills its workers. */
    BLOCK_SIGINT_START
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);
    result = attempt(job, &call, &error);
    signalled = PARI_SIGINT_pending && !already_blocked;
    pthread_setcancelstate(cancel_state, NULL);
    BLOCK_SIGINT_END
    if (result) return gerepilecopy(top, result);
    if (!signalled) pari_err(0, error);
    /* The user went on from the break loop. */
    set_avma(top);
  }
}
