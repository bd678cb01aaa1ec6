#include "unit.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../float_mode.h"
#include "../hxplugins.h"
#include "../platform.h"
#include "../runtime.h"

static struct {
    void *(*open)(const char *build, const char *resources, const char *guid, int *count, struct message);
    void (*describe)(void *exchanger, double *start, unsigned char *kinds);
    int (*rate)(void *exchanger, double *values, int anew, struct message);
    void (*close)(void *exchanger);
} managed;

const char MANAGED_CLASS[] = "HxPlugins.Native.UnitExports, HxPlugins.Native";
const struct entry_point ENTRY_POINTS[] = {
    {"Open", &managed.open}, {"Describe", &managed.describe}, {"Rate", &managed.rate}, {"Close", &managed.close}, {NULL, NULL},
};

/* Simulators write file:/path, file:///path and file://localhost/path; on Windows also file://C:/path and file://server/path. */
static const char *path_in_uri(const char *uri)
{
    const char *path = uri + strlen("file:");
    path += strncmp(path, "//localhost/", 12) == 0 ? 11 : strncmp(path, "///", 3) == 0 ? 2 : 0;
#ifdef _WIN32
    const char *drive = path + strspn(path, "/");
    path = isalpha((unsigned char)drive[0]) && (drive[1] == ':' || strncmp(drive + 1, "%3A", 3) == 0) ? drive : path;
#endif
    return path;
}

static bool read_uri(const char *uri, char folder[PATH_CAPACITY])
{
    if (!uri || strncmp(uri, "file:", 5) != 0 || strlen(uri) >= PATH_CAPACITY) {
        return false;
    }

    size_t length = 0;
    for (const char *c = path_in_uri(uri); *c; c++) {
        if (c[0] == '%' && isxdigit((unsigned char)c[1]) && isxdigit((unsigned char)c[2])) {
            folder[length++] = (char)strtol((char[]){c[1], c[2], '\0'}, NULL, 16);
            c += 2;
        } else {
            folder[length++] = *c;
        }
    }

    folder[length - (length > 0 && folder[length - 1] == '/')] = '\0';
    return true;
}

fmi_status unit_report(const struct unit *unit, fmi_status status, const char *message)
{
    static const char *const CATEGORIES[] = {"logAll", "logStatusWarning", "logStatusDiscard", "logStatusError"};

    /* The message goes as the format itself, since some simulators show that without filling it in. In it, % and # are special. */
    char format[2 * MESSAGE_CAPACITY], *end = format;
    for (const char *c = message; *c; c++) {
        *end++ = *c;
        if (*c == '%' || *c == '#') {
            *end++ = *c;
        }
    }

    *end = '\0';
    if (unit->callbacks.log && (status == FMI_WARNING ? unit->logs_warnings : unit->logs_errors)) {
        unit->callbacks.log(unit->callbacks.environment, unit->name, status, CATEGORIES[status], format);
    }

    return status;
}

size_t unit_state_size(const struct unit *unit)
{
    return sizeof(struct unit_state) + (size_t)unit->count * sizeof(double);
}

static bool read_variables(struct unit *unit, struct message error)
{
    unit->start = calloc((size_t)unit->count, sizeof(double));
    unit->kinds = calloc((size_t)unit->count, 1);
    unit->state = malloc(unit_state_size(unit));
    if (!unit->start || !unit->kinds || !unit->state) {
        snprintf(error.text, (size_t)error.capacity, "there is not enough memory.");
        return false;
    }

    managed.describe(unit->exchanger, unit->start, unit->kinds);
    return true;
}

struct unit *unit_open(const char *name, const char *guid, const char *resources_uri, const struct fmi_callbacks *callbacks, bool logs)
{
    struct unit *unit = calloc(1, sizeof *unit);
    if (!unit || !name || !callbacks || !(unit->name = malloc(strlen(name) + 1))) {
        free(unit);
        return NULL;
    }

    strcpy(unit->name, name);
    unit->callbacks = *callbacks;
    unit->logs_errors = unit->logs_warnings = logs;
    char folder[PATH_CAPACITY], text[MESSAGE_CAPACITY] = "the location of the unit's resources must be a URI that starts with file:.";
    struct message message = {text, sizeof text};
    float_mode caller = use_default_mode();
    bool is_open = read_uri(resources_uri, folder) && runtime_ready(folder, message)
        && (unit->exchanger = managed.open(UNIT_BUILD, folder, guid, &unit->count, message)) && read_variables(unit, message);
    restore_mode(caller);
    if (!is_open) {
        /* Section 2.1.5 of the standard has a failed instantiation say why, whatever loggingOn is. */
        unit->logs_errors = true;
        unit_report(unit, FMI_ERROR, text);
        unit_close(unit);
        return NULL;
    }

    unit_reset(unit);
    return unit;
}

void unit_close(struct unit *unit)
{
    char text[MESSAGE_CAPACITY];
    float_mode caller = use_default_mode();
    if (unit->exchanger && runtime_ready(NULL, (struct message){text, sizeof text})) {
        managed.close(unit->exchanger);
    }

    restore_mode(caller);
    free(unit->name);
    free(unit->start);
    free(unit->kinds);
    free(unit->state);
    free(unit);
}

void unit_reset(struct unit *unit)
{
    memset(unit->state, 0, sizeof *unit->state);
    memcpy(unit->state->values, unit->start, (size_t)unit->count * sizeof(double));
    unit->is_rated = false;
    unit->logs_anew = true;
}

bool unit_rate(struct unit *unit)
{
    if (!unit->is_rated) {
        char text[MESSAGE_CAPACITY];
        struct message message = {text, sizeof text};
        float_mode caller = use_default_mode();
        unit->status =
            runtime_ready(NULL, message) ? managed.rate(unit->exchanger, unit->state->values, unit->logs_anew, message) : HX_ERROR;
        restore_mode(caller);
        if (text[0]) {
            unit_report(unit, unit->status == HX_ERROR ? FMI_ERROR : FMI_WARNING, text);
        }

        unit->logs_anew = false;
        unit->is_rated = true;
    }

    return unit->status != HX_ERROR;
}
