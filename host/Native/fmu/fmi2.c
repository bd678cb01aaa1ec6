/* The 44 functions of FMI 2.0, for model exchange and co-simulation. A simulator looks for all of them, whichever it means to call. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "../platform.h"
#include "unit.h"

/* The standard fixes the signatures, and a unit without states has no use for most of the arguments. */
#pragma GCC diagnostic ignored "-Wunused-parameter"

static fmi_status unknown_reference(const struct unit *unit)
{
    return unit_report(unit, FMI_ERROR, "a value reference is not that of a variable of this type, or is set and is that of an output.");
}

static fmi_status only_none(const struct unit *unit, size_t count)
{
    return count == 0 ? FMI_OK : unknown_reference(unit);
}

static fmi_status unsupported(const struct unit *unit)
{
    return unit_report(unit, FMI_ERROR, "the unit does not have this capability; see its modelDescription.xml.");
}

/* A time that is a sum of steps may miss the stop by its rounding. */
static fmi_status check_time(const struct unit *unit, double time)
{
    const struct unit_state *state = unit->state;
    return state->has_stop && time > state->stop + 1e-9 * fmax(1, fabs(state->stop))
        ? unit_report(unit, FMI_ERROR, "the step ends after the stopTime of fmi2SetupExperiment. Give a later one, or none.")
        : FMI_OK;
}

/* Life cycle */

EXPORT const char *fmi2GetTypesPlatform(void) { return "default"; }
EXPORT const char *fmi2GetVersion(void) { return "2.0"; }

/* With no categories it speaks of all. */
EXPORT fmi_status fmi2SetDebugLogging(struct unit *unit, int on, size_t count, const char *const categories[])
{
    bool warnings = count == 0, errors = count == 0;
    for (size_t i = 0; i < count; i++) {
        const char *name = categories[i] ? categories[i] : "";
        bool is_all = strcmp(name, "logAll") == 0, is_warning = strcmp(name, "logStatusWarning") == 0;
        if (!is_all && !is_warning && strcmp(name, "logStatusError") != 0) {
            return unit_report(unit, FMI_ERROR, "the log categories are logStatusWarning, logStatusError and logAll.");
        }

        warnings |= is_all || is_warning;
        errors |= !is_warning;
    }

    /* A cause that arose while nobody listened is told now. */
    if (on && ((warnings && !unit->logs_warnings) || (errors && !unit->logs_errors))) {
        unit->logs_anew = true;
        unit->is_rated = false;
    }

    unit->logs_warnings = warnings ? on : unit->logs_warnings;
    unit->logs_errors = errors ? on : unit->logs_errors;
    return FMI_OK;
}

EXPORT struct unit *fmi2Instantiate(const char *name, fmi_type type, const char *guid, const char *resources_uri,
                                    const struct fmi_callbacks *callbacks, int visible, int logging_on)
{
    return unit_open(name, guid, resources_uri, callbacks, logging_on);
}

EXPORT void fmi2FreeInstance(struct unit *unit)
{
    if (unit) {
        unit_close(unit);
    }
}

EXPORT fmi_status fmi2SetupExperiment(struct unit *unit, int has_tolerance, double tolerance, double start, int has_stop, double stop)
{
    unit->state->time = start;
    unit->state->has_stop = has_stop;
    unit->state->stop = stop;
    return FMI_OK;
}

EXPORT fmi_status fmi2EnterInitializationMode(struct unit *unit) { return FMI_OK; }

/* The job's own values are known to have a result. Others are tried now, so that a bad parameter stops the run before it starts. */
EXPORT fmi_status fmi2ExitInitializationMode(struct unit *unit)
{
    unit->state->is_initialized = true;
    return !unit->state->has_new_parameter || unit_rate(unit) ? FMI_OK : FMI_ERROR;
}

EXPORT fmi_status fmi2Terminate(struct unit *unit) { return FMI_OK; }

EXPORT fmi_status fmi2Reset(struct unit *unit)
{
    unit_reset(unit);
    return FMI_OK;
}

/* Variables */

static int kind_of(const struct unit *unit, unsigned reference)
{
    return reference < (unsigned)unit->count ? unit->kinds[reference] : KIND_UNUSED;
}

