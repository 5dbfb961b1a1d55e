# S4 methods for data frames, such as DBI's, then take these too.
setOldClass(c("auditorymodel_table", "data.frame"))

plot.auditorymodel_table <- function(x, y, ...) {
  draw <- picture_of(x)
  if (!missing(y) || is.null(draw)) {
    return(NextMethod())
  }
  if (nrow(x) == 0) {
    refuse("The result has no rows to draw.")
  }
  draw(x, list(...))
  invisible(x)
}

# The columns decide, so a subset of the rows is drawn, and a few columns are a plain data frame.
picture_of <- function(table) {
  has <- function(...) all(c(...) %in% names(table))
  if (has("cents", "ratio", "model", "value")) {
    return(if (has("cents_2")) draw_triads else if (has("near")) draw_extrema else draw_curves)
  }
  if (has("time_s", "level_db", "pitch_hz")) {
    return(draw_track)
  }
  if (has("model_a", "model_b", "spearman")) {
    return(draw_agreement)
  }
  if (has("model", "rank", "sound")) {
    return(draw_ranking)
  }
  if (has("model", "pearson", "pearson_low", "pearson_high", "family", "ceiling")) {
    return(draw_leaderboard)
  }
  NULL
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
