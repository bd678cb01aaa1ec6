/* A small FMI 2.0 master for Linux and Windows. It declares the standard's types for itself, and so checks the unit's declarations.
 *
 *     simulator BINARY RESOURCES_URI GUID [COMMAND BINARY RESOURCES_URI GUID]
 *
 * For each unit, two threads drive an instance each, one for model exchange and one for co-simulation, and the rows are printed
 * as CSV. The command is run between the units. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#include <windows.h>
#define LOAD(path) (void *)LoadLibraryA(path)
#define FIND(library, name) GetProcAddress(library, name)
#define UNLOAD(library) FreeLibrary(library)
#else
#include <dlfcn.h>
#include <pthread.h>
#define LOAD(path) dlopen(path, RTLD_NOW | RTLD_LOCAL)
#define FIND(library, name) dlsym(library, name)
#define UNLOAD(library) dlclose(library)
#endif

#pragma GCC diagnostic ignored "-Wpedantic"
#define CHECK(condition) ((condition) ? (void)0 : (fprintf(stderr, "line %d: %s\n", __LINE__, run->logged), exit(1)))
#define FMI(name, result, ...) ((result (*)(__VA_ARGS__))(void *)FIND(run->library, "fmi2" name))
#define CALL(name) FMI(name, int, void *)(unit)

enum { OK, WARNING, DISCARD, FAULT };
enum { MODEL_EXCHANGE, CO_SIMULATION };
enum { COLD_FLOW = 3, COLD_TEMPERATURE = 4, DUTY = 8, STATUS = 11, STEPS = 9, COLUMNS = 7 };

static const char FUNCTIONS[] =
    "GetTypesPlatform GetVersion SetDebugLogging Instantiate FreeInstance SetupExperiment EnterInitializationMode ExitInitializationMode "
    "Terminate Reset GetReal GetInteger GetBoolean GetString SetReal SetInteger SetBoolean SetString GetFMUstate SetFMUstate FreeFMUstate "
    "SerializedFMUstateSize SerializeFMUstate DeSerializeFMUstate GetDirectionalDerivative EnterEventMode NewDiscreteStates "
    "EnterContinuousTimeMode CompletedIntegratorStep SetTime SetContinuousStates GetDerivatives GetEventIndicators GetContinuousStates "
    "GetNominalsOfContinuousStates SetRealInputDerivatives GetRealOutputDerivatives DoStep CancelStep GetStatus GetRealStatus "
    "GetIntegerStatus GetBooleanStatus GetStringStatus ";

struct run {
    void *library;
    const char *resources, *guid;
    int type;
    double rows[STEPS][COLUMNS];
    char logged[4096];
};

struct callbacks {
    void (*logger)(void *, const char *, int, const char *, const char *, ...);
    void *allocate, *release, *step_finished, *environment;
};

static void logger(void *environment, const char *name, int status, const char *category, const char *format, ...)
{
    (void)name, (void)status, (void)category;
    struct run *run = environment;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(run->logged, sizeof run->logged, format, arguments);
    va_end(arguments);
}

static int set(struct run *run, void *unit, unsigned reference, double value)
{
    return FMI("SetReal", int, void *, const unsigned *, size_t, const double *)(unit, &reference, 1, &value);
}

static int get(struct run *run, void *unit, const unsigned *references, size_t count, double *values)
{
    return FMI("GetReal", int, void *, const unsigned *, size_t, double *)(unit, references, count, values);
}

static int status_of(struct run *run, void *unit)
{
    int status;
    CHECK(FMI("GetInteger", int, void *, const unsigned *, size_t, int *)(unit, (unsigned[]){STATUS}, 1, &status) == OK);
    return status;
}

static void leave_event(struct run *run, void *unit)
{
    struct { int more, terminate, nominals, states, has_time; double time; } info = {1, 1, 1, 1, 1, 1};
    CHECK(FMI("NewDiscreteStates", int, void *, void *)(unit, &info) == OK && !info.more && !info.terminate && !info.has_time);
    CHECK(CALL("EnterContinuousTimeMode") == OK);
}

static void step(struct run *run, void *unit, double time)
{
    if (run->type == CO_SIMULATION) {
        CHECK(FMI("DoStep", int, void *, double, double, int)(unit, time, 1, 1) == OK);
        return;
    }

    int before = status_of(run, unit), event, terminate;
    CHECK(FMI("SetTime", int, void *, double)(unit, time + 1) == OK);
    CHECK(FMI("CompletedIntegratorStep", int, void *, int, int *, int *)(unit, 1, &event, &terminate) == OK && !terminate);
    if (event) {
        CHECK(CALL("EnterEventMode") == OK && status_of(run, unit) != before);
        leave_event(run, unit);
    }
}

/* An impossible inlet is refused with its cause, and a saved state brings the unit back. */
static void recover(struct run *run, void *unit)
{
    void *saved = NULL;
    double before, after;
    CHECK(get(run, unit, (unsigned[]){DUTY}, 1, &before) == OK && FMI("GetFMUstate", int, void *, void **)(unit, &saved) == OK);
    CHECK(set(run, unit, COLD_TEMPERATURE, -5) == OK);
    CHECK(get(run, unit, (unsigned[]){DUTY}, 1, &after) == (run->type == MODEL_EXCHANGE ? DISCARD : FAULT));
    CHECK(strstr(run->logged, "cold: temperature is -5"));
    CHECK(FMI("SetFMUstate", int, void *, void *)(unit, saved) == OK && FMI("FreeFMUstate", int, void *, void **)(unit, &saved) == OK);
    CHECK(get(run, unit, (unsigned[]){DUTY}, 1, &after) == OK && after == before && !saved);
    CHECK(set(run, unit, DUTY, 1) == FAULT && get(run, unit, (unsigned[]){STATUS}, 1, &after) == FAULT);
    CHECK(CALL("Reset") == OK && get(run, unit, (unsigned[]){COLD_FLOW}, 1, &after) == OK && after == 0.5);
}

