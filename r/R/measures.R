consonance <- function(sound, rate = attr(sound, "rate"), model = NULL, ...) {
  rows <- as_table(run_on_sound("consonance", sound, rate, list(model = model, ...)))
  if (needs_names(sound, rows)) rows else structure(rows$value, names = rows$model)
}

explain <- function(sound, rate = attr(sound, "rate"), model = NULL, ...) {
  as_table(run_on_sound("explain", sound, rate, list(model = model, ...)))
}

pitch <- function(sound, rate = attr(sound, "rate"), ...) {
  rows <- as_table(run_on_sound("pitch", sound, rate, list(...)))
  if (needs_names(sound, rows)) rows else rows[names(rows) != "sound"]
}

notes <- function(sound, rate = attr(sound, "rate"), ..., output = NULL) {
  as_table(run_on_sound("notes", sound, rate, list(..., output = output)))
}

chords <- function(sound, rate = attr(sound, "rate"), model = NULL, ...) {
  as_table(run_on_sound("chords", sound, rate, list(model = model, ...)))
}

track <- function(sound, rate = attr(sound, "rate"), model = NULL, ...) {
  as_table(run_on_sound("track", sound, rate, list(model = model, ...)))
}

cochleagram <- function(sound, rate = attr(sound, "rate"), ..., output = NULL) {
  reply <- run_on_sound("cochleagram", sound, rate, list(..., output = output))
  if (!is.null(output)) {
    return(invisible(output))
  }

  # The package's class comes last, since S4 methods and all.equal() read only the first.
  structure(
    reply$matrix,
    time_s = reply$columns$time_s,
    centre_hz = reply$columns$centre_hz,
    class = c("matrix", "array", "auditorymodel_cochleagram")
  )
}

signals <- function(sound, rate = attr(sound, "rate"), tap = NULL, ..., output = NULL) {
  reply <- run_on_sound("signals", sound, rate, list(tap = tap, ..., output = output))
  if (!is.null(output)) {
    return(invisible(output))
  }
  structure(reply$matrix, rate = reply$rate, centre_hz = reply$columns$centre_hz)
}

report <- function(sound = NULL, rate = attr(sound, "rate"), ..., output = NULL) {
  sounds <- if (is.null(sound)) list() else sound
  run_on_sound("report", sounds, rate, list(..., output = output))
  invisible(output)
}

models <- function() {
  as_table(run_engine("models"))
}
