/* The 44 functions of FMI 2.0, for model exchange and co-simulation. A simulator looks for all of them, whichever it means to call. */
#include <stdlib.h>
#include <string.h>

#include "../platform.h"
#include "unit.h"

/* The standard fixes the signatures, and a unit without states has no use for most of the arguments. */
#pragma GCC diagnostic ignored "-Wunused-parameter"

static fmi_status unknown_reference(const struct unit *unit)
{
    return unit_report(unit, FMI_ERROR, "a value reference is not that of a variable of this type, or is set and is not an input.");
}

static fmi_status only_none(const struct unit *unit, size_t count)
{
    return count == 0 ? FMI_OK : unknown_reference(unit);
}

static fmi_status unsupported(const struct unit *unit)
{
    return unit_report(unit, FMI_ERROR, "the unit does not have this capability; see its modelDescription.xml.");
}

/* Life cycle */

EXPORT const char *fmi2GetTypesPlatform(void) { return "default"; }
EXPORT const char *fmi2GetVersion(void) { return "2.0"; }
EXPORT fmi_status fmi2SetDebugLogging(struct unit *unit, int on, size_t count, const char *const categories[]) { return FMI_OK; }

EXPORT struct unit *fmi2Instantiate(const char *name, fmi_type type, const char *guid, const char *resources_uri,
                                    const struct fmi_callbacks *callbacks, int visible, int logging_on)
{
    return unit_open(name, guid, resources_uri, callbacks);
}

EXPORT void fmi2FreeInstance(struct unit *unit)
{
    if (unit) {
        unit_close(unit);
    }
}

EXPORT fmi_status fmi2SetupExperiment(struct unit *unit, int has_tolerance, double tolerance, double start, int has_stop, double stop)
{
    return FMI_OK;
}

EXPORT fmi_status fmi2EnterInitializationMode(struct unit *unit) { return FMI_OK; }
EXPORT fmi_status fmi2ExitInitializationMode(struct unit *unit) { return FMI_OK; }
EXPORT fmi_status fmi2Terminate(struct unit *unit) { return FMI_OK; }

EXPORT fmi_status fmi2Reset(struct unit *unit)
{
    unit_reset(unit);
    return FMI_OK;
}

/* Variables */

static enum kind kind_of(const struct unit *unit, unsigned reference)
{
    return reference < MOST_REFERENCES ? unit->kinds[reference] : KIND_UNUSED;
}

EXPORT fmi_status fmi2SetReal(struct unit *unit, const unsigned references[], size_t count, const double values[])
{
    for (size_t i = 0; i < count; i++) {
        if (kind_of(unit, references[i]) != KIND_INPUT) {
            return unknown_reference(unit);
        }

        /* By bits, because comparing a NaN would trip a simulator's floating-point traps. */
        unit->is_rated &= memcmp(&unit->values[references[i]], &values[i], sizeof(double)) == 0;
        unit->values[references[i]] = values[i];
    }

    return FMI_OK;
}

EXPORT fmi_status fmi2GetReal(struct unit *unit, const unsigned references[], size_t count, double values[])
{
    for (size_t i = 0; i < count; i++) {
        if (kind_of(unit, references[i]) == KIND_UNUSED) {
            return unknown_reference(unit);
        }

        /* An integrator that is told to discard its step may try a shorter one. */
        if (kind_of(unit, references[i]) == KIND_OUTPUT && !unit_rate(unit)) {
            return unit->is_between_events ? FMI_DISCARD : FMI_ERROR;
        }

        values[i] = unit->values[references[i]];
    }

    return FMI_OK;
}

EXPORT fmi_status fmi2GetInteger(struct unit *unit, const unsigned references[], size_t count, int values[])
{
    for (size_t i = 0; i < count; i++) {
        if (references[i] != STATUS_REFERENCE) {
            return unknown_reference(unit);
        }

        unit_rate(unit);
        values[i] = unit->is_between_events ? unit->status_at_event : unit->status;
    }

    return FMI_OK;
}

EXPORT fmi_status fmi2GetBoolean(struct unit *unit, const unsigned *r, size_t count, int *v) { return only_none(unit, count); }
EXPORT fmi_status fmi2GetString(struct unit *unit, const unsigned *r, size_t count, const char **v) { return only_none(unit, count); }
EXPORT fmi_status fmi2SetInteger(struct unit *unit, const unsigned *r, size_t count, const int *v) { return only_none(unit, count); }
EXPORT fmi_status fmi2SetBoolean(struct unit *unit, const unsigned *r, size_t count, const int *v) { return only_none(unit, count); }
EXPORT fmi_status fmi2SetString(struct unit *unit, const unsigned *r, size_t count, const char **v) { return only_none(unit, count); }

/* Saved states, with which a master repeats a step */

EXPORT fmi_status fmi2GetFMUstate(struct unit *unit, struct unit **saved)
{
    if (!*saved && !(*saved = malloc(sizeof **saved))) {
        return unit_report(unit, FMI_ERROR, "there is not enough memory.");
    }

    **saved = *unit;
    return FMI_OK;
}

EXPORT fmi_status fmi2SetFMUstate(struct unit *unit, const struct unit *saved)
{
    memcpy(unit->values, saved->values, sizeof unit->values);
    unit->is_rated = false;
    unit->is_between_events = saved->is_between_events;
    unit->status_at_event = saved->status_at_event;
    return FMI_OK;
}

EXPORT fmi_status fmi2FreeFMUstate(struct unit *unit, struct unit **saved)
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
    unit->is_between_events = false;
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
    unit->is_between_events = true;
    unit->status_at_event = unit->status;
    return has_values ? FMI_OK : FMI_ERROR;
}

EXPORT fmi_status fmi2CompletedIntegratorStep(struct unit *unit, int no_going_back, int *enter_event_mode, int *terminate)
{
    bool has_values = unit_rate(unit);
    *enter_event_mode = unit->status != unit->status_at_event;
    *terminate = 0;
    return has_values ? FMI_OK : FMI_ERROR;
}

EXPORT fmi_status fmi2SetTime(struct unit *unit, double time) { return FMI_OK; }
EXPORT fmi_status fmi2SetContinuousStates(struct unit *unit, const double *states, size_t count) { return FMI_OK; }
EXPORT fmi_status fmi2GetContinuousStates(struct unit *unit, double *states, size_t count) { return FMI_OK; }
EXPORT fmi_status fmi2GetNominalsOfContinuousStates(struct unit *unit, double *nominals, size_t count) { return FMI_OK; }
EXPORT fmi_status fmi2GetDerivatives(struct unit *unit, double *derivatives, size_t count) { return FMI_OK; }
EXPORT fmi_status fmi2GetEventIndicators(struct unit *unit, double *indicators, size_t count) { return FMI_OK; }

/* Co-simulation */

EXPORT fmi_status fmi2DoStep(struct unit *unit, double time, double step, int no_going_back)
{
    return unit_rate(unit) ? FMI_OK : FMI_ERROR;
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
