/* The C interface of AuditoryModel. Link or load libauditory.so, and keep the libauditory-*.so engines beside it.
 *
 * auditory_call runs one function of the `auditory` command in this process, and returns a table. It may be called from
 * several threads at once, and in a forked child. All text is UTF-8.
 *
 * OPTIONS have the command line's names without the dashes in front; "_" may stand for "-". Values are text: numbers with a
 * decimal point, switches as "true" or "false", lists parted by commas. An unknown or repeated option is bad input.
 *
 *   SOUND   The request's samples, or one of
 *             file    the path of an audio file
 *             chord   "C4 E4 G4", "Cmaj7", "440 660", or MIDI keys as "midi:60 64 67"
 *             sound   either: a file if it exists or ends like one (".wav"), and otherwise a chord
 *           with LEVEL; for a chord NOTES and duration; for samples or a file start, end and channel (from 1)
 *   NOTES   timbre, tuning, kbm, a4, note-names
 *   LEVEL   level, full-scale, calibrator, calibrator-level
 *   EAR     outer-ear, filterbank, channels, low, high, spacing
 *   MODELS  model (ids, revisions such as "pleasantness@1", families or "all"; default "sc"),
 *           averaging, kameoka, cross-tone, EAR
 *   INDEX   model, timbre, bass, chord-weights, key-weights, midi
 *   Every function takes threads.
 *
 * FUNCTION             OPTIONS                             COLUMNS (* is text)
 * consonance           SOUND MODELS                        model* value revision
 * pitch                SOUND EAR pitch-low pitch-high      frequency_hz note* cents strength (one row)
 *                      first-maximum
 * cochleagram          SOUND EAR hop                       time_s centre_hz, of different lengths;
 *                                                          the matrix is dB, as frames by channels
 * signals              SOUND EAR tap                       channel centre_hz; the matrix is samples by channels
 * track                SOUND MODELS (or model "none") hop  time_s level_db pitch_hz, then one for each model
 *                      pitch-low pitch-high
 *                      with summary                        measure* mean median p5 p95 frames weighted_mean
 * curve                NOTES LEVEL MODELS base from to     cents ratio model* value
 *                      step
 *                      with smooth                         also smoothed
 *                      with extrema, prominence            also near* off_cents
 *                      with triads                         also cents_2 ratio_2
 * synth                chord NOTES duration rate           none; the matrix is samples by one channel
 * models                                                   model* family* higher_is* citation* unit* needs* revision
 * temperament list                                         name* notes description*
 * temperament rank     INDEX, tuning (repeatable; default  name* mean spread distinct_intervals key_colour
 *                      the catalogue)
 * temperament keys     INDEX, tuning, chords               key* dit; with chords also I ii iii IV V vi vii
 * temperament purity   tuning                              interval* degree error_cents
 *
 * A model that was asked for by name and cannot take the sound is bad input. One that came with "all" or a family is left
 * out, with a warning; in a track its column is NaN.
 */
#ifndef AUDITORY_H
#define AUDITORY_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Functions, options and columns may be added under one version. The structures do not change. */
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
} auditory_result;

/* The AUDITORY_INTERFACE_VERSION that the library was built with. */
int auditory_interface_version(void);

/* The engine for this processor: "baseline", "x86-64-v3" or "x86-64-v4"; NULL if none loads.
 * The environment variable AUDITORY_ENGINE, read on first use, forces one. */
const char *auditory_engine(void);

/* Returns a status. Whatever it is, pass *result to auditory_free; it is NULL only if memory ran out. */
int auditory_call(const auditory_request *request, auditory_result **result);

/* Frees a result and all that it points to. NULL is allowed. */
void auditory_free(auditory_result *result);

#ifdef __cplusplus
}
#endif

#endif
