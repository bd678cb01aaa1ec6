/* Holds the library to what hxplugins.h says. The argument is a plugins.json for the fixture that throws between Re 3000 and 5000. */
#define _GNU_SOURCE
#include <fenv.h>
#include <math.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "hxplugins.h"

#define CHECK(condition) ((condition) ? (void)0 : (fprintf(stderr, "line %d: %s\n", __LINE__, hx_last_error()), exit(1)))
#define SAYS(text) (strstr(hx_last_error(), text) != NULL)

enum { MANY = 10001, THREADS = 4 };

static const char *const FIN = "{ \"model\": \"osf\", \"parameters\": "
                               "{ \"finSpacing\": 1.5e-3, \"finHeight\": 6.2e-3, \"finThickness\": 1e-4, \"stripLength\": 3.2e-3 } }";
static const char *const TUBE = "{ \"model\": \"faulty\", \"parameters\": { \"roughness\": 0 } }";
static const double RE = 1000, PR = 0.71;

static int works(const hx_surface *fin)
{
    double f, j;
    return hx_evaluate(fin, 1, &RE, &PR, 1, &f, &j, NULL) == HX_OK && fabs(f - 0.0567776) < 1e-7 && fabs(j - 0.0157361) < 1e-7;
}

/* Each thread opens its own host, so the first calls also race to start .NET. */
static void *keep_own_error(void *name)
{
    char json[64];
    snprintf(json, sizeof json, "{ \"model\": \"%s\" }", (char *)name);
    hx_host *host = hx_open(NULL);
    hx_surface *fin = hx_bind(host, FIN);
    for (int i = 0; i < 200; i++) {
        CHECK(!hx_bind(host, json) && SAYS(name));
        CHECK(works(fin) && hx_last_error()[0] == '\0');
    }

    CHECK(hx_close(host) == HX_OK);
    return NULL;
}

static void threads(void)
{
    static char names[THREADS][16] = {"premi\xc3\xa8re", "second", "third", "fourth"};
    pthread_t started[THREADS];
    for (int i = 0; i < THREADS; i++) {
        CHECK(pthread_create(&started[i], NULL, keep_own_error, names[i]) == 0);
    }

    for (int i = 0; i < THREADS; i++) {
        pthread_join(started[i], NULL);
    }

    CHECK(hx_last_error()[0] == '\0');
}

static void wrong_arguments(hx_host *host, hx_surface *fin)
{
    double re[2] = {100, 200}, f[2], j[2];
    CHECK(!hx_open("nowhere.json") && SAYS("nowhere.json"));
    CHECK(!hx_open("") && SAYS("no such file"));
    CHECK(!hx_bind(NULL, FIN) && SAYS("the host is NULL"));
    CHECK(!hx_bind((hx_host *)fin, FIN) && SAYS("not from hx_open"));
    CHECK(!hx_bind(host, NULL) && SAYS("json is NULL"));
    CHECK(!hx_bind(host, "{ \xff") && SAYS("not valid JSON"));
    CHECK(!hx_bind(host, "{ \"model\": \"osf\" }") && SAYS("finSpacing"));
    CHECK(isnan(hx_hydraulic_diameter(NULL)) && SAYS("the surface is NULL"));
    CHECK(!works(NULL) && !works((hx_surface *)host) && !works((hx_surface *)re) && SAYS("not from hx_bind"));
    CHECK(hx_evaluate(fin, 2, NULL, &PR, 1, f, j, NULL) == HX_FAILED && SAYS("must not be NULL"));
    CHECK(hx_evaluate(fin, 2, re, &PR, 1, f, NULL, NULL) == HX_FAILED && SAYS("must not be NULL"));
    CHECK(hx_evaluate(fin, 2, re, &PR, 3, f, j, NULL) == HX_FAILED && SAYS("pr_count"));
    CHECK(hx_evaluate(fin, (size_t)-1, re, &PR, 1, f, j, NULL) == HX_FAILED && SAYS("too large"));
    CHECK(hx_evaluate(fin, 2, re, &PR, 1, re, j, NULL) == HX_FAILED && SAYS("overlap"));
    CHECK(hx_evaluate(fin, 2, re, &PR, 1, f, j, (uint8_t *)j) == HX_FAILED && SAYS("overlap"));
    CHECK(hx_evaluate(fin, 0, NULL, NULL, 0, NULL, NULL, NULL) == HX_OK);
    CHECK(hx_close((hx_host *)fin) == HX_FAILED && hx_release((hx_surface *)host) == HX_FAILED);
    CHECK(hx_close(NULL) == HX_OK && hx_release(hx_bind(host, FIN)) == HX_OK && hx_release(NULL) == HX_OK);
    CHECK(!works(NULL) && hx_close(NULL) == HX_OK && SAYS("the surface is NULL"));
    CHECK(works(fin) && fabs(hx_hydraulic_diameter(fin) - 2.349319e-3) < 1e-9);
}

