tones <- function(chord, ...) {
  as_table(run_engine("tones", c(repeated("chord", sound_texts(chord)), list(...))))
}

synth <- function(chord = NULL, ..., table = NULL, output = NULL) {
  if (is.null(table) && is_table(chord)) {
    return(synth(..., table = chord, output = output))
  }
  options <- list(chord = if (!is.null(chord)) sound_text(chord), ..., output = output)
  if (!is.null(table)) {
    options <- with_table(options, "table", table)
  }
  reply <- run_engine("synth", options)
  if (!is.null(output)) {
    return(invisible(output))
  }
  structure(as.vector(reply$matrix), rate = reply$rate)
}

# In a chord, only digits follow a full stop.
is_table <- function(value) {
  is.list(value) || (is.character(value) && any(grepl("[.][[:alpha:]]{2,}$", value)))
}