static bool has_type(const struct unit *unit, unsigned reference, bool is_whole)
{
    return kind_of(unit, reference) != KIND_UNUSED && (kind_of(unit, reference) >= KIND_WHOLE) == is_whole;
}

static fmi_status set(struct unit *unit, unsigned reference, double value, bool is_whole)
{
    int kind = kind_of(unit, reference) & ~KIND_WHOLE;
    if (!has_type(unit, reference, is_whole) || kind == KIND_OUTPUT) {
        return unknown_reference(unit);
    }

    /* By bits, because comparing a NaN would trip a simulator's floating-point traps. */
    if (memcmp(&unit->state->values[reference], &value, sizeof value) == 0) {
        return FMI_OK;
    }

    if (kind == KIND_FIXED && unit->state->is_initialized) {
        return unit_report(unit, FMI_ERROR, "this parameter is not tunable. Set it before the initialization ends, or after fmi2Reset.");
    }

    unit->state->values[reference] = value;
    unit->state->has_new_parameter |= kind != KIND_INPUT;
    unit->is_rated = false;
    return FMI_OK;
}

EXPORT fmi_status fmi2SetReal(struct unit *unit, const unsigned references[], size_t count, const double values[])
{
    fmi_status status = FMI_OK;
    for (size_t i = 0; i < count && status == FMI_OK; i++) {
        status = set(unit, references[i], values[i], false);
    }

    return status;
}

EXPORT fmi_status fmi2SetInteger(struct unit *unit, const unsigned references[], size_t count, const int values[])
{
    fmi_status status = FMI_OK;
    for (size_t i = 0; i < count && status == FMI_OK; i++) {
        status = set(unit, references[i], values[i], true);
    }

    return status;
}

EXPORT fmi_status fmi2GetReal(struct unit *unit, const unsigned references[], size_t count, double values[])
{
    for (size_t i = 0; i < count; i++) {
        if (!has_type(unit, references[i], false)) {
            return unknown_reference(unit);
        }

        /* An integrator that is told to discard its step may try a shorter one. */
        if (kind_of(unit, references[i]) == KIND_OUTPUT && !unit_rate(unit)) {
            return unit->state->is_between_events ? FMI_DISCARD : FMI_ERROR;
        }

        values[i] = unit->state->values[references[i]];
    }

    return FMI_OK;
}

EXPORT fmi_status fmi2GetInteger(struct unit *unit, const unsigned references[], size_t count, int values[])
{
    for (size_t i = 0; i < count; i++) {
        if (references[i] == STATUS_REFERENCE) {
            unit_rate(unit);
            values[i] = unit->state->is_between_events ? unit->state->status_at_event : unit->status;
        } else if (has_type(unit, references[i], true)) {
            values[i] = (int)unit->state->values[references[i]];
        } else {
            return unknown_reference(unit);
        }
    }

    return FMI_OK;
}

EXPORT fmi_status fmi2GetBoolean(struct unit *unit, const unsigned *r, size_t count, int *v) { return only_none(unit, count); }
EXPORT fmi_status fmi2GetString(struct unit *unit, const unsigned *r, size_t count, const char **v) { return only_none(unit, count); }
EXPORT fmi_status fmi2SetBoolean(struct unit *unit, const unsigned *r, size_t count, const int *v) { return only_none(unit, count); }
EXPORT fmi_status fmi2SetString(struct unit *unit, const unsigned *r, size_t count, const char **v) { return only_none(unit, count); }

/* Saved states, with which a master repeats a step */

EXPORT fmi_status fmi2GetFMUstate(struct unit *unit, struct unit_state **saved)
{
    if (!*saved && !(*saved = malloc(unit_state_size(unit)))) {
        return unit_report(unit, FMI_ERROR, "there is not enough memory.");
    }

    memcpy(*saved, unit->state, unit_state_size(unit));
    return FMI_OK;
}

EXPORT fmi_status fmi2SetFMUstate(struct unit *unit, const struct unit_state *saved)
{
    memcpy(unit->state, saved, unit_state_size(unit));
    unit->is_rated = false;
    return FMI_OK;
}

EXPORT fmi_status fmi2FreeFMUstate(struct unit *unit, struct unit_state **saved)
{
    if (saved) {
        free(*saved);
        *saved = NULL;
    }

    return FMI_OK;
}

