/* HxPlugins for C, C++, Fortran and Python: Fanning f and Colburn j of heat-exchanger surfaces.
 *
 * Every function may be called from any thread. Text is UTF-8, and numbers are SI. A call that fails returns NULL, NaN or
 * HX_FAILED, and hx_last_error says why. That includes a handle that is NULL, stale or of the wrong kind. */
#ifndef HXPLUGINS_H
#define HXPLUGINS_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct hx_host hx_host;
typedef struct hx_surface hx_surface;

enum {
    HX_FAILED = -1,      /* the call itself was wrong, and no point was evaluated */
    HX_OK = 0,           /* a value, inside every range of the model */
    HX_EXTRAPOLATED = 1, /* a value, but outside a range */
    HX_ERROR = 2         /* no value: f and j are NaN */
};

/* Loads the plugins that a plugins.json names; NULL means the file beside this library. The first call starts .NET. */
hx_host *hx_open(const char *plugins_json);

/* Binds a surface that is written as in a job: {"model": "...", "parameters": {...}}, and perhaps "blending". */
hx_surface *hx_bind(hx_host *host, const char *json);

/* The length in Re and Nu, in m. */
double hx_hydraulic_diameter(const hx_surface *surface);

/* Fills f, j and status, each of count values; status may be NULL. pr_count is count, or 1 for the same Pr at every point.
 * Returns the worst status. Unless that is HX_OK, hx_last_error explains the first point that has it. */
int hx_evaluate(const hx_surface *surface, size_t count, const double *re, const double *pr, size_t pr_count,
                double *f, double *j, uint8_t *status);

/* The message of this thread's latest call, or "" if it had none. It is valid until this thread's next call,
 * but an hx_release or hx_close that succeeds leaves it as it is. */
const char *hx_last_error(void);

/* Frees one surface before its host is closed. NULL is allowed. Returns HX_OK or HX_FAILED. */
int hx_release(hx_surface *surface);

/* Closes a host and frees its surfaces. NULL is allowed. Returns HX_OK or HX_FAILED. */
int hx_close(hx_host *host);

#ifdef __cplusplus
}
#endif

#endif
