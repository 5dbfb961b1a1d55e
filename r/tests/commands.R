library(auditorymodel)

setwd(tempdir())
commands <- unique(command_options()$command)
stopifnot(
  "every command has a function" =
    setequal(c(commands, "command_options"), getNamespaceExports("auditorymodel")),
  "options are spelt as in R" = "full_scale" %in% command_options("track")$option
)

shares <- explain(list("Cmaj", c(60, 61)))
stopifnot(
  "each sound is explained" = nrow(shares) == 2,
  "the shares are the model's" =
    abs(shares$pleasantness[2] - consonance(60:61, model = "pleasantness")) < 1e-6,
  "samples are explained" = nrow(explain(synth("Cmaj"))) == 1,
  "chords are spelt" = identical(tones(c("C4 E4", "A4 3/2"))$note, c("C4", "E4", "A4", "E5")),
  "keys are one chord" = identical(tones(c(57, 69))$frequency_hz, c(220, 440)),
  "pitch names no sound" =
    identical(names(pitch("A4")), c("frequency_hz", "note", "cents", "strength"))
)

both <- consonance(c("Cmaj", "Cdim"))
some <- c("A3", "absent.wav")
stopifnot(
  "several sounds are rows" = identical(both$sound, c("Cmaj", "Cdim")),
  "each has its value" = both$value[2] == consonance("Cdim"),
  "a list of one is rows too" = identical(pitch(list("A4"))$sound, "A4"),
  "a bad sound spares the others" = identical(suppressWarnings(pitch(some))$note, "A3"),
  "it is named" = grepl("absent.wav", tryCatch(pitch(some), warning = conditionMessage))
)

has_text <- function(path, text) any(grepl(text, readLines(path, warn = FALSE), fixed = TRUE))
starts_with <- function(path, bytes) identical(readBin(path, "raw", length(bytes)), bytes)
page <- report(c("Cmaj7", "Cdim7"), model = "sethares", output = "chords.html")
intervals <- report(base = 440, step = 100, model = "sethares", output = "intervals.html")
levels <- cochleagram("A4", hop = 0.1, output = "levels.csv")
stopifnot(
  "a report has each sound" = has_text(page, "Cmaj7") && has_text(page, "Cdim7"),
  "a report needs no sound" = has_text(intervals, "sethares"),
  "synth writes its sound" = pitch(synth("A3", output = "a.wav"))$note == "A3",
  "a cochleagram is written" = nrow(utils::read.csv(levels)) == nrow(cochleagram("A4", hop = 0.1)),
  "signals are written" = starts_with(signals("A4", output = "a.npy"), charToRaw("\x93NUMPY"))
)

scale <- temperament_export("meantone", "meantone.scl")
designed <- temperament_design("mine.scl", max_spread = 0.02)
stopifnot(
  "a scale is exported" =
    max(abs(temperament_show(scale)$cents - temperament_show("meantone")$cents)) < 1e-4,
  "keys follow A4" = temperament_frequencies("equal", a4 = 415)$frequency_hz[70] == 415,
  "a survey has its range" = nrow(temperament_survey(from = 12, to = 19)) == 8,
  "a design keeps its limit" = designed$spread <= 0.02,
  "the design is written" = identical(temperament_rank("mine.scl")$mean, designed$mean)
)
