/* The engines of machine code, libauditory-LEVEL.so, which only Linux has. */
static const char *const level_names[] = {"baseline", "x86-64-v3", "x86-64-v4"};

/* The last of level_names that this processor can run. */
static int best_level(void)
{
#if defined(__linux__) && defined(__x86_64__)
    if (!(__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") && __builtin_cpu_supports("bmi2")))
        return 0;
    int has_avx512 = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw")
        && __builtin_cpu_supports("avx512cd") && __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl");
    return has_avx512 ? 2 : 1;
#else
    return 0;
#endif
}

#ifdef __linux__
#include <errno.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/sendfile.h>

static void path_of_level(int level, char path[LINE_LENGTH])
{
    char name[32];
    snprintf(name, sizeof name, "libauditory-%s.so", level_names[level]);
    path_of(name, path);
}

static int has_native_engine(int level)
{
    char path[LINE_LENGTH];
    path_of_level(level, path);
    return exists(path);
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

/* For a forked child. The dynamic linker takes a copy of the file for another library, and so a new runtime starts. */
static engine_call start_copy(const char *path, char error[LINE_LENGTH])
{
    int copy = copy_file(path);
    if (copy < 0) {
        snprintf(error, LINE_LENGTH, "the engine did not load: %s; start workers as new processes, not by forking",
            strerror(errno));
        return NULL;
    }

    /* The linker also knows a library by its name, and an ancestor may have had this descriptor: each adds a slash. */
    char name[PATH_LENGTH] = "/proc/self/fd";
    size_t length = strlen(name);
    size_t slashes = (size_t)inherited_runtimes % (PATH_LENGTH / 2);
    memset(name + length, '/', slashes);
    snprintf(name + length + slashes, sizeof name - length - slashes, "%d", copy);
    engine_call call = (engine_call)load_symbol(name, "auditory_engine_call", error);
    close(copy);
    return call;
}

static engine_call start_native_engine(int level, char error[LINE_LENGTH])
{
    char path[LINE_LENGTH];
    path_of_level(level, path);
    has_runtime = 1;
    return inherited_runtimes ? start_copy(path, error) : (engine_call)load_symbol(path, "auditory_engine_call", error);
}
#else
#define has_native_engine(level) 0
#define start_native_engine(level, error) NULL
#endif
