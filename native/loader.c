/* The C interface: finds the engine that suits this machine, and passes calls to it.
 *
 * Compile this file alone, as a shared library or into a program. The engines lie in the folder of the result, or in
 * ENGINE_FOLDER from there.
 */
#define _GNU_SOURCE
#include "auditory.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifndef ENGINE_FOLDER
#define ENGINE_FOLDER ""
#endif

enum { PATH_LENGTH = 4096, LINE_LENGTH = PATH_LENGTH + 256 };
typedef int (*engine_call)(const auditory_request *, auditory_result **, double *progress);

static const char *engine_name;
static engine_call engine;
static _Thread_local double progress;

#ifdef _WIN32
#include "loader/windows.h"
#else
#include "loader/posix.h"
#endif
#include "loader/native_engines.h"
#include "loader/portable_engine.h"

static int is_wanted(const char *name)
{
    const char *forced = engine_name ? engine_name : getenv("AUDITORY_ENGINE");
    return !forced || !*forced || strcmp(forced, name) == 0;
}

static void load_engine(char error[LINE_LENGTH])
{
    for (int level = best_level(); level >= 0; level--) {
        if (is_wanted(level_names[level]) && has_native_engine(level)) {
            engine = start_native_engine(level, error);
            engine_name = level_names[level];
            return;
        }
    }
    if (is_wanted("portable") && has_portable_engine()) {
        engine = start_portable_engine(error);
        engine_name = "portable";
    } else if (is_wanted("")) {
        snprintf(error, LINE_LENGTH, PATH_FORMAT " has no engine that this processor can run", folder);
    } else {
        snprintf(error, LINE_LENGTH, "AUDITORY_ENGINE names no engine in " PATH_FORMAT " that this processor can run", folder);
    }
}

static engine_call find_engine(char error[LINE_LENGTH])
{
    enter_gate();
    if (!engine)
        load_engine(error);
    engine_call found = engine;
    leave_gate();
    return found;
}

static int fail(int status, const char *error, auditory_result **result)
{
    *result = allocate_zeroed(sizeof **result + strlen(error) + 1);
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

/* A result is one block, and its matrix another. */
void auditory_free(auditory_result *result)
{
    if (result)
        release(result->matrix);
    release(result);
}
