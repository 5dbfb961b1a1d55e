consonance <- function(sound, rate = attr(sound, "rate"), model = "sc", ...) {
  columns <- run_on_sound("consonance", sound, rate, list(model = model, ...))$columns
  structure(columns$value, names = columns$model)
}

pitch <- function(sound, rate = attr(sound, "rate"), ...) {
  as_table(run_on_sound("pitch", sound, rate, list(...)))
}

track <- function(sound, rate = attr(sound, "rate"), model = "sc", ...) {
  as_table(run_on_sound("track", sound, rate, list(model = model, ...)))
}

cochleagram <- function(sound, rate = attr(sound, "rate"), ...) {
  reply <- run_on_sound("cochleagram", sound, rate, list(...))
  structure(reply$matrix, time_s = reply$columns$time_s, centre_hz = reply$columns$centre_hz)
}

signals <- function(sound, rate = attr(sound, "rate"), tap = NULL, ...) {
  reply <- run_on_sound("signals", sound, rate, list(tap = tap, ...))
  structure(reply$matrix, rate = reply$rate, centre_hz = reply$columns$centre_hz)
}

synth <- function(chord, ...) {
  reply <- run_engine("synth", list(chord = sound_text(chord), ...))
  structure(as.vector(reply$matrix), rate = reply$rate)
}

models <- function() {
  as_table(run_engine("models"))
}