EXPORT fmi_status fmi2SerializedFMUstateSize(struct unit *unit, void *saved, size_t *size) { return unsupported(unit); }
EXPORT fmi_status fmi2SerializeFMUstate(struct unit *unit, void *saved, char *bytes, size_t size) { return unsupported(unit); }
EXPORT fmi_status fmi2DeSerializeFMUstate(struct unit *unit, const char *bytes, size_t size, void **saved) { return unsupported(unit); }

EXPORT fmi_status fmi2GetDirectionalDerivative(struct unit *unit, const unsigned *unknowns, size_t unknown_count,
                                               const unsigned *knowns, size_t known_count, const double *seed, double *result)
{
    return unsupported(unit);
}

/* Model exchange */

EXPORT fmi_status fmi2EnterEventMode(struct unit *unit)
{
    unit->state->is_between_events = false;
    return FMI_OK;
}

EXPORT fmi_status fmi2NewDiscreteStates(struct unit *unit, struct fmi_event_info *info)
{
    *info = (struct fmi_event_info){0};
    return FMI_OK;
}

EXPORT fmi_status fmi2EnterContinuousTimeMode(struct unit *unit)
{
    bool has_values = unit_rate(unit);
    unit->state->is_between_events = true;
    unit->state->status_at_event = unit->status;
    return has_values ? FMI_OK : FMI_ERROR;
}

EXPORT fmi_status fmi2CompletedIntegratorStep(struct unit *unit, int no_going_back, int *enter_event_mode, int *terminate)
{
    bool has_values = unit_rate(unit);
    *enter_event_mode = unit->status != unit->state->status_at_event;
    *terminate = 0;
    return has_values ? check_time(unit, unit->state->time) : FMI_ERROR;
}

/* An integrator may try a time past the stop and then interpolate, so only a completed step is held to it. */
EXPORT fmi_status fmi2SetTime(struct unit *unit, double time)
{
    unit->state->time = time;
    return FMI_OK;
}

EXPORT fmi_status fmi2SetContinuousStates(struct unit *unit, const double *states, size_t count) { return FMI_OK; }
EXPORT fmi_status fmi2GetContinuousStates(struct unit *unit, double *states, size_t count) { return FMI_OK; }
EXPORT fmi_status fmi2GetNominalsOfContinuousStates(struct unit *unit, double *nominals, size_t count) { return FMI_OK; }
EXPORT fmi_status fmi2GetDerivatives(struct unit *unit, double *derivatives, size_t count) { return FMI_OK; }
EXPORT fmi_status fmi2GetEventIndicators(struct unit *unit, double *indicators, size_t count) { return FMI_OK; }

/* Co-simulation */

EXPORT fmi_status fmi2DoStep(struct unit *unit, double time, double step, int no_going_back)
{
    return check_time(unit, time + step) == FMI_OK && unit_rate(unit) ? FMI_OK : FMI_ERROR;
}

EXPORT fmi_status fmi2SetRealInputDerivatives(struct unit *unit, const unsigned *r, size_t count, const int *orders, const double *v)
{
    return count == 0 ? FMI_OK : unsupported(unit);
}

EXPORT fmi_status fmi2GetRealOutputDerivatives(struct unit *unit, const unsigned *r, size_t count, const int *orders, double *v)
{
    return count == 0 ? FMI_OK : unsupported(unit);
}

EXPORT fmi_status fmi2CancelStep(struct unit *unit) { return unsupported(unit); }

/* A step is never left pending or cut short, so there is nothing to tell, and the standard's answer to that is a discard. */
EXPORT fmi_status fmi2GetStatus(struct unit *unit, int kind, fmi_status *value) { return FMI_DISCARD; }
EXPORT fmi_status fmi2GetRealStatus(struct unit *unit, int kind, double *value) { return FMI_DISCARD; }
EXPORT fmi_status fmi2GetIntegerStatus(struct unit *unit, int kind, int *value) { return FMI_DISCARD; }
EXPORT fmi_status fmi2GetBooleanStatus(struct unit *unit, int kind, int *value) { return FMI_DISCARD; }
EXPORT fmi_status fmi2GetStringStatus(struct unit *unit, int kind, const char **value) { return FMI_DISCARD; }
