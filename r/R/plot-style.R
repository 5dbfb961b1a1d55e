# Okabe and Ito's colours, which colour-blind readers can tell apart.
series_colours <- c("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9")
grid_colour <- "grey90"
colour_bar_lines <- 5.5

# Even in lightness, so they also read in grey.
heat_colours <- function() {
  grDevices::hcl.colors(256, "inferno")
}

# Calls a function of base graphics. The user's arguments win over the picture's own.
draw_with <- function(draw, user, ...) {
  style <- list(las = 1, font.main = 1, cex.main = 1.1, ...)
  do.call(draw, c(style[setdiff(names(style), names(user))], user), quote = TRUE)
}

# Draws a panel for each item. A single one keeps the user's layout and margins.
# The top row is `top_height` times as tall as each of the others.
draw_panels <- function(items, draw_panel, user, xlab, columns = ceiling(length(items) / 6),
                        top_height = 1) {
  shared <- utils::modifyList(list(xlab = xlab), user)
  if (length(items) == 1) {
    return(draw_panel(items, shared))
  }
  old <- graphics::par(c("mfrow", "cex", "mar", "oma", "mgp", "tcl"))
  on.exit(graphics::par(old))
  rows <- ceiling(length(items) / columns)
  places <- matrix(seq_len(rows * columns), rows, byrow = TRUE)
  graphics::layout(places, heights = c(top_height, rep(1, rows - 1)))
  graphics::par(mar = c(2, 4.2, 2, 1), mgp = c(3, 0.6, 0), tcl = -0.3)
  graphics::par(oma = c(2, 0, if (is.null(user[["main"]])) 0 else 2, 0))
  for (item in items) {
    draw_panel(item, utils::modifyList(user, list(main = NULL, xlab = "")))
  }
  graphics::title(xlab = shared[["xlab"]], outer = TRUE, line = 0.5)
  graphics::title(main = shared[["main"]], outer = TRUE)
}

draw_series <- function(x, y, user, ..., type = "l", ylim = roomy_range(y)) {
  draw_grid_lines <- function() graphics::grid(col = grid_colour, lty = 1)
  draw_with(
    function(...) graphics::plot(x, y, ..., panel.first = draw_grid_lines()),
    user,
    type = type, ylim = ylim, col = series_colours[1], lwd = 1.5, pch = 19, bty = "l", ...
  )
}

draw_model_series <- function(x, y, user, model, ...) {
  draw_series(x, y, user, main = model, ylab = value_label(model), ...)
}

channel_numbers <- function(rows) {
  if (is.null(rows[["channel"]])) rep(1, nrow(rows)) else rows$channel
}

# The colour of each row.
channel_colours <- function(rows, user) {
  channel <- channel_numbers(rows)
  rep_len(if (is.null(user[["col"]])) series_colours else user[["col"]], max(channel))[channel]
}

draw_channel_legend <- function(rows, colours) {
  shown <- which(!duplicated(rows[["channel"]]))
  if (length(shown) > 1) {
    graphics::legend(
      "bottomright", paste("Channel", rows$channel[shown]),
      fill = colours[shown], border = NA, bty = "n", horiz = TRUE, inset = c(0, 1), xpd = TRUE
    )
  }
}

has_values <- function(column) {
  is.numeric(column) && !all(is.na(column))
}

# A panel without any value is drawn empty.
finite_range <- function(values) {
  values <- values[is.finite(values)]
  if (length(values) == 0) c(0, 1) else range(values)
}

# Without room around a steady value, the axis would magnify its last digits.
roomy_range <- function(values) {
  limits <- finite_range(values)
  range(limits, mean(limits) * c(0.95, 1.05))
}

# Which way is up; for a quantity such as loudness, its unit.
value_label <- function(model) {
  catalogue <- models()
  entry <- catalogue[match(sub("@.*", "", model), catalogue$model), ]
  if (entry$family %in% "sound-quality" && entry$unit != "none") {
    return(entry$unit)
  }
  switch(entry$higher_is, consonant = "Consonance", dissonant = "Dissonance", "")
}

# The size of type at which some labels fit side by side on most of the figure.
label_size <- function(count) {
  min(1, 0.65 * min(graphics::par("fin")) / count / graphics::par("csi"))
}

# The lines of margin that the longest of some labels needs.
lines_for <- function(labels, size) {
  max(graphics::strwidth(labels, "inches", cex = size)) / graphics::par("csi") + 1.5
}

# Labels the positions 1, 2 and so on of an axis.
label_rows <- function(side, labels, size, line = -0.5) {
  graphics::axis(
    side, seq_along(labels), labels,
    tick = FALSE, las = 2, line = line, hadj = 1, cex.axis = size, gap.axis = -1
  )
}
