temperament_list <- function() {
  as_table(run_engine("temperament list"))
}

temperament_rank <- function(tuning = NULL, ...) {
  # The option is repeated, because a tuning's name or path may hold a comma.
  tunings <- structure(as.list(tuning), names = rep("tuning", length(tuning)))
  as_table(run_engine("temperament rank", c(tunings, list(...))))
}

temperament_keys <- function(tuning, ...) {
  as_table(run_engine("temperament keys", list(tuning = tuning, ...)))
}

temperament_purity <- function(tuning) {
  as_table(run_engine("temperament purity", list(tuning = tuning)))
}
