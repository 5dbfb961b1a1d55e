most_ranked_sounds <- 30
longest_name <- 24

draw_agreement <- function(pairs, user) {
  ids <- unique(c(pairs$model_a, pairs$model_b))
  cells <- matrix(NA_real_, length(ids), length(ids), dimnames = list(ids, ids))
  diag(cells) <- 1
  cells[cbind(pairs$model_a, pairs$model_b)] <- pairs$spearman
  cells[cbind(pairs$model_b, pairs$model_a)] <- pairs$spearman
  user <- utils::modifyList(list(main = "Agreement between the models"), user)
  colours <- grDevices::hcl.colors(255, "RdBu")
  draw_grid(two_places(cells), user, "Spearman correlation", c(-1, 1), colours, "%.2f")
}

# Of many sounds, those are shown that the models place furthest apart.
draw_ranking <- function(ranking, user) {
  in_order <- function(names) factor(names, unique(names))
  ranks <- tapply(ranking$rank, list(in_order(ranking$sound), in_order(ranking$model)), mean)
  dispute <- apply(ranks, 1, function(one) diff(range(one, na.rm = TRUE)))
  shown <- ranks[utils::head(order(-dispute), most_ranked_sounds), , drop = FALSE]
  shown <- shown[order(rowMeans(shown, na.rm = TRUE)), , drop = FALSE]
  rownames(shown) <- short_names(rownames(shown))

  main <- if (nrow(shown) < nrow(ranks)) "The most disputed sounds" else "Each model's ranking"
  user <- utils::modifyList(list(main = main), user)
  zlim <- c(1, max(2, ranking$rank))
  draw_grid(shown, user, "Rank (1 is most consonant)", zlim, rev(heat_colours()), "%g")
}

short_names <- function(names) {
  sub(sprintf("^.{4,}(.{%d})$", longest_name - 3), "...\\1", names)
}

# Each sound's line runs from the family that ranks it best to the one that ranks it worst.
draw_disagreement <- function(sounds, user) {
  sounds <- utils::head(sounds, most_ranked_sounds)
  labels <- rev(short_names(sounds$sound))
  size <- label_size(nrow(sounds))
  old <- graphics::par(mar = c(4.5, lines_for(labels, size), 3, 1))
  on.exit(graphics::par(old))
  y <- rev(seq_len(nrow(sounds)))
  ranks <- c(sounds$kindest_rank, sounds$harshest_rank)
  draw_spans <- function() {
    graphics::segments(sounds$kindest_rank, y, sounds$harshest_rank, y, col = "grey70")
  }
  draw_with(
    function(...) graphics::plot(ranks, c(y, y), ..., panel.first = draw_spans()),
    user,
    xlim = grDevices::extendrange(ranks, f = 0.3), ylim = range(y) + c(-0.5, 0.5),
    pch = 19, col = rep(series_colours[1:2], each = length(y)), yaxt = "n", bty = "n", ylab = "",
    main = "The kindest and the harshest family", xlab = "Mean rank (1 is most consonant)"
  )
  graphics::text(
    ranks, c(y, y), c(sounds$kindest, sounds$harshest),
    pos = rep(c(2, 4), each = length(y)), cex = 0.8 * size, xpd = NA
  )
  label_rows(2, labels, size)
}

draw_leaderboard <- function(scores, user) {
  scores <- scores[order(scores$pearson, na.last = FALSE), ]
  size <- label_size(nrow(scores))
  old <- graphics::par(mar = c(4.5, lines_for(scores$model, size), 4, 3.5))
  on.exit(graphics::par(old))
  y <- seq_len(nrow(scores))
  families <- unique(models()$family)
  colours <- rep_len(series_colours, length(families))[match(scores$family, families)]

  draw_guides <- function() {
    graphics::abline(h = y, col = grid_colour)
    graphics::abline(v = 0, col = "grey60")
    graphics::abline(v = scores$ceiling[1], lty = 2)
    graphics::segments(scores$pearson_low, y, scores$pearson_high, y, col = colours, lwd = 2)
  }
  draw_with(
    function(...) graphics::plot(scores$pearson, y, ..., panel.first = draw_guides()),
    user,
    xlim = c(min(0, scores$pearson, scores$pearson_low, na.rm = TRUE), 1),
    ylim = range(y) + c(-0.5, 0.5),
    pch = 19, col = colours, yaxt = "n", yaxs = "i", bty = "n", ylab = "",
    xlab = "Correlation with the listeners (Pearson, 95 % interval)"
  )

  label_rows(2, scores$model, size)
  label_rows(4, sprintf("%.2f", two_places(scores$pearson)), size, line = 2 * size)
  draw_family_legend(scores, colours)
}

draw_family_legend <- function(scores, colours) {
  entries <- data.frame(name = rev(scores$family), colour = rev(colours), pch = 19, lty = 0)
  entries <- unique(entries)
  if (!is.na(scores$ceiling[1])) {
    entries <- rbind(entries, list("noise ceiling", "black", NA, 2))
  }
  graphics::legend(
    graphics::grconvertX(0.5, "nfc"), graphics::grconvertY(1, "npc"), entries$name,
    col = entries$colour, pch = entries$pch, lty = entries$lty,
    ncol = min(4, nrow(entries)), xjust = 0.5, yjust = 0, cex = 0.8, bty = "n", xpd = NA
  )
}

# Adding zero turns the -0 that rounding may leave into 0.
two_places <- function(values) {
  round(values, 2) + 0
}