static void *simulate(void *argument)
{
    static const double FLOWS[STEPS] = {0.8, 0.5, 0.01, 1e-9, 0, -1e-9, -0.01, -0.5, -0.8};
    static const unsigned RECORDED[COLUMNS] = {COLD_FLOW, COLD_TEMPERATURE, 6, 7, DUTY, 9, 10};
    struct run *run = argument;
    struct callbacks callbacks = {logger, calloc, free, NULL, run};
    void *(*instantiate)(const char *, int, const char *, const char *, void *, int, int) =
        FMI("Instantiate", void *, const char *, int, const char *, const char *, void *, int, int);
    CHECK(!instantiate("other", run->type, "{0}", run->resources, &callbacks, 0, 0) && strstr(run->logged, "guid"));
    void *unit = instantiate("cooler", run->type, run->guid, run->resources, &callbacks, 0, 1);
    CHECK(unit && FMI("SetupExperiment", int, void *, int, double, double, int, double)(unit, 0, 0, 0, 0, 0) == OK);
    CHECK(CALL("EnterInitializationMode") == OK && set(run, unit, COLD_TEMPERATURE, 290 + 20 * run->type) == OK);
    CHECK(CALL("ExitInitializationMode") == OK);
    if (run->type == MODEL_EXCHANGE) {
        leave_event(run, unit);
    }

    /* The model has no data at the small flows. */
    for (int i = 0; i < STEPS; i++) {
        CHECK(set(run, unit, COLD_FLOW, FLOWS[i]) == OK);
        step(run, unit, i);
        CHECK(get(run, unit, RECORDED, COLUMNS, run->rows[i]) == OK);
        CHECK(FLOWS[i] == 0 || status_of(run, unit) == (FLOWS[i] > -0.1 && FLOWS[i] < 0.1));
    }

    CHECK(strstr(run->logged, "re is below"));
    recover(run, unit);
    FMI("FreeInstance", void, void *)(unit);
    return NULL;
}

#ifdef _WIN32
static DWORD WINAPI simulate_on_windows(void *run)
{
    return simulate(run) != NULL;
}

static void simulate_both(struct run runs[2])
{
    HANDLE other = CreateThread(NULL, 0, simulate_on_windows, &runs[1], 0, NULL);
    simulate(&runs[0]);
    WaitForSingleObject(other, INFINITE);
}
#else
static void simulate_both(struct run runs[2])
{
    pthread_t other;
    pthread_create(&other, NULL, simulate, &runs[1]);
    simulate(&runs[0]);
    pthread_join(other, NULL);
}
#endif

static void drive(char **arguments)
{
    void *library = LOAD(arguments[0]);
    struct run runs[2] = {{library, arguments[1], arguments[2], MODEL_EXCHANGE, {{0}}, ""}}, *run = runs;
    runs[1] = runs[0];
    runs[1].type = CO_SIMULATION;
    CHECK(library && strcmp(FMI("GetVersion", const char *, void)(), "2.0") == 0);
    for (const char *name = FUNCTIONS; *name; name = strchr(name, ' ') + 1) {
        snprintf(run->logged, sizeof run->logged, "fmi2%.*s", (int)strcspn(name, " "), name);
        CHECK(FIND(library, run->logged));
    }

    simulate_both(runs);
    UNLOAD(library);
    for (int i = 0; i < 2 * STEPS * COLUMNS; i++) {
        printf("%.17g%c", runs[i / (STEPS * COLUMNS)].rows[i / COLUMNS % STEPS][i % COLUMNS], (i + 1) % COLUMNS ? ',' : '\n');
    }
}

int main(int count, char **arguments)
{
    puts("cold.massFlow,cold.inletTemperature,hotOut,coldOut,duty,hotPressureDrop,coldPressureDrop");
    drive(arguments + 1);
    if (count == 8 && system(arguments[4]) == 0) {
        drive(arguments + 5);
    }

    return 0;
}
