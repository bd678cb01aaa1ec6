/* An FMI 2.0 master for Linux and Windows that follows a script: scripted FILE. Each line of it is a command, with tabs between its words.
 * Each command is printed with its status and any value, after whatever the unit logged during it. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#include <windows.h>
#define LOAD(path) (void *)LoadLibraryA(path)
#define FIND(name) GetProcAddress(library, name)
#define UNLOAD() FreeLibrary(library)
#else
#include <dirent.h>
#include <dlfcn.h>
#include <unistd.h>
#define LOAD(path) dlopen(path, RTLD_NOW | RTLD_LOCAL)
#define FIND(name) dlsym(library, name)
#define UNLOAD() dlclose(library)
#endif

#pragma GCC diagnostic ignored "-Wpedantic"
#define FMI(name, result, ...) ((result (*)(__VA_ARGS__))(void *)FIND(name))
#define IS(command) (strcmp(words[0], command) == 0)

static void *library, *unit;

static void logger(void *environment, const char *name, int status, const char *category, const char *format, ...)
{
    (void)environment, (void)name, (void)category;
    va_list arguments;
    va_start(arguments, format);
    printf("log\t%d\t", status);
    vprintf(format, arguments);
    puts("");
    va_end(arguments);
}

#ifndef _WIN32
static double descriptors(void)
{
    int count = 0;
    DIR *folder = opendir("/proc/self/fd");
    while (readdir(folder)) {
        count++;
    }

    closedir(folder);
    return count;
}

static double resident_bytes(void)
{
    double pages = 0;
    FILE *file = fopen("/proc/self/statm", "r");
    int count = fscanf(file, "%*f %lf", &pages);
    fclose(file);
    return count * pages * (double)sysconf(_SC_PAGESIZE);
}
#endif

static int run(char **words, double *value)
{
    static void *callbacks[5] = {(void *)logger};
    unsigned reference = (unsigned)atoi(words[1]);
    double first = atof(words[1]), second = atof(words[2]);
    int whole = (int)strtol(words[2], NULL, 10), status;
    if (IS("open")) {
        library = LOAD(words[1]);
        unit = FMI("fmi2Instantiate", void *, const char *, int, const char *, const char *, void *, int, int)(
            "unit", atoi(words[4]), words[3], words[2], callbacks, 0, atoi(words[5]));
        return !unit;
    } else if (IS("close")) {
        FMI("fmi2FreeInstance", void, void *)(unit);
        UNLOAD();
        return 0;
    } else if (IS("shell")) {
        return system(words[1]);
#ifndef _WIN32
    } else if (IS("descriptors") || IS("memory")) {
        *value = IS("memory") ? resident_bytes() : descriptors();
        return 0;
#endif
    } else if (IS("fmi2SetupExperiment")) {
        return FMI(words[0], int, void *, int, double, double, int, double)(unit, 0, 0, 0, 1, first);
    } else if (IS("fmi2SetDebugLogging")) {
        return FMI(words[0], int, void *, int, size_t, char **)(unit, (int)reference, words[2][0] != '\0', &words[2]);
    } else if (IS("fmi2SetReal") || IS("fmi2SetInteger")) {
        return FMI(words[0], int, void *, unsigned *, size_t, void *)(unit, &reference, 1, IS("fmi2SetReal") ? (void *)&second : &whole);
    } else if (IS("fmi2GetReal")) {
        return FMI(words[0], int, void *, unsigned *, size_t, double *)(unit, &reference, 1, value);
    } else if (IS("fmi2GetInteger")) {
        status = FMI(words[0], int, void *, unsigned *, size_t, int *)(unit, &reference, 1, &whole);
        *value = whole;
        return status;
    } else if (IS("fmi2DoStep")) {
        return FMI(words[0], int, void *, double, double, int)(unit, first, second, 1);
    } else if (IS("fmi2SetTime")) {
        return FMI(words[0], int, void *, double)(unit, first);
    } else if (IS("fmi2CompletedIntegratorStep")) {
        return FMI(words[0], int, void *, int, int *, int *)(unit, 1, &whole, &status);
    }

    return FMI(words[0], int, void *)(unit);
}

int main(int count, char **arguments)
{
    char line[4096];
    FILE *script = fopen(arguments[count - 1], "r");
    while (fgets(line, sizeof line, script)) {
        char *words[6];
        for (int i = 0; i < 6; i++) {
            char *word = strtok(i == 0 ? line : NULL, "\t\n");
            words[i] = word ? word : "";
        }

        double value = 0;
        int status = run(words, &value);
        printf("%s\t%d\t%.17g\n", words[0], status, value);
        fflush(stdout);
    }

    return 0;
}
