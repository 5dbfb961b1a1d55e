/* The C interface of AuditoryModel. Link or load the library that loader.c makes, and keep the engines beside it.
 *
 * auditory_call runs one command of `auditory` in this process, such as "pitch" or "temperament rank", and returns its rows
 * as columns. It may be called from several threads at once, and in a forked child; but there the portable engine fails if
 * the parent has used it. All text is UTF-8.
 *
 * The function "describe" lists every command with its options. They have the command line's names without the dashes in
 * front, and "_" may stand for "-". Values are text: numbers with a decimal point, switches as "true" or "false". An option
 * that takes several values is repeated.
 *
 * Where this differs from the command line:
 *   - A sound is the request's samples, a "file", a "chord", or a "sound": a file if it exists or ends like one (".wav"), and
 *     otherwise a chord. In consonance and pitch, the column "sound" comes last.
 *   - "csv" gives a table's text in place of its path. The files that it names are relative to the working folder.
 *   - Without "output", cochleagram, signals and synth give a matrix, of times by channels. Cochleagram's columns time_s and
 *     centre_hz then differ in length. Batch and merge give the rows that they wrote.
 *   - Nothing is drawn, and there is no standard input.
 *
 * Where the command would exit with an error, the status is AUDITORY_BAD_INPUT. Any rows that it would print are still given.
 */
#ifndef AUDITORY_H
#define AUDITORY_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Functions, options, columns, and fields at the end of a result may be added under one version. */
#define AUDITORY_INTERFACE_VERSION 1

enum {
    AUDITORY_OK = 0,
    AUDITORY_BAD_INPUT = 1,
    AUDITORY_STOPPED = 2, /* should_stop asked for it */
    AUDITORY_FAILED = 3   /* no engine, no memory, or a fault in the library */
};

/* Zero it, then fill in what is needed. Nothing in it is changed, or kept after the call. */
typedef struct auditory_request {
    const char *function;
    int64_t option_count;
    const char *const *option_names;
    const char *const *option_values;

    /* Audio with full scale at 1, or NULL. It is read in place, as samples[frame * frame_stride + channel * channel_stride].
     * Mono has strides of 1 and 0; interleaved channels have `channels` and 1; planar ones have 1 and `frames`. */
    const float *samples;
    int64_t frames;
    int64_t channels;
    int64_t frame_stride;
    int64_t channel_stride;
    double rate_hz;

    /* If not NULL, this is called about every 50 ms, on the calling thread only. It returns non-zero to stop the work.
     * It must return: no longjmp and no exception. */
    int (*should_stop)(void *context);
    void *context;
} auditory_request;

/* Exactly one of numbers and texts is not NULL. A missing value is NaN or NULL. */
typedef struct auditory_column {
    const char *name;
    int64_t length;
    const double *numbers;
    const char *const *texts;
} auditory_column;

typedef struct auditory_result {
    const char *error; /* one line; NULL if the status is AUDITORY_OK */
    int64_t warning_count;
    const char *const *warnings;
    int64_t column_count;
    const auditory_column *columns;

    float *matrix; /* row after row, or NULL */
    int64_t matrix_rows;
    int64_t matrix_columns;
    double matrix_rate_hz; /* rows per second */

    const char *column_kinds; /* a letter for each column: t for text, n for numbers, w for whole numbers, none missing */
} auditory_result;

/* The AUDITORY_INTERFACE_VERSION that the library was built with. */
int auditory_interface_version(void);

/* The engine for this processor: "baseline", "x86-64-v3", "x86-64-v4" or "portable"; NULL if none loads.
 * The environment variable AUDITORY_ENGINE, read on first use, forces one. */
const char *auditory_engine(void);

/* Returns a status. Whatever it is, pass *result to auditory_free; it is NULL only if memory ran out. */
int auditory_call(const auditory_request *request, auditory_result **result);

/* For should_stop: the share that is done, from 0 to 1, of this thread's call. Work in several stages starts again at 0. */
double auditory_progress(void);

/* Frees a result and all that it points to. NULL is allowed. */
void auditory_free(auditory_result *result);

#ifdef __cplusplus
}
#endif

#endif
