midi_key_count <- 128

# Runs a function that takes a sound: samples if there is a rate, else text or MIDI keys.
run_on_sound <- function(name, sound, rate, options) {
  if (!is.null(rate)) {
    check_rate(rate)
    check_full_scale(sound, options)
    return(run_engine(name, options, as_samples(sound), rate))
  }
  key <- if (is.numeric(sound)) "chord" else "sound"
  options <- c(structure(list(sound_text(sound)), names = key), options)
  run_engine(name, options)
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

sound_text <- function(sound) {
  if (is.numeric(sound)) {
    return(midi_text(sound))
  }
  if (!is.character(sound) && !is.factor(sound)) {
    refuse("A sound is MIDI keys, a chord as text, a file's path, or samples with 'rate'.")
  }
  if (length(sound) != 1) {
    refuse("Give one chord or file as one string, such as \"C4 E4 G4\"; use sapply() for several.")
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
