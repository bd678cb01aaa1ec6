/* One instance of an exported exchanger. It has no state but its values, and is rated again when an output is read after one changed. */
#ifndef UNIT_H
#define UNIT_H

#include <stdbool.h>

#include "fmi2.h"

/* FixedExchanger.cs gives out the value references, and Port.cs has the kinds. KIND_WHOLE is added to that of an integer parameter. */
enum { STATUS_REFERENCE = 11 };
enum { KIND_UNUSED, KIND_INPUT, KIND_OUTPUT, KIND_FIXED, KIND_TUNABLE, KIND_WHOLE = 8 };

/* What a master saves and restores. */
struct unit_state {
    bool is_initialized, has_new_parameter, has_stop;
    double stop;

    /* In model exchange an integer may change only at an event, so between events the simulator sees the status of the last one. */
    bool is_between_events;
    int status_at_event;
    double time;

    double values[];
};

struct unit {
    char *name;
    struct fmi_callbacks callbacks;
    bool logs_warnings, logs_errors;

    /* Whether the next result is logged even if its causes are those of the last. */
    bool logs_anew;

    void *exchanger;
    int count;
    double *start;
    unsigned char *kinds;
    struct unit_state *state;
    bool is_rated;
    int status;
};

/* NULL if it fails, which is logged. */
struct unit *unit_open(const char *name, const char *guid, const char *resources_uri, const struct fmi_callbacks *callbacks, bool logs);
void unit_close(struct unit *unit);
void unit_reset(struct unit *unit);
size_t unit_state_size(const struct unit *unit);

/* Brings the outputs and the status up to date, and says whether there are values. Each new cause of a flag or an error is logged. */
bool unit_rate(struct unit *unit);

/* Logs a message if its category is on, and returns the status. */
fmi_status unit_report(const struct unit *unit, fmi_status status, const char *message);

#endif
