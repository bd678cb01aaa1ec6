/* Starts .NET through hostfxr, once, and passes each call to HxPlugins.Native.dll in this library's folder. */
#define _GNU_SOURCE
#include "hxplugins.h"

#include <dlfcn.h>
#include <limits.h>
#include <math.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __x86_64__
#include <xmmintrin.h> /* quicker than fenv.h, which also saves the x87 unit */
#else
#include <fenv.h>
#endif

#include <coreclr_delegates.h>
#include <hostfxr.h>
#include <nethost.h>

enum { MESSAGE_CAPACITY = 4096, FILE_CAPACITY = PATH_MAX + 64 };

/* MessageBuffer.cs and Points.cs have the same layouts. */
struct message {
    char *text;
    int32_t capacity;
};

struct points {
    size_t count;
    const double *re, *pr;
    size_t pr_count;
    double *f, *j;
    uint8_t *status;
};

static struct {
    hx_host *(*open)(const char *, struct message);
    hx_surface *(*bind)(hx_host *, const char *, struct message);
    double (*hydraulic_diameter)(const hx_surface *, struct message);
    int (*evaluate)(const hx_surface *, const struct points *, struct message);
    int (*release)(hx_surface *, struct message);
    int (*close)(hx_host *, struct message);
} managed;

static pthread_once_t once = PTHREAD_ONCE_INIT;
static bool started;
static char folder[PATH_MAX];
static char start_error[MESSAGE_CAPACITY];
static _Thread_local char last_error[MESSAGE_CAPACITY];

/* At load time, because the library's path may be relative and the program may change its folder later. */
__attribute__((constructor)) static void find_own_folder(void)
{
    Dl_info library;
    if (dladdr(&once, &library) && realpath(library.dli_fname, folder)) {
        *strrchr(folder, '/') = '\0';
    }
}

static void add_to_start_error(const char *text)
{
    size_t used = strlen(start_error);
    snprintf(start_error + used, sizeof start_error - used, "%s%s", used ? " " : "", text);
}

static void *load_hostfxr(void)
{
    char path[PATH_MAX];
    size_t size = sizeof path;
    return get_hostfxr_path(path, &size, NULL) == 0 ? dlopen(path, RTLD_NOW | RTLD_LOCAL) : NULL;
}

static load_assembly_and_get_function_pointer_fn start_runtime(void *hostfxr)
{
    hostfxr_set_error_writer_fn set_error_writer = dlsym(hostfxr, "hostfxr_set_error_writer");
    hostfxr_initialize_for_runtime_config_fn initialize = dlsym(hostfxr, "hostfxr_initialize_for_runtime_config");
    hostfxr_get_runtime_delegate_fn get_delegate = dlsym(hostfxr, "hostfxr_get_runtime_delegate");
    hostfxr_close_fn close_context = dlsym(hostfxr, "hostfxr_close");
    if (!set_error_writer || !initialize || !get_delegate || !close_context) {
        return NULL;
    }

    char configuration[FILE_CAPACITY];
    snprintf(configuration, sizeof configuration, "%s/HxPlugins.Native.runtimeconfig.json", folder);
    hostfxr_error_writer_fn earlier_writer = set_error_writer(add_to_start_error);
    hostfxr_handle context = NULL;
    void *load = NULL;

    /* A positive code means that the process already runs .NET, which is fine. */
    if (initialize(configuration, NULL, &context) >= 0) {
        get_delegate(context, hdt_load_assembly_and_get_function_pointer, &load);
        close_context(context);
    }

    set_error_writer(earlier_writer);
    return load;
}

static bool find_export(load_assembly_and_get_function_pointer_fn load, const char *name, void *function)
{
    char assembly[FILE_CAPACITY];
    snprintf(assembly, sizeof assembly, "%s/HxPlugins.Native.dll", folder);
    return load(assembly, "HxPlugins.Native.Exports, HxPlugins.Native", name, UNMANAGEDCALLERSONLY_METHOD, NULL, function) == 0;
}

static void start(void)
{
    void *hostfxr = load_hostfxr();
    if (!hostfxr) {
        add_to_start_error("cannot find .NET. Install the .NET 10 runtime, or set DOTNET_ROOT to its folder.");
        return;
    }

    add_to_start_error("cannot start HxPlugins. It needs the .NET 10 runtime, and all the files that were built with it in");
    add_to_start_error(folder);
    load_assembly_and_get_function_pointer_fn load = start_runtime(hostfxr);
    started = load
        && find_export(load, "Open", &managed.open)
        && find_export(load, "Bind", &managed.bind)
        && find_export(load, "HydraulicDiameter", &managed.hydraulic_diameter)
        && find_export(load, "Evaluate", &managed.evaluate)
        && find_export(load, "Release", &managed.release)
        && find_export(load, "Close", &managed.close);
}

/* Simulators often trap invalid operations or flush tiny numbers to zero, and .NET allows neither. */
#ifdef __x86_64__
typedef unsigned float_mode;

static float_mode use_default_mode(void)
{
    float_mode caller = _mm_getcsr();
    _mm_setcsr(_MM_MASK_MASK | (caller & _MM_EXCEPT_MASK));
    return caller;
}

static void restore_mode(float_mode caller)
{
    _mm_setcsr(caller);
}
#else
typedef fenv_t float_mode;

static float_mode use_default_mode(void)
{
    float_mode caller;
    fegetenv(&caller);
    fesetenv(FE_DFL_ENV);
    return caller;
}

static void restore_mode(float_mode caller)
{
    fesetenv(&caller);
}
#endif

/* Whether .NET is running. If it is not, the last error says why. */
static bool ready(void)
{
    pthread_once(&once, start);
    if (!started) {
        strcpy(last_error, start_error);
    }

    return started;
}

static struct message message(void)
{
    return (struct message){last_error, MESSAGE_CAPACITY};
}

static struct message cleared_message(void)
{
    last_error[0] = '\0';
    return message();
}

hx_host *hx_open(const char *plugins_json)
{
    float_mode caller = use_default_mode();
    hx_host *host = ready() ? managed.open(plugins_json, cleared_message()) : NULL;
    restore_mode(caller);
    return host;
}

hx_surface *hx_bind(hx_host *host, const char *json)
{
    float_mode caller = use_default_mode();
    hx_surface *surface = ready() ? managed.bind(host, json, cleared_message()) : NULL;
    restore_mode(caller);
    return surface;
}

double hx_hydraulic_diameter(const hx_surface *surface)
{
    float_mode caller = use_default_mode();
    double diameter = ready() ? managed.hydraulic_diameter(surface, cleared_message()) : NAN;
    restore_mode(caller);
    return diameter;
}

int hx_evaluate(const hx_surface *surface, size_t count, const double *re, const double *pr, size_t pr_count,
                double *f, double *j, uint8_t *status)
{
    struct points points = {count, re, pr, pr_count, f, j, status};
    float_mode caller = use_default_mode();
    int worst = ready() ? managed.evaluate(surface, &points, cleared_message()) : HX_FAILED;
    restore_mode(caller);
    return worst;
}

const char *hx_last_error(void)
{
    return last_error;
}

int hx_release(hx_surface *surface)
{
    float_mode caller = use_default_mode();
    int result = !surface ? HX_OK : ready() ? managed.release(surface, message()) : HX_FAILED;
    restore_mode(caller);
    return result;
}

int hx_close(hx_host *host)
{
    float_mode caller = use_default_mode();
    int result = !host ? HX_OK : ready() ? managed.close(host, message()) : HX_FAILED;
    restore_mode(caller);
    return result;
}
