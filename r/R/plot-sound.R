cochleagram_range_db <- 60
most_drawn_frames <- 2000

draw_track <- function(frames, user) {
  draw_measure <- function(name, user) {
    switch(name,
      level_db = draw_level(frames$time_s, frames$level_db, user),
      pitch_hz = draw_pitch(frames$time_s, frames$pitch_hz, user),
      draw_model_series(frames$time_s, frames[[name]], user, name)
    )
  }
  measures <- setdiff(names(Filter(is.numeric, frames)), "time_s")
  draw_panels(measures, draw_measure, user, "Time (s)")
}

# Without room around a steady level or pitch, the axis would magnify its last digits.
draw_level <- function(time_s, level_db, user) {
  ylim <- finite_range(level_db) + c(-3, 3)
  draw_series(time_s, level_db, user, main = "level", ylab = "dB SPL", ylim = ylim)
}

# A line would join the jumps from note to note, and hide a frame that stands alone.
draw_pitch <- function(time_s, pitch_hz, user) {
  ylim <- finite_range(pitch_hz) * 2^(c(-1, 1) / 12)
  draw_series(
    time_s, pitch_hz, user,
    main = "pitch", ylab = "Hz", ylim = ylim, type = "p", cex = 0.3
  )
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
