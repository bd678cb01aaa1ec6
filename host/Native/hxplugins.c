/* Passes each call of hxplugins.h to HxPlugins.Native.dll in this library's folder. */
#include "hxplugins.h"

#include <math.h>

#include "float_mode.h"
#include "platform.h"
#include "runtime.h"

/* Points.cs and Rows.cs have the same layouts. */
struct points {
    size_t count;
    const double *re, *pr;
    size_t pr_count;
    double *f, *j;
    uint8_t *status;
};

struct rows {
    size_t count;
    const double *inputs;
    double *outputs;
    uint8_t *status;
    const char **messages;
};

static struct {
    hx_host *(*open)(const char *, struct message);
    hx_surface *(*bind)(hx_host *, const char *, struct message);
    double (*hydraulic_diameter)(const hx_surface *, struct message);
    int (*evaluate)(const hx_surface *, const struct points *, struct message);
    hx_calculation *(*prepare)(hx_host *, const char *, const char *, const char *, const char *, struct message);
    const char *(*outputs)(const hx_calculation *, struct message);
    int (*compute)(const hx_calculation *, const struct rows *, struct message);
    const char *(*query)(hx_host *, const char *, const char *, struct message);
    void (*cancel_when)(int (*)(void *), void *);
    int (*release)(hx_surface *, struct message);
    int (*discard)(hx_calculation *, struct message);
    int (*close)(hx_host *, struct message);
} managed;

const char MANAGED_CLASS[] = "HxPlugins.Native.Exports, HxPlugins.Native";
const struct entry_point ENTRY_POINTS[] = {
    {"Open", &managed.open},
    {"Bind", &managed.bind},
    {"HydraulicDiameter", &managed.hydraulic_diameter},
    {"Evaluate", &managed.evaluate},
    {"Prepare", &managed.prepare},
    {"Outputs", &managed.outputs},
    {"Compute", &managed.compute},
    {"Query", &managed.query},
    {"CancelWhen", &managed.cancel_when},
    {"Release", &managed.release},
    {"Discard", &managed.discard},
    {"Close", &managed.close},
    {NULL, NULL},
};

static _Thread_local char last_error[MESSAGE_CAPACITY];

static struct message message(void)
{
    return (struct message){last_error, MESSAGE_CAPACITY};
}

static struct message cleared_message(void)
{
    last_error[0] = '\0';
    return message();
}

static bool ready(void)
{
    return runtime_ready(own_folder(), message());
}

EXPORT hx_host *hx_open(const char *plugins_json)
{
    float_mode caller = use_default_mode();
    hx_host *host = ready() ? managed.open(plugins_json, cleared_message()) : NULL;
    restore_mode(caller);
    return host;
}

EXPORT hx_surface *hx_bind(hx_host *host, const char *json)
{
    float_mode caller = use_default_mode();
    hx_surface *surface = ready() ? managed.bind(host, json, cleared_message()) : NULL;
    restore_mode(caller);
    return surface;
}

EXPORT double hx_hydraulic_diameter(const hx_surface *surface)
{
    float_mode caller = use_default_mode();
    double diameter = ready() ? managed.hydraulic_diameter(surface, cleared_message()) : NAN;
    restore_mode(caller);
    return diameter;
}

EXPORT int hx_evaluate(const hx_surface *surface, size_t count, const double *re, const double *pr, size_t pr_count,
                       double *f, double *j, uint8_t *status)
{
    struct points points = {count, re, pr, pr_count, f, j, status};
    float_mode caller = use_default_mode();
    int worst = ready() ? managed.evaluate(surface, &points, cleared_message()) : HX_FAILED;
    restore_mode(caller);
    return worst;
}

EXPORT hx_calculation *hx_prepare(hx_host *host, const char *kind, const char *json, const char *inputs, const char *outputs)
{
    float_mode caller = use_default_mode();
    hx_calculation *calculation = ready() ? managed.prepare(host, kind, json, inputs, outputs, cleared_message()) : NULL;
    restore_mode(caller);
    return calculation;
}

EXPORT const char *hx_outputs(const hx_calculation *calculation)
{
    float_mode caller = use_default_mode();
    const char *names = ready() ? managed.outputs(calculation, cleared_message()) : NULL;
    restore_mode(caller);
    return names;
}

EXPORT int hx_compute(const hx_calculation *calculation, size_t count, const double *inputs, double *outputs,
                      uint8_t *status, const char **messages)
{
    struct rows rows = {count, inputs, outputs, status, messages};
    float_mode caller = use_default_mode();
    int worst = ready() ? managed.compute(calculation, &rows, cleared_message()) : HX_FAILED;
    restore_mode(caller);
    return worst;
}

EXPORT const char *hx_query(hx_host *host, const char *topic, const char *argument)
{
    float_mode caller = use_default_mode();
    const char *answer = ready() ? managed.query(host, topic, argument, cleared_message()) : NULL;
    restore_mode(caller);
    return answer;
}

EXPORT int hx_cancel_when(int (*should_stop)(void *data), void *data)
{
    float_mode caller = use_default_mode();
    bool is_ready = runtime_ready(own_folder(), cleared_message());
    if (is_ready) {
        managed.cancel_when(should_stop, data);
    }

    restore_mode(caller);
    return is_ready ? HX_OK : HX_FAILED;
}

EXPORT const char *hx_last_error(void)
{
    return last_error;
}

EXPORT int hx_release(hx_surface *surface)
{
    float_mode caller = use_default_mode();
    int result = !surface ? HX_OK : ready() ? managed.release(surface, message()) : HX_FAILED;
    restore_mode(caller);
    return result;
}

EXPORT int hx_discard(hx_calculation *calculation)
{
    float_mode caller = use_default_mode();
    int result = !calculation ? HX_OK : ready() ? managed.discard(calculation, message()) : HX_FAILED;
    restore_mode(caller);
    return result;
}

EXPORT int hx_close(hx_host *host)
{
    float_mode caller = use_default_mode();
    int result = !host ? HX_OK : ready() ? managed.close(host, message()) : HX_FAILED;
    restore_mode(caller);
    return result;
}