static void bad_points(const hx_surface *tube)
{
    static double re[MANY], pr[MANY], f[MANY], j[MANY];
    static uint8_t status[MANY];
    for (int i = 0; i < MANY; i++) {
        re[i] = 10000;
        pr[i] = 1;
    }

    pr[5000] = 1000;
    CHECK(hx_evaluate(tube, MANY, re, pr, MANY, f, j, NULL) == HX_EXTRAPOLATED && SAYS("point 5001 of 10001: pr is above"));
    re[9000] = 4000;
    re[9001] = NAN;
    CHECK(hx_evaluate(tube, MANY, re, pr, MANY, f, j, status) == HX_ERROR && SAYS("point 9001 of") && SAYS("did not converge"));
    for (int i = 0; i < MANY; i++) {
        CHECK(status[i] == (i == 9000 || i == 9001 ? HX_ERROR : i == 5000 ? HX_EXTRAPOLATED : HX_OK));
        CHECK(status[i] == HX_ERROR ? isnan(f[i]) && isnan(j[i]) : fabs(f[i] - 0.00791) < 1e-15);
    }
}

/* A simulator that traps floating-point faults survives a point that overflows, and keeps its own rounding and flags. */
static void own_float_mode(const hx_surface *fin)
{
    double re[8] = {1e-320, 1e308, 1, 10, 100, 1000, 1e4, 1e5}, f[8], j[8], usual_f[8];
    CHECK(hx_evaluate(fin, 8, re, &PR, 1, usual_f, j, NULL) == HX_ERROR);
    fenv_t usual;
    feholdexcept(&usual);
    fesetround(FE_UPWARD);
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    CHECK(hx_evaluate(fin, 8, re, &PR, 1, f, j, NULL) == HX_ERROR && memcmp(f, usual_f, sizeof f) == 0);
    volatile double tiny = 1e-30;
    CHECK(!fetestexcept(FE_ALL_EXCEPT) && 1 + tiny > 1);
    fesetenv(&usual);
}

/* With equal capacity rates of 4000 W/K in counterflow, the effectiveness is NTU / (1 + NTU). */
static const char *const BALANCED =
    "{ \"arrangement\": \"counterflow\", \"hot\": { \"massFlow\": 1, \"inletTemperature\": \"350 K\","
    "  \"fluid\": { \"density\": 1000, \"specificHeat\": 4000, \"viscosity\": 0.001, \"conductivity\": 0.5 } },"
    "  \"cold\": { \"massFlow\": 1,"
    "  \"fluid\": { \"density\": 1000, \"specificHeat\": 4000, \"viscosity\": 0.001, \"conductivity\": 0.5 } } }";

static void calculations(hx_host *host, hx_surface *fin)
{
    hx_calculation *core = hx_prepare(host, "exchanger", BALANCED, "ua, cold.inletTemperature", "duty hotPressureDrop");
    CHECK(core && strcmp(hx_outputs(core), "duty,hotPressureDrop") == 0);
    double in[2][3] = {{4000, -1, 12000}, {300, 300, 310}}, out[2][3];
    uint8_t status[3];
    const char *messages[3];
    CHECK(hx_compute(core, 3, *in, *out, status, messages) == HX_ERROR && SAYS("row 2 of 3: ua is -1"));
    CHECK(fabs(out[0][0] - 100000) < 1e-6 && isnan(out[0][1]) && fabs(out[0][2] - 120000) < 1e-6 && isnan(out[1][0]));
    CHECK(status[0] == HX_OK && status[1] == HX_ERROR && status[2] == HX_OK);
    CHECK(!*messages[0] && strstr(messages[1], "ua is -1") == messages[1] && !*messages[2]);

    hx_calculation *sizing = hx_prepare(host, "exchanger", BALANCED, "duty, cold.inletTemperature", "ua");
    CHECK(hx_compute(sizing, 1, (double[]){100000, 300}, *out, NULL, NULL) == HX_OK && fabs(out[0][0] - 4000) < 1e-6);

    CHECK(!hx_prepare(host, "core", BALANCED, NULL, NULL) && SAYS("unknown kind"));
    CHECK(!hx_prepare(host, NULL, BALANCED, NULL, NULL) && SAYS("kind is NULL"));
    CHECK(!hx_prepare(NULL, "exchanger", BALANCED, NULL, NULL) && SAYS("the host is NULL"));
    CHECK(hx_compute(core, 3, NULL, *out, NULL, NULL) == HX_FAILED && SAYS("must not be NULL"));
    CHECK(hx_compute(core, 3, *in, in[1], NULL, NULL) == HX_FAILED && SAYS("overlap"));
    CHECK(hx_compute(core, (size_t)-1, *in, *out, NULL, NULL) == HX_FAILED && SAYS("too large"));
    CHECK(hx_compute(core, 0, NULL, NULL, NULL, NULL) == HX_OK);
    CHECK(hx_compute((hx_calculation *)fin, 3, *in, *out, NULL, NULL) == HX_FAILED && SAYS("not from hx_prepare"));
    CHECK(hx_release((hx_surface *)core) == HX_FAILED && hx_discard(core) == HX_OK && hx_discard(NULL) == HX_OK);
    CHECK(!hx_outputs(core) && hx_discard(core) == HX_FAILED && SAYS("discarded"));

    CHECK(strstr(hx_query(host, "models", "osf"), "\"id\":\"osf/muzychka\"") && strstr(hx_query(host, "fluids", NULL), "\"water\""));
    CHECK(!hx_query(host, "model", NULL) && SAYS("Did you mean 'models'") && !hx_query(host, "rate", NULL) && SAYS("needs an argument"));
}

