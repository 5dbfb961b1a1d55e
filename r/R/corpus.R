evaluate <- function(table, model = NULL, ...) {
  options <- with_table(list(model = model, ...), "table", table)
  as_table(run_engine("evaluate", options))
}

compare <- function(table, model = NULL, ...) {
  options <- with_table(list(model = model, ...), "table", table)
  as_table(run_engine("compare", options))
}

batch <- function(source, model = NULL, ..., output = NULL) {
  options <- with_table(list(model = model, ...), "source", source)
  run_batch("batch", options, output)
}

# A method leaves merge() as it is for every other class.
merge.character <- function(x, y = NULL, ..., output = NULL) {
  if (!missing(y) && is.null(output)) {
    return(NextMethod())
  }
  run_batch("merge", c(repeated("shard", c(x, y)), list(...)), output)
}

# The engine keeps a batch on disk, even if only its rows are wanted.
run_batch <- function(command, options, output) {
  options$output <- if (is.null(output)) tempfile(command, fileext = ".csv") else output
  as_table(run_engine(command, options, is_many = TRUE))
}
