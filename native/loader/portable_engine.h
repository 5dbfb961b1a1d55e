/* The portable engine: the assemblies in the folder "portable", on the .NET runtime that lies among them.
 * Python does the same in _portable.py, so that it installs without a C compiler. */
#define HOST_PATH PATH_TEXT("portable/" HOST_LIBRARY)
#define UNMANAGED_CALLERS_ONLY ((const path_char *)-1)
enum { GET_FUNCTION_POINTER = 6 };

typedef int (*host_initialize)(int count, const path_char **arguments, void *parameters, void **context);
typedef int (*host_find_method)(const path_char *type, const path_char *method, const path_char *delegate_type,
    void *load_context, void *reserved, engine_call *found);
typedef int (*host_get_delegate)(void *context, int kind, host_find_method *found);

static int has_portable_engine(void)
{
    path_char host[LINE_LENGTH];
    path_of(HOST_PATH, host);
    return exists(host);
}

static engine_call start_portable_engine(char error[LINE_LENGTH])
{
    if (inherited_runtimes) {
        strcpy(error, "this engine cannot run in a process that was forked after using it; start workers as new processes");
        return NULL;
    }

    path_char host[LINE_LENGTH];
    path_of(HOST_PATH, host);
    host_initialize initialize = (host_initialize)load_symbol(host, "hostfxr_initialize_for_dotnet_command_line", error);
    host_get_delegate get_delegate = (host_get_delegate)load_symbol(host, "hostfxr_get_runtime_delegate", error);
    if (!initialize || !get_delegate)
        return NULL;

    path_char assembly[LINE_LENGTH];
    path_of(PATH_TEXT("portable/AuditoryModel.Native.dll"), assembly);
    const path_char *arguments[] = {assembly};
    void *context;
    host_find_method find_method;
    engine_call call = NULL;
    has_runtime = 1;
    save_handlers();
    int status = initialize(1, arguments, NULL, &context);
    if (status >= 0)
        status = get_delegate(context, GET_FUNCTION_POINTER, &find_method);
    restore_handlers();
    if (status >= 0) {
        status = find_method(PATH_TEXT("AuditoryModel.Native.Exports, AuditoryModel.Native"), PATH_TEXT("Call"),
            UNMANAGED_CALLERS_ONLY, NULL, NULL, &call);
    }
    if (status < 0)
        snprintf(error, LINE_LENGTH, "the engine did not start: .NET error 0x%X", (unsigned)status);
    return call;
}