static int from_third_time(void *asked)
{
    return ++*(int *)asked >= 3;
}

/* Left alone, these ratings would take many minutes. */
static void cancelling(hx_host *host, const hx_surface *fin)
{
    enum { ROWS = 1000000 };
    static double in[2][ROWS], duty[ROWS];
    for (int i = 0; i < ROWS; i++) {
        in[0][i] = 4000 + i;
        in[1][i] = 300;
    }

    char json[1024];
    snprintf(json, sizeof json, "{ \"segments\": 10000, %s", BALANCED + 1);
    hx_calculation *slow = hx_prepare(host, "exchanger", json, "ua, cold.inletTemperature", "duty");
    int asked = 0;
    CHECK(hx_cancel_when(from_third_time, &asked) == HX_OK);
    CHECK(hx_compute(slow, ROWS, *in, duty, NULL, NULL) == HX_FAILED && SAYS("the call was cancelled.") && asked == 3);
    CHECK(hx_cancel_when(NULL, NULL) == HX_OK && works(fin));
    CHECK(hx_compute(slow, 1, (double[]){4000, 300}, duty, NULL, NULL) == HX_OK && fabs(duty[0] - 100000) < 1e-3 && asked == 3);
}

static void on_signal(int number)
{
    (void)number;
}

/* Every signal but those that the docs list has the handler that it had before .NET started. */
static void own_signals(void)
{
    for (int number = 1; number <= SIGSYS; number++) {
        struct sigaction now;
        int is_fault = number == SIGSEGV || number == SIGBUS || number == SIGFPE || number == SIGILL || number == SIGTRAP;
        CHECK(sigaction(number, NULL, &now) == 0 && (is_fault || now.sa_handler == (number == SIGINT ? on_signal : SIG_DFL)));
    }
}

static void forked_child(hx_host *host, const hx_surface *fin)
{
    int result;
    pid_t child = fork();
    if (child == 0) {
        alarm(10);
        _exit(!works(fin) && SAYS("forked") && !hx_open(NULL) && SAYS("spawn") && hx_close(host) == HX_FAILED ? 0 : 1);
    }

    CHECK(waitpid(child, &result, 0) == child && result == 0 && works(fin));
}

int main(int count, char **arguments)
{
    CHECK(count == 2);
    for (int number = 1; number <= SIGSYS; number++) {
        signal(number, number == SIGINT ? on_signal : SIG_DFL);
    }

    threads();

    hx_host *bundled = hx_open(NULL), *other = hx_open(arguments[1]);
    hx_surface *fin = hx_bind(bundled, FIN), *spare = hx_bind(bundled, FIN), *tube = hx_bind(other, TUBE);
    CHECK(fin && spare && tube && !hx_bind(bundled, TUBE) && !hx_bind(other, FIN));
    wrong_arguments(bundled, fin);
    own_float_mode(fin);
    calculations(bundled, fin);
    cancelling(bundled, fin);
    forked_child(bundled, fin);
    own_signals();

    CHECK(hx_release(spare) == HX_OK && !works(spare) && hx_release(spare) == HX_FAILED && works(fin));
    CHECK(hx_close(bundled) == HX_OK && !works(fin) && !hx_bind(bundled, FIN) && hx_close(bundled) == HX_FAILED);
    bad_points(tube);
    CHECK(hx_close(other) == HX_OK);

    hx_host *again = hx_open(NULL);
    CHECK(works(hx_bind(again, FIN)) && !works(fin) && hx_close(again) == HX_OK);
    puts("done");
    return 0;
}
