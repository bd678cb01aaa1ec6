#include "platform.h"

#include <string.h>
#include <windows.h>

static char folder[PATH_CAPACITY];
static SRWLOCK start_lock = SRWLOCK_INIT;

/* The C library pins itself, to outlive a FreeLibrary. The binary of a unit does not, so that its file can be deleted. */
#ifdef UNIT_BUILD
#define KEEPING GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT
#else
#define KEEPING GET_MODULE_HANDLE_EX_FLAG_PIN
#endif

__attribute__((constructor)) static void find_own_folder(void)
{
    HMODULE library;
    wchar_t path[PATH_CAPACITY];
    if (GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | KEEPING, (LPCWSTR)folder, &library)
        && GetModuleFileNameW(library, path, PATH_CAPACITY)) {
        from_host_text(path, folder);
        char *name = strrchr(folder, '\\');
        *(name ? name : folder) = '\0';
    }
}

const char *own_folder(void)
{
    return folder;
}

void *hostfxr_in_process(void)
{
    return GetModuleHandleA(HOSTFXR_FILE);
}

/* The Windows library is always built with a runtime of its own. */
void *hostfxr_installed(void)
{
    return NULL;
}

void *load_library(const char *path)
{
    char_t wide[PATH_CAPACITY];
    to_host_text(path, wide);
    return LoadLibraryExW(wide, NULL, LOAD_WITH_ALTERED_SEARCH_PATH);
}

void *find_symbol(void *library, const char *name)
{
    return (void *)GetProcAddress(library, name);
}

void to_host_text(const char *text, char_t converted[PATH_CAPACITY])
{
    if (!MultiByteToWideChar(CP_UTF8, 0, text, -1, converted, PATH_CAPACITY)) {
        converted[0] = L'\0';
    }

    for (char_t *c = converted; *c; c++) {
        *c = *c == L'/' ? L'\\' : *c;
    }
}

void from_host_text(const char_t *text, char converted[PATH_CAPACITY])
{
    if (!WideCharToMultiByte(CP_UTF8, 0, text, -1, converted, PATH_CAPACITY, NULL, NULL)) {
        converted[0] = '\0';
    }
}

void lock_start(void)
{
    AcquireSRWLockExclusive(&start_lock);
}

void unlock_start(void)
{
    ReleaseSRWLockExclusive(&start_lock);
}

long process_id(void)
{
    return (long)GetCurrentProcessId();
}

/* Windows has neither fork nor signals that .NET takes. */
void call_in_forked_child(void (*action)(void))
{
    (void)action;
}

void run_without_side_effects(void (*action)(const char *), const char *argument)
{
    action(argument);
}
