/* libauditory.so: finds the engine that suits this processor, and passes calls to it.
 *
 * An engine holds a .NET runtime, whose threads do not survive a fork: a child that used it would wait for them for ever.
 * So a child loads a copy of the file, which the dynamic linker takes for another library, and a new runtime starts.
 */
#define _GNU_SOURCE
#include "auditory.h"

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/sendfile.h>
#include <unistd.h>

typedef int (*engine_call)(const auditory_request *, auditory_result **, double *progress);

enum { ENGINE_COUNT = 3, LINE_LENGTH = PATH_MAX + 256 };
static const char *const engine_names[ENGINE_COUNT] = {"baseline", "x86-64-v3", "x86-64-v4"};

static pthread_mutex_t gate = PTHREAD_MUTEX_INITIALIZER;
static char folder[PATH_MAX];
static const char *engine_name;
static engine_call engine;
static int inherited; /* how many runtimes in this process belong to its ancestors */
static int has_runtime;
static _Thread_local double progress;

static void forget_engine(void)
{
    pthread_mutex_init(&gate, NULL);
    engine = NULL;
    inherited += has_runtime;
    has_runtime = 0;
}

/* The folder is found now, since the library may have been named relative to a working folder that later changes. */
__attribute__((constructor)) static void start(void)
{
    Dl_info library;
    if (dladdr(folder, &library) && realpath(library.dli_fname, folder))
        *strrchr(folder, '/') = '\0';
    pthread_atfork(NULL, NULL, forget_engine);
}

/* The last of engine_names that this processor can run. */
static int best_level(void)
{
#ifdef __x86_64__
    if (!(__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") && __builtin_cpu_supports("bmi2")))
        return 0;
    int has_avx512 = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw")
        && __builtin_cpu_supports("avx512cd") && __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl");
    return has_avx512 ? 2 : 1;
#else
    return 0;
#endif
}

static const char *choose_engine(char path[LINE_LENGTH], char error[LINE_LENGTH])
{
    const char *forced = engine_name ? engine_name : getenv("AUDITORY_ENGINE");
    int is_forced = forced && *forced;
    for (int level = best_level(); level >= 0; level--) {
        snprintf(path, LINE_LENGTH, "%s/libauditory-%s.so", folder, engine_names[level]);
        if ((!is_forced || strcmp(forced, engine_names[level]) == 0) && access(path, R_OK) == 0)
            return engine_names[level];
    }
    if (is_forced)
        snprintf(error, LINE_LENGTH, "AUDITORY_ENGINE=%.40s is no engine in %s that this processor can run", forced, folder);
    else
        snprintf(error, LINE_LENGTH, "%s has no libauditory-*.so that this processor can run", folder);
    return NULL;
}

/* A descriptor of a copy in memory, or -1. */
static int copy_file(const char *path)
{
    int source = open(path, O_RDONLY | O_CLOEXEC);
    if (source < 0)
        return -1;
    int copy = memfd_create("libauditory", MFD_CLOEXEC);
    while (copy >= 0) {
        ssize_t sent = sendfile(copy, source, NULL, 1 << 30);
        if (sent == 0)
            break;
        if (sent < 0 && errno != EINTR) {
            close(copy);
            copy = -1;
        }
    }
    close(source);
    return copy;
}

static void *open_copy(const char *path)
{
    int copy = copy_file(path);
    if (copy < 0)
        return NULL;

    /* The linker also knows a library by its name, and an ancestor may have had this descriptor: each adds a slash. */
    char name[PATH_MAX] = "/proc/self/fd";
    size_t length = strlen(name);
    size_t slashes = (size_t)inherited % (PATH_MAX / 2);
    memset(name + length, '/', slashes);
    snprintf(name + length + slashes, sizeof name - length - slashes, "%d", copy);
    void *library = dlopen(name, RTLD_NOW | RTLD_LOCAL);
    close(copy);
    return library;
}

static void load_engine(char error[LINE_LENGTH])
{
    char path[LINE_LENGTH];
    const char *name = choose_engine(path, error);
    if (!name)
        return;
    has_runtime = 1;
    void *library = inherited ? open_copy(path) : dlopen(path, RTLD_NOW | RTLD_LOCAL);
    engine = library ? (engine_call)dlsym(library, "auditory_engine_call") : NULL;
    if (engine) {
        engine_name = name;
        return;
    }
    const char *cause = dlerror();
    const char *remedy = inherited ? "; start workers as new processes (spawn), not by forking" : "";
    snprintf(error, LINE_LENGTH, "the engine did not load: %s%s", cause ? cause : strerror(errno), remedy);
}

static engine_call find_engine(char error[LINE_LENGTH])
{
    pthread_mutex_lock(&gate);
    if (!engine)
        load_engine(error);
    engine_call found = engine;
    pthread_mutex_unlock(&gate);
    return found;
}

static int fail(int status, const char *error, auditory_result **result)
{
    *result = calloc(1, sizeof **result + strlen(error) + 1);
    if (*result)
        (*result)->error = strcpy((char *)(*result + 1), error);
    return status;
}

int auditory_interface_version(void)
{
    return AUDITORY_INTERFACE_VERSION;
}

const char *auditory_engine(void)
{
    char error[LINE_LENGTH];
    return find_engine(error) ? engine_name : NULL;
}

int auditory_call(const auditory_request *request, auditory_result **result)
{
    if (!result)
        return AUDITORY_BAD_INPUT;
    *result = NULL;
    if (!request)
        return fail(AUDITORY_BAD_INPUT, "the request is NULL", result);
    char error[LINE_LENGTH];
    engine_call call = find_engine(error);
    return call ? call(request, result, &progress) : fail(AUDITORY_FAILED, error, result);
}

double auditory_progress(void)
{
    return progress;
}

/* A result is one block from malloc, and its matrix another. */
void auditory_free(auditory_result *result)
{
    if (result)
        free(result->matrix);
    free(result);
}
