library(auditorymodel)

tone <- function(frequency_hz) 0.4 * sin(2 * pi * frequency_hz * (0:44099) / 44100)
same <- function(a, b) isTRUE(all.equal(a, b, tolerance = 1e-6))
left <- tone(440)
right <- tone(470)
stereo <- cbind(left, right)
mixed <- consonance((left + right) / 2, 44100)

stopifnot(
  "MIDI keys are notes" = same(consonance(c(60, 64, 67)), consonance("C4 E4 G4")),
  "integer keys are notes" = same(consonance(60:61), consonance("C4 C#4")),
  "models name the values" =
    identical(names(consonance("Cmaj", model = c("sc", "hutchinson"))), c("sc", "hutchinson")),
  "channels are mixed" = same(consonance(stereo, 44100), mixed),
  "channels may be rows" = same(consonance(t(stereo), 44100), mixed),
  "a channel is chosen" = same(consonance(stereo, 44100, channel = 2), consonance(right, 44100)),
  "each channel has a row" =
    same(consonance(stereo, 44100, channel = "each")$value[2], unname(consonance(right, 44100))),
  "a row is chosen" = same(consonance(t(stereo), 44100, channel = 2), consonance(right, 44100)),
  "a sine has its pitch" = abs(pitch(left, 44100)$frequency_hz - 440) < 1,
  "integers are samples" = pitch(as.integer(left * 32767), 44100L)$note == "A4",
  "synth keeps its rate" = pitch(synth("A3", rate = 22050))$note == "A3",
  "text is recoded" = same(consonance("C\u266f4 E4"), consonance("C#4 E4")),
  "a factor is its text" = same(consonance(factor("Cmaj")), consonance("Cmaj"))
)

levels <- cochleagram(tone(1000), 44100, channels = 40)
loudest_hz <- attr(levels, "centre_hz")[which.max(colMeans(levels))]
membrane <- signals(tone(1000), 44100, tap = "filterbank", channels = 40)
strongest_hz <- attr(membrane, "centre_hz")[which.max(colMeans(membrane^2))]
frames <- track(c(left, numeric(44100)), 44100)
stopifnot(
  identical(dim(levels), c(length(attr(levels, "time_s")), 40L)),
  abs(loudest_hz - 1000) < 100,
  abs(strongest_hz - 1000) < 100,
  attr(membrane, "rate") == 44100,
  "silence has no pitch" = identical(frames$pitch_hz[nrow(frames)], NA_real_)
)

grDevices::pdf(NULL)
x <- 220
slope <- 3
forward <- function(...) curve(...)
stopifnot(
  "a function is drawn" = same(curve(sqrt, 0, 4, n = 2)$y, c(0, 2)),
  "an expression is drawn" = same(curve(slope * x, from = 0, to = 1, n = 2)$y, c(0, 3)),
  "xname is kept" = same(curve(2 * u, 0, 1, n = 2, xname = "u")$y, c(0, 2)),
  "a base is swept" = same(curve(440, step = 600)$cents, c(0, 600, 1200)),
  "a named base is swept" = same(curve(base = 2 * x, step = 600), curve("A4", step = 600)),
  "a variable is swept" = same(curve(x, step = 600), forward(220, step = 600))
)

setwd(tempdir())
writeBin(as.integer(left * 32767), "tone.raw", size = 2)
stopifnot("a raw file has a rate" = pitch("tone.raw", 22050, raw = "s16le")$note == "A3")

if (Sys.info()[["sysname"]] != "Linux") {
  cat("Skipped: only Linux has names that are not Unicode\n")
  quit()
}

# The name is built from bytes, as list.files() gives it under any locale.
flute <- rawToChar(charToRaw("fl\u00fbte.wav"))
Sys.setenv(HOME = tempdir())
invisible(Sys.setlocale("LC_ALL", "C"))
synth("A4", output = flute)
in_latin1 <- rawToChar(charToRaw(iconv(flute, "UTF-8", "latin1")))
invisible(file.copy(flute, in_latin1))
stopifnot(
  "a name is written as it is" = flute %in% list.files(),
  "a name need not be ASCII" = pitch(flute)$note == "A4",
  "it may be marked as UTF-8" = pitch("fl\u00fbte.wav")$note == "A4",
  "it may be Latin-1" = pitch(iconv(flute, "UTF-8", "latin1"))$note == "A4",
  "but not on the disk" =
    grepl("not in UTF-8", tryCatch(pitch(in_latin1), error = conditionMessage)),
  "it may be at home" = pitch("~/fl\u00fbte.wav")$note == "A4",
  "it may be in a table" = batch(list(id = "\u00e9", file = flute))$sound == "\u00e9"
)
