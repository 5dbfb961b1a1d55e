library(auditorymodel)

command <- Sys.getenv("AUDITORY")
if (!nzchar(command)) {
  cat("Skipped: the variable AUDITORY does not name the command.\n")
  quit()
}

run <- function(...) {
  output <- system2(command, shQuote(c(...)), stdout = TRUE)
  stopifnot(is.null(attr(output, "status")))
  output
}

read_table <- function(...) {
  utils::read.csv(text = run(..., "--format", "csv"), check.names = FALSE, encoding = "UTF-8")
}

# Each value is held to six figures on its own, where all.equal() would take the mean.
agrees <- function(actual, expected) {
  if (is.character(actual)) {
    return(identical(ifelse(is.na(actual), "", actual), as.character(expected)))
  }
  length(actual) == length(expected) &&
    all(is.na(actual) == is.na(expected)) &&
    all(abs(actual - expected) <= 5e-6 * abs(expected) + 1e-12, na.rm = TRUE)
}

expect_table <- function(actual, ...) {
  expected <- read_table(...)
  if (is.null(actual[["sound"]])) {
    expected$sound <- NULL
  }
  stopifnot(nrow(actual) > 0, identical(names(actual), names(expected)))
  differing <- names(actual)[!mapply(agrees, actual, expected)]
  if (length(differing) > 0) {
    stop(paste(c(...), collapse = " "), " differs in ", toString(differing))
  }
}

expect_values <- function(actual, ...) {
  expected <- read_table("consonance", ..., "--model", "all")
  stopifnot(identical(names(actual), expected$model), agrees(actual, expected$value))
}

file <- tempfile(fileext = ".wav")
invisible(run("synth", "--chord", "C4 E4 G4", "--duration", "2", "-o", file))

triad <- consonance(c(60, 64, 67), model = "all", duration = 2)
stopifnot(identical(names(triad), models()$model))
expect_values(triad, "--chord", "C4 E4 G4", "--duration", "2")
piano <- consonance("Cdim", model = "all", timbre = "piano")
expect_values(piano, "--chord", "Cdim", "--timbre", "piano")
expect_values(consonance(file, model = "all"), file)
expect_values(consonance(synth("C4 E4 G4", duration = 2), model = "all"), file)

expect_table(models(), "models")
expect_table(pitch(file), "pitch", file)
expect_table(notes(file), "notes", file)
expect_table(chords(file, from_notes = TRUE), "chords", file, "--from-notes")
expect_table(track(file), "track", file, "--model", "sc")
expect_table(track(file, summary = TRUE), "track", file, "--model", "sc", "--summary")
expect_table(curve(base = 440, step = 100), "curve", "--base", "440", "--step", "100")
expect_table(explain(c(file, file)), "explain", file, file)
expect_table(tones("Am7/G"), "tones", "--chord", "Am7/G")
expect_table(compare("chords", "partial-sum"), "compare", "chords", "--model", "partial-sum")
expect_table(temperament_survey(), "temperament", "survey")
expect_table(temperament_list(), "temperament", "list")
expect_table(temperament_rank(c("equal", "19edo")), "temperament", "rank", "equal", "19edo")
expect_table(temperament_keys("vallotti"), "temperament", "keys", "vallotti")
expect_table(temperament_purity("meantone"), "temperament", "purity", "meantone")

score <- tempfile(fileext = ".krn")
writeLines(c("**kern", "*M4/4", "=1", "2B 2d 2g", "2r", "=2", "1c 1e 1g", "*-"), score)
expect_table(chords(score, tuning = "meantone"), "chords", score, "--tuning", "meantone")
expect_table(chords(score, summary = TRUE), "chords", score, "--summary")
stopifnot(
  identical(chords(score)$notes, c("B3 D4 G4", "C4 E4 G4")),
  notes(score)$measure == c(1, 1, 1, 2, 2, 2)
)
