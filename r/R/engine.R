# Runs one command. Gives its columns, its matrix and the matrix's rate.
# Among many sounds, a bad one must not cost the rows of the others, so it is only a warning.
run_engine <- function(command, options = list(), samples = NULL, rate = NULL, is_many = FALSE) {
  reply <- call_engine(command, options, samples, rate)
  for (line in reply$warnings) {
    caution(line)
  }
  if (length(reply$error) > 0) {
    has_rows <- any(lengths(reply$columns) > 0)
    signal <- if (is_many && has_rows) caution else refuse
    signal(reply$error)
  }
  reply
}

call_engine <- function(command, options, samples, rate) {
  texts <- option_texts(options)
  progress <- progress_line()
  on.exit(progress$erase())
  .Call(c_call_engine, command, names(texts), texts, samples, rate, progress$show)
}

refuse <- function(...) {
  stop(errorCondition(paste0(...), class = "auditorymodel_error"))
}

caution <- function(line) {
  warning(warningCondition(line, class = "auditorymodel_warning"))
}

as_table <- function(reply) {
  table <- list2DF(reply$columns)
  if (!is.null(picture_of(table))) {
    class(table) <- c("auditorymodel_table", class(table))
  }
  table
}
