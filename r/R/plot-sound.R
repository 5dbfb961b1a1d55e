cochleagram_range_db <- 60
most_drawn_frames <- 2000

draw_track <- function(frames, user) {
  frames <- frames[order(frames$time_s), ]
  colours <- channel_colours(frames, user)
  channels <- split(seq_along(colours), channel_numbers(frames))
  draw_measure <- function(name, user) {
    x <- frames$time_s
    y <- frames[[name]]
    empty <- utils::modifyList(user, list(type = "n"))
    switch(name,
      level_db = draw_series(x, y, empty, main = "level", ylab = "dB SPL"),
      pitch_hz = draw_series(x, y, empty, main = "pitch", ylab = "Hz"),
      draw_model_series(x, y, empty, name)
    )

    # A line would join the pitch's jumps from note to note, and hide a frame that stands alone.
    marks <- list(type = if (name == "pitch_hz") "p" else "l", lwd = 1.5, pch = 19, cex = 0.3)
    marks <- utils::modifyList(marks, user[intersect(names(user), c(names(marks), "lty"))])
    for (rows in channels) {
      do.call(graphics::lines, c(list(x[rows], y[rows], col = colours[rows]), marks))
    }
    if (name == "level_db") {
      draw_channel_legend(frames, colours)
    }
  }
  measures <- union(c("level_db", "pitch_hz"), names(Filter(has_values, frames)))
  undrawn <- c("time_s", "pitch_strength", "channel")
  draw_panels(setdiff(measures, undrawn), draw_measure, user, "Time (s)")
}

draw_cochleagram <- function(levels_db, user) {
  old <- widen_right_margin()
  on.exit(graphics::par(old))
  time_s <- attr(levels_db, "time_s")
  centre_hz <- attr(levels_db, "centre_hz")

  # Devices limit the width of a raster, so the power of a long sound's frames is averaged.
  frames_per_block <- ceiling(length(time_s) / most_drawn_frames)
  block <- ceiling(seq_along(time_s) / frames_per_block)
  blocks_db <- 10 * log10(rowsum(10^(levels_db / 10), block) / tabulate(block))

  channels <- seq_along(centre_hz)
  zlim <- finite_range(blocks_db)[2] - c(cochleagram_range_db, 0)
  draw_heat(
    time_s[!duplicated(block)], channels, blocks_db, user, "Level (dB)", zlim,
    xlab = "Time (s)", ylab = "Centre frequency (Hz)", yaxt = "n"
  )
  ticks_hz <- grDevices::axisTicks(log10(range(centre_hz)), log = TRUE, nint = 8)
  labels <- ifelse(ticks_hz < 1000, ticks_hz, paste0(ticks_hz / 1000, "k"))
  graphics::axis(2, stats::approx(centre_hz, channels, ticks_hz)$y, labels, las = 1)
}
