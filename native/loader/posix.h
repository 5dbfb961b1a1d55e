/* What loader.c needs of Linux and macOS. windows.h has the same names. */
#include <dlfcn.h>
#include <pthread.h>
#include <signal.h>
#include <unistd.h>

typedef char path_char;
#define PATH_TEXT(text) text
#define PATH_FORMAT "%s"
#ifdef __APPLE__
#define HOST_LIBRARY "libhostfxr.dylib"
#else
#define HOST_LIBRARY "libhostfxr.so"
#endif

static path_char folder[PATH_LENGTH];
static pthread_mutex_t gate = PTHREAD_MUTEX_INITIALIZER;
static int has_runtime;
static int inherited_runtimes; /* those in this process that belong to its ancestors */

/* A runtime's threads do not survive a fork: a child that used it would wait for them for ever. */
static void forget_engine(void)
{
    pthread_mutex_init(&gate, NULL);
    engine = NULL;
    inherited_runtimes += has_runtime;
    has_runtime = 0;
}

/* The folder is found now, since the library may have been named relative to a working folder that later changes.
 * A runtime cannot be unloaded, so neither may the library that knows of it. */
__attribute__((constructor)) static void start(void)
{
    Dl_info library;
    if (dladdr(folder, &library) && realpath(library.dli_fname, folder)) {
        *strrchr(folder, '/') = '\0';
        dlopen(library.dli_fname, RTLD_LAZY | RTLD_NOLOAD);
    }
    pthread_atfork(NULL, NULL, forget_engine);
}

static void enter_gate(void)
{
    pthread_mutex_lock(&gate);
}

static void leave_gate(void)
{
    pthread_mutex_unlock(&gate);
}

static void path_of(const path_char *name, path_char path[LINE_LENGTH])
{
    snprintf(path, LINE_LENGTH, "%s" ENGINE_FOLDER "/%.100s", folder, name);
}

static int exists(const path_char *path)
{
    return access(path, R_OK) == 0;
}

/* The library stays loaded. */
static void *load_symbol(const path_char *library_path, const char *name, char error[LINE_LENGTH])
{
    void *library = dlopen(library_path, RTLD_NOW | RTLD_LOCAL);
    void *symbol = library ? dlsym(library, name) : NULL;
    if (!symbol)
        snprintf(error, LINE_LENGTH, "the engine did not load: %s", dlerror());
    return symbol;
}

/* A starting runtime takes over these signals. In a forked child, its handlers would send them on to the parent. */
static const int ending_signals[] = {SIGINT, SIGQUIT, SIGTERM};
enum { ENDING_SIGNAL_COUNT = sizeof ending_signals / sizeof *ending_signals };
static struct sigaction own_handlers[ENDING_SIGNAL_COUNT];

static void save_handlers(void)
{
    for (int i = 0; i < ENDING_SIGNAL_COUNT; i++)
        sigaction(ending_signals[i], NULL, &own_handlers[i]);
}

static void restore_handlers(void)
{
    for (int i = 0; i < ENDING_SIGNAL_COUNT; i++)
        sigaction(ending_signals[i], &own_handlers[i], NULL);
}

static void *allocate_zeroed(size_t bytes)
{
    return calloc(1, bytes);
}

static void release(void *block)
{
    free(block);
}
