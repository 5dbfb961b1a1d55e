command_options <- function(command = NULL) {
  options <- as_table(run_engine("describe"))
  options$command <- gsub(" ", "_", options$command)
  options$option <- gsub("-", "_", options$option)
  options$repeatable <- options$repeatable == 1
  options$required <- options$required == 1
  if (is.null(command)) {
    return(options)
  }
  if (!is.character(command) || !all(command %in% options$command)) {
    refuse("'command' must be one of ", toString(unique(options$command)), ".")
  }
  list2DF(options[options$command %in% command, ])
}

# One option for each value, because a chord or a path may hold a comma.
repeated <- function(name, values) {
  structure(as.list(values), names = rep(name, length(values)))
}

option_texts <- function(options) {
  options <- options[!vapply(options, is.null, logical(1))]
  keys <- as.character(names(options))
  if (length(keys) < length(options) || !all(nzchar(keys))) {
    refuse("Every option needs a name, as in timbre = \"piano\".")
  }
  texts <- vapply(seq_along(options), function(i) option_text(keys[i], options[[i]]), "")
  structure(texts, names = keys)
}

option_text <- function(name, value) {
  if (!mode(value) %in% c("character", "numeric", "logical")) {
    refuse("'", name, "' must be text, numbers, TRUE or FALSE.")
  }
  if (length(value) == 0 || anyNA(value)) {
    refuse("'", name, "' is empty or NA.")
  }
  paste(expand_home(as_text(value)), collapse = ",")
}
