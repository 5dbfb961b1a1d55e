chord_columns <- c("channel", "start_s", "end_s", "midi", "notes", "name", "measure", "beat")

draw_chords <- function(rows, user) {
  draw_measure <- function(name, user) {
    if (name == "notes") draw_piano_roll(notes_of(rows), user) else draw_steps(rows, name, user)
  }
  models <- setdiff(names(Filter(has_values, rows)), chord_columns)
  draw_panels(c("notes", models), draw_measure, user, "Time (s)", top_height = 2.5)
}

# A row for each note of each chord.
notes_of <- function(rows) {
  keys <- strsplit(as.character(rows$midi), " ")
  each <- rows[rep(seq_along(keys), lengths(keys)), ]
  each$midi <- as.numeric(unlist(keys))
  each$note <- unlist(strsplit(rows$notes, " "))
  each
}

draw_steps <- function(rows, model, user) {
  values <- rows[[model]]
  draw_model_series(c(rows$start_s, rows$end_s), c(values, values), user, model, type = "n")
  colours <- channel_colours(rows, user)
  graphics::segments(rows$start_s, values, rows$end_s, values, col = colours, lwd = 1.5)

  # No riser crosses a rest.
  before <- which(rows$end_s[-nrow(rows)] == rows$start_s[-1])
  changes_s <- rows$end_s[before]
  graphics::segments(changes_s, values[before], changes_s, values[before + 1], colours[before])
}

draw_piano_roll <- function(rows, user) {
  # The result's own names mark the axis, since they follow its A4.
  keys <- sort(tapply(rows$midi, rows$note, stats::median))
  margin <- max(1.5, (12 - diff(range(rows$midi))) / 2)
  draw_with(
    function(...) graphics::plot(range(rows$start_s, rows$end_s), range(rows$midi), ...),
    user,
    type = "n", ylim = range(rows$midi) + c(-margin, margin),
    xlab = "Time (s)", ylab = "Note", yaxt = "n", bty = "l"
  )
  graphics::abline(h = keys, col = grid_colour)
  graphics::axis(2, keys, names(keys), las = 1, cex.axis = 0.8)

  colours <- channel_colours(rows, user)
  graphics::rect(
    rows$start_s, rows$midi - 0.45, rows$end_s, rows$midi + 0.45,
    col = grDevices::adjustcolor(colours, 0.85), border = "white", lwd = 0.3
  )
  draw_channel_legend(rows, colours)
}
