progress_delay_s <- 1
progress_bar_width <- 30

# The line that shows how far one call is. The engine calls show() while it works.
progress_line <- function() {
  start_s <- elapsed_s()
  shown <- ""
  show <- function(share) {
    if (elapsed_s() - start_s < progress_delay_s || !is_watched()) {
      return()
    }
    line <- progress_text(share)
    if (line != shown) {
      shown <<- line
      message("\r", line, appendLF = FALSE)
    }
  }
  erase <- function() {
    if (nzchar(shown)) {
      message("\r", strrep(" ", nchar(shown)), "\r", appendLF = FALSE)
    }
  }
  list(show = show, erase = erase)
}

progress_text <- function(share) {
  # Jupyter may give each message a line of its own, so it gets few.
  steps <- if (is_jupyter()) 10 else 100
  share <- floor(steps * share) / steps
  done <- round(progress_bar_width * share)
  bar <- paste0(strrep("#", done), strrep(".", progress_bar_width - done))
  sprintf("[%s] %3.0f %%", bar, 100 * share)
}

# knitr would copy the messages into its document.
is_watched <- function() {
  has_screen <- isatty(stderr()) || .Platform$GUI == "RStudio" || is_jupyter()
  has_screen && !isTRUE(getOption("knitr.in.progress"))
}

is_jupyter <- function() {
  isTRUE(getOption("jupyter.in_kernel"))
}

elapsed_s <- function() {
  proc.time()[["elapsed"]]
}
