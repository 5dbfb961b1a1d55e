# Adds a table to the options: a path under its own name, or columns as the text of a CSV.
with_table <- function(options, name, table) {
  if (is.list(table)) {
    return(c(list(csv = csv_text(table, options[["midi_column"]])), options))
  }
  if (!is.character(table) || length(table) != 1) {
    refuse("'", name, "' must be one path, a data frame or a list of columns.")
  }
  c(repeated(name, table), options)
}

csv_text <- function(table, midi_column) {
  header <- names(table)
  if (length(header) == 0) {
    refuse("The table needs named columns, as in list(chord = chords, rating = ratings).")
  }
  counts <- lengths(table)
  other <- which(counts != counts[1])[1]
  if (!is.na(other)) {
    refuse(
      "The table's columns must each have one value for each row, but '", header[1], "' has ",
      counts[1], " and '", header[other], "' has ", counts[other], "."
    )
  }
  holds_keys <- grepl("^midi", header, ignore.case = TRUE) | header %in% midi_column
  columns <- Map(column_cells, unname(as.list(table)), holds_keys)
  rows <- do.call(paste, c(columns, sep = ","))
  paste(c(paste(quoted(as_utf8(header)), collapse = ","), rows), collapse = "\n")
}

column_cells <- function(column, holds_keys) {
  if (is.list(column)) {
    column <- vapply(column, list_cell, "", holds_keys)
  }
  cells <- character(length(column))
  is_given <- !is.na(column)
  cells[is_given] <- as_text(column[is_given])
  is_path <- startsWith(cells, "~/")
  cells[is_path] <- expand_home(cells[is_path])
  quoted(cells)
}

# Numbers are MIDI keys here as everywhere, but a column of chords would read them as Hz.
list_cell <- function(values, holds_keys) {
  values <- values[!is.na(values)]
  if (length(values) == 0) {
    return(NA_character_)
  }
  prefix <- if (is.numeric(values) && !holds_keys) "midi:"
  paste0(prefix, paste(as_text(values), collapse = " "))
}

quoted <- function(cells) {
  paste0("\"", gsub("\"", "\"\"", cells, fixed = TRUE), "\"", recycle0 = TRUE)
}
