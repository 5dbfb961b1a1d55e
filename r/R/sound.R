midi_key_count <- 128

# Runs a command that takes a sound: samples if there is a rate, else text or MIDI keys.
run_on_sound <- function(command, sound, rate, options) {
  if (!is.null(rate)) {
    check_rate(rate)
  }
  is_raw_file <- is.character(sound) && !is.null(options[["raw"]])
  if (is.null(rate) || is_raw_file) {
    options <- c(repeated("sound", sound_texts(sound)), rate = rate, options)
    return(run_engine(command, options, is_many = is_several(sound)))
  }
  check_full_scale(sound, options)
  run_engine(command, options, as_samples(sound), rate)
}

check_rate <- function(rate) {
  if (is.character(rate)) {
    refuse("'rate' must be a number of Hz; give a model by name, as in model = \"sc\".")
  }
  if (!is.numeric(rate) || length(rate) != 1 || is.na(rate)) {
    refuse("'rate' must be one number, in Hz.")
  }
}

# R's integers do not say how many bits the recording had, which matters once its level is kept.
check_full_scale <- function(sound, options) {
  keeps_level <- !is.null(options[["full_scale"]]) || !is.null(options[["calibrator"]])
  if (is.integer(sound) && keeps_level) {
    refuse("Integer samples have no known full scale; divide them first, by 32768 for 16 bits.")
  }
}

as_samples <- function(sound) {
  if (!is.numeric(sound) || length(dim(sound)) > 2) {
    refuse("With 'rate', the sound must be a numeric vector or matrix of samples.")
  }
  if (length(sound) == 0) {
    refuse("The sound has no samples.")
  }
  if (is.integer(sound)) {
    storage.mode(sound) <- "double"
  }
  sound
}

# A vector of numbers is one chord, so several chords of MIDI keys come in a list.
is_several <- function(sound) {
  is.list(sound) || (!is.numeric(sound) && length(sound) > 1)
}

# The options "file" and "chord" add sounds too.
needs_names <- function(sound, rows) {
  is_several(sound) || length(unique(rows$sound)) > 1 || "channel" %in% names(rows)
}

sound_texts <- function(sound) {
  if (!is_several(sound)) {
    return(sound_text(sound))
  }
  if (is.data.frame(sound)) {
    refuse("A data frame is a table of sounds; give one of its columns, or use batch().")
  }
  if (!is.list(sound) && all(grepl("^[A-G][#b]?[0-9]$", sound))) {
    refuse("Give a chord as one string, such as \"C4 E4 G4\", and separate notes as a list().")
  }
  lapply(sound, sound_text)
}

sound_text <- function(sound) {
  if (is.numeric(sound)) {
    return(midi_text(sound))
  }
  if (!is.character(sound) && !is.factor(sound)) {
    refuse("A sound is MIDI keys, a chord as text, a file's path, or samples with 'rate'.")
  }
  if (length(sound) != 1) {
    refuse("Give one chord or file as one string, such as \"C4 E4 G4\".")
  }
  sound
}

midi_text <- function(keys) {
  if (length(keys) == 0 || anyNA(keys)) {
    refuse("The MIDI keys are empty or NA.")
  }
  if (length(keys) > midi_key_count || all(abs(keys) <= 1)) {
    refuse("Samples need their 'rate' in Hz; without it, numbers are MIDI keys.")
  }
  if (sum(dim(keys) > 1) > 1) {
    refuse("A matrix is samples, and needs 'rate'; use apply() for a matrix of chords.")
  }
  paste0("midi:", paste(number_text(keys), collapse = " "))
}
