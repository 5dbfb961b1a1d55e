# S4 methods for data frames, such as DBI's, then take these too.
setOldClass(c("auditorymodel_table", "data.frame"))

plot.auditorymodel_table <- function(x, y, ...) {
  draw <- picture_of(x)
  if (!missing(y) || is.null(draw)) {
    return(NextMethod())
  }

  # A condition that is NA selects a row of NA.
  rows <- x[rowSums(!is.na(x)) > 0, ]
  if (nrow(rows) == 0) {
    refuse("The result has no rows to draw.")
  }
  draw(rows, list(...))
  invisible(x)
}

# The columns decide, so a subset of the rows is drawn, and a few columns are a plain data frame.
picture_of <- function(table) {
  has <- function(...) all(c(...) %in% names(table))
  if (has("cents", "ratio", "model", "value")) {
    return(if (has("cents_2")) draw_triads else if (has("near")) draw_extrema else draw_curves)
  }
  pictures <- list(
    list(draw = draw_track, columns = c("time_s", "level_db", "pitch_hz")),
    list(draw = draw_piano_roll, columns = c("start_s", "end_s", "midi", "note")),
    list(draw = draw_chords, columns = c("start_s", "end_s", "midi", "notes")),
    list(draw = draw_agreement, columns = c("model_a", "model_b", "spearman")),
    list(
      draw = draw_disagreement,
      columns = c("sound", "kindest", "kindest_rank", "harshest", "harshest_rank")
    ),
    list(draw = draw_ranking, columns = c("model", "rank", "sound")),
    list(
      draw = draw_leaderboard,
      columns = c("model", "pearson", "pearson_low", "pearson_high", "family", "ceiling")
    )
  )
  Find(function(picture) has(picture$columns), pictures)$draw
}

plot.auditorymodel_cochleagram <- function(x, y, ...) {
  if (!missing(y)) {
    return(NextMethod())
  }
  draw_cochleagram(x, list(...))
  invisible(x)
}

print.auditorymodel_cochleagram <- function(x, ...) {
  print(unclass(x), ...)
  invisible(x)
}

# Once its rows are channels, it cannot be drawn as a cochleagram.
t.auditorymodel_cochleagram <- function(x) {
  t(unclass(x))
}
