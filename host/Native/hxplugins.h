/* HxPlugins for C, C++, Fortran and Python: heat-exchanger surfaces, fluids, and the rating and sizing of cores.
 *
 * Every function may be called from any thread. Text is UTF-8, and numbers are SI. A call that fails returns NULL, NaN or
 * HX_FAILED, and hx_last_error says why. That includes a handle that is NULL, stale or of the wrong kind.
 * Text from hx_outputs, hx_compute or hx_query is the library's, and is valid until this thread next calls one of those three. */
#ifndef HXPLUGINS_H
#define HXPLUGINS_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct hx_host hx_host;
typedef struct hx_surface hx_surface;
typedef struct hx_calculation hx_calculation;

enum {
    HX_FAILED = -1,      /* the call was wrong, and no point was evaluated; or it was cancelled */
    HX_OK = 0,           /* a value, inside every range of the model */
    HX_EXTRAPOLATED = 1, /* a value, but outside a range */
    HX_ERROR = 2         /* no value: the results are NaN */
};

/* Loads the plugins that a plugins.json names; NULL means the file beside this library. The first call starts .NET.
 * After a success, hx_last_error names any folder that is missing and any plugin that could not be loaded. */
hx_host *hx_open(const char *plugins_json);

/* Binds a surface that is written as in a job: {"model": "...", "parameters": {...}}, and perhaps "blending". */
hx_surface *hx_bind(hx_host *host, const char *json);

/* The length in Re and Nu, in m. */
double hx_hydraulic_diameter(const hx_surface *surface);

/* Fills f, j and status, each of count values; status may be NULL. pr_count is count, or 1 for the same Pr at every point.
 * Returns the worst status. Unless that is HX_OK, hx_last_error explains the first point that has it. */
int hx_evaluate(const hx_surface *surface, size_t count, const double *re, const double *pr, size_t pr_count,
                double *f, double *j, uint8_t *status);

/* Prepares a calculation that is to be done for many rows of numbers.
 *   kind     "surface", "fluid" or "exchanger"
 *   json     one of those, written as in a job, with one value for each key
 *   inputs   the numbers that change from row to row, by their paths in the JSON, which need not hold them:
 *            "hot.massFlow, cold.parameters.finHeight". It may be "" or NULL.
 *   outputs  the results that are wanted, by their columns in a job's results: "duty, hotOut". With "" or NULL they are
 *            the result columns that the job would have.
 * After a success, hx_last_error has any notes that hxp would print. */
hx_calculation *hx_prepare(hx_host *host, const char *kind, const char *json, const char *inputs, const char *outputs);

/* The names of a calculation's outputs, in order, with commas between them. */
const char *hx_outputs(const hx_calculation *calculation);

/* Computes count rows. inputs holds count values of the first input, then count of the second, and so on; outputs is filled
 * in the same way. A result that does not apply is NaN. status and messages, each of count items, may be NULL. A message is ""
 * where the status is HX_OK.
 * Returns the worst status. Unless that is HX_OK, hx_last_error explains the first row that has it. With HX_OK it has
 * any notes of a construction that it has not given before. */
int hx_compute(const hx_calculation *calculation, size_t count, const double *inputs, double *outputs,
               uint8_t *status, const char **messages);

/* Answers with a JSON array of objects.
 *   "models"         the models, with their parameters and ranges; the argument is NULL for all, or an id or a family for one
 *   "fluids"         the fluids; the argument is NULL
 *   "constructions"  the constructions, with their parameters; the argument is NULL for all, or an id for one
 *   "plugins"        the plugins that were found, with their problems; the argument is NULL
 *   "exchangers"     the exchangers of the job file whose path is the argument, checked, each as it is written and with its name
 *   "run", "rate"    the rows that this command of hxp gives for the whole job in the argument */
const char *hx_query(hx_host *host, const char *topic, const char *argument);

/* Lets this thread's later calls be cancelled; NULL ends that. While one of them runs, a thread of the library calls
 * should_stop(data) every 50 ms or so. It should be quick, and must not call the library. Once it returns other than 0, the call
 * soon fails with "the call was cancelled.". Its outputs then mean nothing, but every handle can be used as before.
 * Returns HX_OK or HX_FAILED. */
int hx_cancel_when(int (*should_stop)(void *data), void *data);

/* The message of this thread's latest call, or "" if it had none. It is valid until this thread's next call,
 * but an hx_release, hx_discard or hx_close that succeeds leaves it as it is. */
const char *hx_last_error(void);

/* Frees one surface before its host is closed. NULL is allowed. Returns HX_OK or HX_FAILED. */
int hx_release(hx_surface *surface);

/* The same for a calculation. */
int hx_discard(hx_calculation *calculation);

/* Closes a host and frees its surfaces and calculations. NULL is allowed. Returns HX_OK or HX_FAILED. */
int hx_close(hx_host *host);

#ifdef __cplusplus
}
#endif

#endif
