/* Carries one request from R to auditory_call, and its result back. The R code checks the arguments' types. */
#define R_NO_REMAP
#include <R.h>
#include <R_ext/Rdynload.h>
#include <Rinternals.h>
#include <setjmp.h>

#include <auditory.h>

/* R answers an interrupt or an error with a long jump, which must not cross the engine's frames. The jump is caught
 * here, and resumed once the engine has returned. */
typedef struct interruption {
    SEXP show_progress;
    SEXP continuation;
    int is_pending;
    jmp_buf landing;
} interruption;

static SEXP give_r_a_turn(void *show_progress)
{
    R_CheckUserInterrupt();
    SEXP share = PROTECT(Rf_ScalarReal(auditory_progress()));
    SEXP call = PROTECT(Rf_lang2(show_progress, share));
    Rf_eval(call, R_BaseEnv);
    UNPROTECT(2);
    return R_NilValue;
}

static void catch_jump(void *context, Rboolean is_jumping)
{
    interruption *state = context;
    if (is_jumping) {
        state->is_pending = 1;
        longjmp(state->landing, 1);
    }
}

static int should_stop(void *context)
{
    interruption *state = context;
    if (state->is_pending) {
        return 1;
    }
    if (setjmp(state->landing)) {
        return 1;
    }
    R_UnwindProtect(give_r_a_turn, state->show_progress, catch_jump, state, state->continuation);
    return 0;
}

static const char *const *to_utf8(SEXP strings)
{
    R_xlen_t count = XLENGTH(strings);
    const char **texts = (const char **)R_alloc(count, sizeof *texts);
    for (R_xlen_t i = 0; i < count; i++) {
        texts[i] = Rf_translateCharUTF8(STRING_ELT(strings, i));
    }
    return texts;
}

/* Time runs along a matrix's longer side. */
static void set_samples(auditory_request *request, SEXP samples)
{
    R_xlen_t count = XLENGTH(samples);
    const double *doubles = REAL_RO(samples);
    float *floats = (float *)R_alloc(count, sizeof *floats);
    for (R_xlen_t i = 0; i < count; i++) {
        floats[i] = (float)doubles[i];
    }

    int64_t rows = Rf_isMatrix(samples) ? Rf_nrows(samples) : count;
    int64_t columns = Rf_isMatrix(samples) ? Rf_ncols(samples) : 1;
    int is_frame_a_row = rows >= columns;
    request->samples = floats;
    request->frames = is_frame_a_row ? rows : columns;
    request->channels = is_frame_a_row ? columns : rows;
    request->frame_stride = is_frame_a_row ? 1 : rows;
    request->channel_stride = is_frame_a_row ? rows : 1;
}

static SEXP from_texts(const char *const *texts, int64_t count)
{
    SEXP strings = PROTECT(Rf_allocVector(STRSXP, count));
    for (int64_t i = 0; i < count; i++) {
        SET_STRING_ELT(strings, i, texts[i] ? Rf_mkCharCE(texts[i], CE_UTF8) : NA_STRING);
    }
    UNPROTECT(1);
    return strings;
}

static SEXP from_column(const auditory_column *column)
{
    if (column->texts) {
        return from_texts(column->texts, column->length);
    }
    SEXP numbers = Rf_allocVector(REALSXP, column->length);
    double *values = REAL(numbers);
    for (int64_t i = 0; i < column->length; i++) {
        values[i] = ISNAN(column->numbers[i]) ? NA_REAL : column->numbers[i];
    }
    return numbers;
}

static SEXP from_columns(const auditory_result *result)
{
    SEXP columns = PROTECT(Rf_allocVector(VECSXP, result->column_count));
    SEXP names = PROTECT(Rf_allocVector(STRSXP, result->column_count));
    for (int64_t i = 0; i < result->column_count; i++) {
        SET_VECTOR_ELT(columns, i, from_column(&result->columns[i]));
        SET_STRING_ELT(names, i, Rf_mkCharCE(result->columns[i].name, CE_UTF8));
    }
    Rf_setAttrib(columns, R_NamesSymbol, names);
    UNPROTECT(2);
    return columns;
}

/* The engine stores row after row, and R column after column. */
static SEXP from_matrix(const auditory_result *result)
{
    int64_t rows = result->matrix_rows;
    int64_t columns = result->matrix_columns;
    SEXP matrix = Rf_allocMatrix(REALSXP, (int)rows, (int)columns);
    double *values = REAL(matrix);
    for (int64_t row = 0; row < rows; row++) {
        for (int64_t column = 0; column < columns; column++) {
            values[column * rows + row] = result->matrix[row * columns + column];
        }
    }
    return matrix;
}

static SEXP from_result(void *context)
{
    const auditory_result *result = context;
    const char *names[] = {"error", "warnings", "columns", "matrix", "rate", ""};
    SEXP reply = PROTECT(Rf_mkNamed(VECSXP, names));
    SET_VECTOR_ELT(reply, 0, from_texts(&result->error, result->error ? 1 : 0));
    SET_VECTOR_ELT(reply, 1, from_texts(result->warnings, result->warning_count));
    SET_VECTOR_ELT(reply, 2, from_columns(result));
    SET_VECTOR_ELT(reply, 3, from_matrix(result));
    SET_VECTOR_ELT(reply, 4, Rf_ScalarReal(result->matrix_rate_hz));
    UNPROTECT(1);
    return reply;
}

static void free_result(void *result)
{
    auditory_free(result);
}

static SEXP call_engine(SEXP function, SEXP names, SEXP values, SEXP samples, SEXP rate_hz, SEXP show_progress)
{
    interruption state = {.show_progress = show_progress, .continuation = PROTECT(R_MakeUnwindCont())};
    auditory_request request = {
        .function = to_utf8(function)[0],
        .option_count = XLENGTH(names),
        .option_names = to_utf8(names),
        .option_values = to_utf8(values),
        .should_stop = should_stop,
        .context = &state,
    };
    if (!Rf_isNull(samples)) {
        set_samples(&request, samples);
        request.rate_hz = Rf_asReal(rate_hz);
    }

    auditory_result *result = NULL;
    auditory_call(&request, &result);
    if (state.is_pending) {
        auditory_free(result);
        R_ContinueUnwind(state.continuation);
    }
    UNPROTECT(1);
    if (!result) {
        Rf_error("The engine ran out of memory.");
    }
    return R_ExecWithCleanup(from_result, result, free_result, result);
}

void R_init_auditorymodel(DllInfo *library)
{
    /* A cast through void (*)(void) tells the compiler that the change of type is meant. */
    static const R_CallMethodDef routines[] = {
        {"call_engine", (DL_FUNC)(void (*)(void))call_engine, 6},
        {NULL, NULL, 0},
    };
    R_registerRoutines(library, NULL, routines, NULL, NULL);
    R_useDynamicSymbols(library, FALSE);
    R_forceSymbols(library, TRUE);
}
