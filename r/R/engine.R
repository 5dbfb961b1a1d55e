# Runs one function of the C interface. Gives its columns, its matrix and the matrix's rate.
run_engine <- function(name, options = list(), samples = NULL, rate = NULL) {
  options <- options[!vapply(options, is.null, logical(1))]
  keys <- as.character(names(options))
  if (length(keys) < length(options) || !all(nzchar(keys))) {
    refuse("Every option needs a name, as in timbre = \"piano\".")
  }
  values <- vapply(seq_along(options), function(i) option_text(keys[i], options[[i]]), "")

  reply <- .Call(c_call_engine, name, keys, values, samples, rate)
  for (line in reply$warnings) {
    warning(warningCondition(line, class = "auditorymodel_warning"))
  }
  if (length(reply$error) > 0) {
    refuse(reply$error)
  }
  reply
}

refuse <- function(...) {
  stop(errorCondition(paste0(...), class = "auditorymodel_error"))
}

option_text <- function(name, value) {
  if (is.factor(value)) {
    value <- as.character(value)
  }
  if (!mode(value) %in% c("character", "numeric", "logical")) {
    refuse("'", name, "' must be text, numbers, TRUE or FALSE.")
  }
  if (length(value) == 0 || anyNA(value)) {
    refuse("'", name, "' is empty or NA.")
  }
  text <- switch(mode(value),
    character = expand_home(value),
    numeric = number_text(value),
    logical = tolower(value)
  )
  paste(text, collapse = ",")
}

# Only paths are touched, because path.expand() recodes its text to the locale's encoding.
expand_home <- function(text) {
  is_path <- startsWith(text, "~")
  text[is_path] <- path.expand(text[is_path])
  text
}

# Seventeen digits are always exact, but would quote 0.1 as 0.10000000000000001 in a message.
number_text <- function(numbers) {
  short <- sprintf("%.15g", numbers)
  ifelse(as.numeric(short) == numbers, short, sprintf("%.17g", numbers))
}

as_table <- function(reply) {
  list2DF(reply$columns)
}
