temperament_list <- function() {
  run_temperament("list")
}

temperament_show <- function(tuning) {
  run_temperament("show", list(tuning = tuning))
}

temperament_frequencies <- function(tuning, ...) {
  run_temperament("frequencies", list(tuning = tuning, ...))
}

temperament_purity <- function(tuning) {
  run_temperament("purity", list(tuning = tuning))
}

temperament_keys <- function(tuning, ...) {
  run_temperament("keys", list(tuning = tuning, ...))
}

temperament_rank <- function(tuning = NULL, ...) {
  run_temperament("rank", c(repeated("tuning", tuning), list(...)))
}

temperament_design <- function(output = NULL, ...) {
  run_temperament("design", list(output = output, ...))
}

temperament_survey <- function(...) {
  run_temperament("survey", list(...))
}

temperament_export <- function(tuning, output = NULL, ...) {
  run_temperament("export", list(tuning = tuning, output = output, ...))
  invisible(output)
}

run_temperament <- function(command, options = list()) {
  as_table(run_engine(paste("temperament", command), options))
}
