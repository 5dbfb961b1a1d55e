/* On a processor without the instructions that the native tool was compiled for, as on an older node of a cluster, this runs
   the portable build beside it instead. It is called before the runtime starts. AUDITORY_PORTABLE=1 forces it. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int has_instructions(void)
{
    __builtin_cpu_init();
    int level3 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") && __builtin_cpu_supports("bmi2");
    int level4 = __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl");
    return level3 && (LEVEL < 4 || level4);
}

__attribute__((constructor(101))) static void fall_back(int count, char **arguments)
{
    if (has_instructions() && getenv("AUDITORY_PORTABLE") == NULL)
        return;

    static char assembly[PATH_MAX + sizeof ".dll"];
    char **command = calloc((size_t)count + 2, sizeof *command);
    if (command != NULL && readlink("/proc/self/exe", assembly, PATH_MAX) > 0) {
        command[0] = "dotnet";
        command[1] = strcat(assembly, ".dll");
        memcpy(command + 2, arguments + 1, (size_t)(count - 1) * sizeof *command);
        execvp(command[0], command);
    }

    fputs("auditory: this processor needs the portable build, and dotnet is not on the PATH\n", stderr);
    _exit(1);
}
