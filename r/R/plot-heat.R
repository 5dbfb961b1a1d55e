# Draws a matrix in colours, with their scale in the right margin. Values beyond zlim are clipped.
draw_heat <- function(x, y, z, user, label, zlim, col = heat_colours(), ...) {
  scale <- utils::modifyList(list(zlim = zlim, col = col), user)
  clipped <- pmin(pmax(z, scale$zlim[1]), scale$zlim[2])
  draw_with(
    function(...) graphics::image(x, y, clipped, ...),
    user,
    zlim = zlim, col = col, useRaster = is_even(x) && is_even(y) && !anyNA(z), ...
  )
  graphics::box()
  draw_colour_bar(scale$zlim, scale$col, label)
}

is_even <- function(positions) {
  steps <- diff(positions)
  length(steps) > 0 && isTRUE(all.equal(steps, rep(steps[1], length(steps))))
}

draw_colour_bar <- function(zlim, colours, label) {
  right <- graphics::grconvertX(1, "npc", "inches")
  x <- graphics::grconvertX(right + graphics::par("csi") * c(0.6, 1.4), "inches")
  y <- graphics::grconvertY(0:1, "npc")
  graphics::rasterImage(as.matrix(rev(colours)), x[1], y[1], x[2], y[2], xpd = NA)
  ticks <- pretty(zlim)
  ticks <- ticks[ticks >= zlim[1] & ticks <= zlim[2]]
  at <- y[1] + diff(y) * (ticks - zlim[1]) / diff(zlim)
  graphics::axis(4, at, format(ticks, trim = TRUE), pos = x[2], las = 1, lwd = 0, lwd.ticks = 1)
  graphics::mtext(label, side = 4, line = colour_bar_lines - 1.3, cex = graphics::par("cex"))
}

# Makes room for the colour bar, and gives the parameters to restore.
widen_right_margin <- function() {
  graphics::par(mar = replace(graphics::par("mar"), 4, colour_bar_lines))
}

# Draws a matrix as it prints, with its names, and with its numbers where they fit.
draw_grid <- function(cells, user, label, zlim, col, format) {
  size <- label_size(max(dim(cells)))
  label_lines <- c(lines_for(colnames(cells), size), lines_for(rownames(cells), size))
  old <- graphics::par(mar = c(label_lines, 3, colour_bar_lines))
  on.exit(graphics::par(old))
  z <- t(cells[rev(seq_len(nrow(cells))), , drop = FALSE])
  x <- seq_len(nrow(z))
  y <- seq_len(ncol(z))
  draw_heat(
    c(0, x) + 0.5, c(0, y) + 0.5, z, user, label, zlim, col,
    axes = FALSE, xlab = "", ylab = ""
  )
  label_rows(1, rownames(z), size)
  label_rows(2, colnames(z), size)

  numbers <- ifelse(is.na(z), "", sprintf(format, z))
  needed_inches <- c(1.25 * max(graphics::strwidth(numbers, "inches")), graphics::par("csi"))
  number_size <- min(1, graphics::par("pin") / dim(z) / needed_inches)
  if (number_size > 0.5) {
    scale <- utils::modifyList(list(zlim = zlim, col = col), user)
    ink <- ink_on(z, scale$zlim, scale$col)
    graphics::text(row(z), col(z), numbers, cex = number_size, col = ink)
  }
}

# Black or white, whichever can be read on each value's colour.
ink_on <- function(values, zlim, colours) {
  breaks <- seq(zlim[1], zlim[2], length.out = length(colours) + 1)
  behind <- grDevices::col2rgb(colours[findInterval(values, breaks, all.inside = TRUE)])
  brightness <- colSums(behind * c(0.30, 0.59, 0.11))
  ifelse(brightness < 128, "white", "black")
}
