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

  channel <- if (is.null(rows[["channel"]])) 1 else rows$channel
  colours <- rep_len(if (is.null(user[["col"]])) series_colours else user[["col"]], max(channel))
  graphics::rect(
    rows$start_s, rows$midi - 0.45, rows$end_s, rows$midi + 0.45,
    col = grDevices::adjustcolor(colours[channel], 0.85), border = "white", lwd = 0.3
  )
  shown <- unique(channel)
  if (length(shown) > 1) {
    graphics::legend(
      "bottomright", paste("Channel", shown),
      fill = colours[shown], border = NA, bty = "n", horiz = TRUE, inset = c(0, 1), xpd = TRUE
    )
  }
}
