library(auditorymodel)

# The strings on the page, from an uncompressed PDF. Drawing must leave the layout as it was.
drawn_text <- function(drawing) {
  path <- tempfile()
  grDevices::pdf(path, compress = FALSE, useKerning = FALSE)
  settings <- c("mfrow", "mar", "oma", "mgp", "cex", "las")
  before <- par(settings)
  force(drawing)
  stopifnot(identical(par(settings), before))
  grDevices::dev.off()
  lines <- grep(" Tj$", readLines(path, warn = FALSE), value = TRUE, useBytes = TRUE)
  gsub("^[^(]*[(]|[)] Tj$|\\\\", "", lines)
}

shows <- function(drawing, ...) all(c(...) %in% drawn_text(drawing))

options(warn = 2)
two <- c("sethares", "harmonicity")
sweep <- function(...) curve(base = 440, timbre = "harmonics:6", model = two, ...)
dyads <- sweep(step = 20)
frames <- track(c(synth("A3", duration = 0.5), numeric(22050)), 44100)
stereo <- track(cbind(synth("A3"), synth("E4")), 44100, channel = "each")
disputed <- compare("intervals", c(two, "huron"), show = "disagreement")
levels <- cochleagram("A4", duration = 0.1)
ratings <- list(chord = c("C4 G4", "C4 E4", "C4 F#4", "C4 C#4"), rating = c(6, 5, 3, 1))
scores <- evaluate(ratings, two)
pairs <- compare(ratings, two)
score <- tempfile(fileext = ".krn")
writeLines(c("**kern", "*M4/4", "=1", "2B 2d 2g", "2r", "=2", "1c 1e 1g", "*-"), score)
cadence <- chords(score, model = two)

stopifnot(
  "curves" = shows(plot(dyads), two, "Dissonance", "Consonance"),
  "smoothed curves" = shows(plot(sweep(step = 20, smooth = 40)), "Interval (cents)"),
  "extrema" = shows(plot(sweep(extrema = TRUE)), "3/2"),
  "triads" = shows(plot(sweep(step = 200, triads = TRUE)), "Second interval (cents)"),
  "a track" = shows(plot(frames), "Time (s)", "level", "pitch", "sc"),
  "a track's silence" = shows(plot(frames[is.na(frames$pitch_hz), ]), "pitch"),
  "a track's channels" = shows(plot(stereo), "Channel 1", "Channel 2"),
  "have no panel" = !shows(plot(stereo), "channel"),
  "a row of NA is left out" = shows(plot(cadence[c(NA, TRUE), ]), "E4"),
  "a quantity has its unit" = shows(plot(track("A4", model = "loudness")), "sone"),
  "notes" = shows(plot(notes("A3 E4")), "Time (s)", "A3", "E4"),
  "chords" = shows(plot(cadence), "Time (s)", "B3", "E4", two),
  "chords without models" = shows(plot(cadence[1:4]), "Time (s)", "B3", "E4"),
  "a cochleagram" = shows(plot(levels), "Centre frequency (Hz)", "1k"),
  "a comparison" = shows(plot(pairs), two, sprintf("%.2f", pairs$spearman)),
  "a ranking" = shows(plot(compare(ratings, two, show = "ranking")), two, ratings$chord),
  "a disagreement" = shows(plot(disputed), disputed$sound, disputed$kindest, disputed$harshest),
  "a leaderboard" = shows(plot(scores), two, sprintf("%.2f", scores$pearson))
)

one_curve <- dyads[dyads$model == two[1], ]
for (result in list(dyads, one_curve, frames, cadence, levels, pairs, scores)) {
  stopifnot("labels can be given" = shows(plot(result, main = "Mine", xlab = "X"), "Mine", "X"))
}

plain_frames <- as.data.frame(frames)
plain_levels <- unclass(levels)
printed <- function(value) utils::capture.output(print(value))
draws_alike <- function(a, b) identical(drawn_text(a), drawn_text(b))
stopifnot(
  is.data.frame(frames),
  identical(class(plain_frames), "data.frame"),
  identical(printed(frames), printed(plain_frames)),
  draws_alike(plot(sc ~ time_s, frames), plot(sc ~ time_s, plain_frames)),
  draws_alike(plot(frames[c("time_s", "sc")]), plot(plain_frames[c("time_s", "sc")])),
  draws_alike(plot(dyads[c("cents", "value")]), with(dyads, plot(cents, value))),
  is.matrix(levels),
  identical(printed(levels), printed(plain_levels)),
  identical(levels[1:3, ], plain_levels[1:3, ]),
  identical(t(levels), t(plain_levels)),
  identical(unclass(levels - 10), plain_levels - 10),
  identical(as.data.frame(levels), as.data.frame(plain_levels)),
  draws_alike(image(levels), image(plain_levels))
)

holder <- methods::setClass("holder", slots = c(frames = "data.frame", levels = "matrix"))
stopifnot(
  "S4 takes them" = isS4(holder(frames = frames, levels = levels)),
  "the numbers compare" = isTRUE(all.equal(levels, plain_levels, check.attributes = FALSE))
)
