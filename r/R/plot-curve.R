interval_label <- "Interval (cents)"

draw_curves <- function(curves, user) {
  draw_curve <- function(model, user) {
    rows <- curves[curves$model == model, ]
    if (is.null(rows[["smoothed"]])) {
      return(draw_model_series(rows$cents, rows$value, user, model))
    }
    faint <- utils::modifyList(user, list(col = "grey70"))
    draw_model_series(rows$cents, rows$value, faint, model)
    line <- utils::modifyList(list(col = series_colours[1], lwd = 2), user)
    graphics::lines(rows$cents, rows$smoothed, col = line$col, lwd = line$lwd)
  }
  draw_panels(unique(curves$model), draw_curve, user, interval_label)
}

# Each point is named by the simple ratio that it is near.
draw_extrema <- function(extrema, user) {
  draw_points <- function(model, user) {
    rows <- extrema[extrema$model == model, ]
    xlim <- grDevices::extendrange(extrema$cents, f = 0.02)
    ylim <- grDevices::extendrange(rows$value, f = c(0.05, 0.2))
    draw_model_series(rows$cents, rows$value, user, model, type = "p", xlim = xlim, ylim = ylim)
    graphics::text(rows$cents, rows$value, rows$near, pos = 3, cex = 0.75, xpd = NA)
  }
  draw_panels(unique(extrema$model), draw_points, user, interval_label)
}

draw_triads <- function(triads, user) {
  draw_surface <- function(model, user) {
    old <- widen_right_margin()
    on.exit(graphics::par(old))
    rows <- triads[triads$model == model, ]
    cents <- sort(unique(c(rows$cents, rows$cents_2)))
    cells <- cbind(match(rows$cents, cents), match(rows$cents_2, cents))

    # The rows hold half of the surface, since the two tones can change places.
    surface <- matrix(NA_real_, length(cents), length(cents))
    surface[rbind(cells, cells[, 2:1])] <- rows$value
    draw_heat(
      cents, cents, surface, user, value_label(model), finite_range(surface),
      main = model, ylab = "Second interval (cents)"
    )
  }
  ids <- unique(triads$model)
  draw_panels(ids, draw_surface, user, "First interval (cents)", floor(sqrt(length(ids) + 1)))
}
