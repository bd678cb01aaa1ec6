#include "runtime.h"

#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <coreclr_delegates.h>

#include "platform.h"

static const char FORK_ERROR[] =
    "HxPlugins cannot be used in a process that was forked after .NET had started. Start the workers as new programs; in Python, "
    "call multiprocessing.set_start_method(\"spawn\") first. Or fork before the first call of HxPlugins.";

static const char OLDER_RUNTIME_ERROR[] =
    "HxPlugins cannot start in this program, which already runs another .NET than it needs, and a process can hold only one. "
    "Run the program on .NET 10, or use HxPlugins in a process of its own.";

/* hostfxr's CoreHostIncompatibleConfig. */
static const int INCOMPATIBLE_RUNTIME = (int)0x800080a5;

/* What .NET offers a native host: a function of code that it has already, or of an assembly that it is to load. */
struct finders {
    get_function_pointer_fn loaded;
    load_assembly_and_get_function_pointer_fn load;
};

static _Atomic enum { NOT_STARTED, RUNNING, FAILED, FORKED } state;
static char start_error[MESSAGE_CAPACITY];

/* A child has none of .NET's threads, and would wait for them for ever. */
static void mark_forked(void)
{
    state = FORKED;
}

static void add_to_start_error(const char *text)
{
    size_t used = strlen(start_error);
    int room = (int)(sizeof start_error - used) - 2;
    if (room > 0) {
        snprintf(start_error + used, sizeof start_error - used, "%s%.*s", used ? " " : "", room, text);
    }
}

static void HOSTFXR_CALLTYPE add_host_error(const char_t *text)
{
    char converted[PATH_CAPACITY];
    from_host_text(text, converted);
    add_to_start_error(converted);
}

static void host_path(const char *folder, const char *name, char_t converted[PATH_CAPACITY])
{
    char path[PATH_CAPACITY];
    snprintf(path, sizeof path, "%s/%s", folder, name);
    to_host_text(path, converted);
}

/* Another copy of this library may have started .NET, so the runtime itself is made to remember in which process that was. */
static bool started_in_this_process(void *hostfxr, hostfxr_handle new_runtime)
{
    hostfxr_set_runtime_property_value_fn set = find_symbol(hostfxr, "hostfxr_set_runtime_property_value");
    hostfxr_get_runtime_property_value_fn get = find_symbol(hostfxr, "hostfxr_get_runtime_property_value");
    char_t name[PATH_CAPACITY], value[PATH_CAPACITY];
    char id[PATH_CAPACITY];
    to_host_text("HxPlugins.ProcessId", name);
    if (new_runtime) {
        snprintf(id, sizeof id, "%ld", process_id());
        to_host_text(id, value);
        set(new_runtime, name, value);
        return true;
    }

    const char_t *remembered;
    if (get(NULL, name, &remembered) != 0) {
        return true;
    }

    from_host_text(remembered, id);
    return atol(id) == process_id();
}

/* The root holds the runtime; NULL means the one that hostfxr was installed with. */
static struct finders start_runtime(void *hostfxr, const char *folder, const char_t *root)
{
    hostfxr_set_error_writer_fn set_error_writer = find_symbol(hostfxr, "hostfxr_set_error_writer");
    hostfxr_initialize_for_runtime_config_fn initialize = find_symbol(hostfxr, "hostfxr_initialize_for_runtime_config");
    hostfxr_get_runtime_delegate_fn get_delegate = find_symbol(hostfxr, "hostfxr_get_runtime_delegate");
    hostfxr_close_fn close_context = find_symbol(hostfxr, "hostfxr_close");
    if (!set_error_writer || !initialize || !get_delegate || !close_context) {
        return (struct finders){NULL, NULL};
    }

    char_t configuration[PATH_CAPACITY];
    host_path(folder, "HxPlugins.Native.runtimeconfig.json", configuration);
    struct hostfxr_initialize_parameters parameters = {sizeof parameters, NULL, root};
    hostfxr_error_writer_fn earlier_writer = set_error_writer(add_host_error);
    hostfxr_handle context = NULL;
    void *loaded = NULL, *load = NULL;

