/* glibc 2.32 and 2.34 moved these functions into libc under new versions, and a library that is linked there starts on no older system.
 * Their first versions do the same. build.sh has the linker send every call here, those of nethost too. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <signal.h>

#define USE_FIRST_VERSION(result, name, parameters, arguments) \
    __asm__(".symver first_" #name ", " #name "@GLIBC_2.2.5"); \
    result first_##name parameters;                            \
    result __wrap_##name parameters { return first_##name arguments; }

USE_FIRST_VERSION(int, dladdr, (const void *address, Dl_info *info), (address, info))
USE_FIRST_VERSION(int, dlclose, (void *library), (library))
USE_FIRST_VERSION(char *, dlerror, (void), ())
USE_FIRST_VERSION(void *, dlopen, (const char *path, int flags), (path, flags))
USE_FIRST_VERSION(void *, dlsym, (void *library, const char *name), (library, name))
USE_FIRST_VERSION(int, pthread_sigmask, (int how, const sigset_t *mask, sigset_t *earlier), (how, mask, earlier))
