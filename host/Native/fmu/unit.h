/* One instance of an exported exchanger. It has no state but its inputs, and is rated again when an output is read after one changed. */
#ifndef UNIT_H
#define UNIT_H

#include <stdbool.h>

#include "fmi2.h"

/* FixedExchanger.cs gives out the value references. All but the status are real. */
enum { STATUS_REFERENCE = 11, MOST_REFERENCES = 64 };
enum kind { KIND_UNUSED, KIND_INPUT, KIND_OUTPUT };

struct unit {
    char *name;
    struct fmi_callbacks callbacks;
    void *exchanger;
    double start[MOST_REFERENCES], values[MOST_REFERENCES];
    unsigned char kinds[MOST_REFERENCES];
    bool is_rated;
    int status;

    /* In model exchange an integer may change only at an event, so between events the simulator sees the status of the last one. */
    bool is_between_events;
    int status_at_event;
};

/* NULL if it fails, which is logged. */
struct unit *unit_open(const char *name, const char *guid, const char *resources_uri, const struct fmi_callbacks *callbacks);
void unit_close(struct unit *unit);
void unit_reset(struct unit *unit);

/* Brings the outputs and the status up to date, and says whether there are values. A change of status for the worse is logged. */
bool unit_rate(struct unit *unit);

/* Logs a message, and returns the status. */
fmi_status unit_report(const struct unit *unit, fmi_status status, const char *message);

#endif