    /* A positive code means that the process already runs .NET, which is fine. */
    int code = initialize(configuration, root ? &parameters : NULL, &context);
    if (code >= 0) {
        if (started_in_this_process(hostfxr, code == 0 ? context : NULL)) {
            get_delegate(context, hdt_get_function_pointer, &loaded);
            get_delegate(context, hdt_load_assembly_and_get_function_pointer, &load);
        } else {
            mark_forked();
        }

        close_context(context);
    } else if (code == INCOMPATIBLE_RUNTIME) {
        snprintf(start_error, sizeof start_error, "%s", OLDER_RUNTIME_ERROR);
    }

    set_error_writer(earlier_writer);
    return (struct finders){loaded, load};
}

/* An earlier unit of the same build has left its managed code under that name. See ResidentCode.cs. */
static bool find_resident_entry_points(get_function_pointer_fn find)
{
#ifdef UNIT_BUILD
    char_t type[PATH_CAPACITY], name[PATH_CAPACITY];
    to_host_text("HxPlugins.Native.UnitExports, " UNIT_BUILD, type);
    for (const struct entry_point *entry = ENTRY_POINTS; entry->name; entry++) {
        to_host_text(entry->name, name);
        if (!find || find(type, name, UNMANAGEDCALLERSONLY_METHOD, NULL, NULL, entry->pointer) != 0) {
            return false;
        }
    }

    return true;
#else
    (void)find;
    return false;
#endif
}

static bool find_entry_points(load_assembly_and_get_function_pointer_fn load, const char *folder)
{
    char_t assembly[PATH_CAPACITY], type[PATH_CAPACITY], name[PATH_CAPACITY];
    host_path(folder, "HxPlugins.Native.dll", assembly);
    to_host_text(MANAGED_CLASS, type);
    for (const struct entry_point *entry = ENTRY_POINTS; entry->name; entry++) {
        to_host_text(entry->name, name);
        if (load(assembly, type, name, UNMANAGEDCALLERSONLY_METHOD, NULL, entry->pointer) != 0) {
            return false;
        }
    }

    return true;
}

/* A process can hold only one runtime, so one that is running comes first; then the private one; then the installed one. */
static void start(const char *folder)
{
    char private_hostfxr[PATH_CAPACITY];
    snprintf(private_hostfxr, sizeof private_hostfxr, "%s/dotnet/" RUNTIME_ID "/" HOSTFXR_FILE, folder);
    void *running = hostfxr_in_process();
    void *own = running ? NULL : load_library(private_hostfxr);
    void *hostfxr = running ? running : own ? own : hostfxr_installed();
    if (!hostfxr) {
        add_to_start_error("cannot find .NET. Build the library with a runtime of its own, which belongs at");
        add_to_start_error(private_hostfxr);
        add_to_start_error("; or, on Linux, install the .NET 10 runtime, or set DOTNET_ROOT to its folder.");
        state = FAILED;
        return;
    }

    add_to_start_error("cannot start HxPlugins. It needs the .NET 10 runtime, and all the files that were built with it in");
    add_to_start_error(folder);
    call_in_forked_child(mark_forked);

    /* A running hostfxr makes no use of the root, but wants it to exist, and its own may have been deleted with an FMU. */
    char_t root[PATH_CAPACITY];
    host_path(folder, own ? "dotnet/" RUNTIME_ID : ".", root);
    struct finders find = start_runtime(hostfxr, folder, running || own ? root : NULL);
    if (state != FORKED) {
        state = find.load && (find_resident_entry_points(find.loaded) || find_entry_points(find.load, folder)) ? RUNNING : FAILED;
    }
}

bool runtime_ready(const char *folder, struct message error)
{
    if (state == NOT_STARTED) {
        lock_start();
        if (state == NOT_STARTED) {
            run_without_side_effects(start, folder);
        }

        unlock_start();
    }

    if (state != RUNNING) {
        snprintf(error.text, (size_t)error.capacity, "%s", state == FORKED ? FORK_ERROR : start_error);
    }

    return state == RUNNING;
}
