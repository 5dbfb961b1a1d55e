library(auditorymodel)

if (.Platform$OS.type == "windows") {
  cat("Skipped: an interrupt is sent as a signal\n")
  quit()
}

# Interrupts a sweep that would take minutes, and gives what it said until then.
messages_of_long_call <- function() {
  said <- character()
  note <- function(condition) {
    said <<- c(said, conditionMessage(condition))
    invokeRestart("muffleMessage")
  }
  system(paste("(sleep 2; kill -INT", Sys.getpid(), ")"), wait = FALSE)
  setTimeLimit(elapsed = 20)
  on.exit(setTimeLimit())
  outcome <- tryCatch(
    withCallingHandlers(
      curve(base = 220, step = 10, triads = TRUE, model = "auditory", threads = 1),
      message = note
    ),
    interrupt = function(condition) "interrupted"
  )
  stopifnot(identical(outcome, "interrupted"))
  said
}

before <- consonance("Cmaj")
stopifnot("a log gets no progress" = isatty(stderr()) || length(messages_of_long_call()) == 0)

options(jupyter.in_kernel = TRUE)
said <- messages_of_long_call()
stopifnot(
  "a notebook gets a bar" = grepl("^\r\\[[#.]+\\] +[0-9]+ %$", said[1]),
  "the bar is erased" = grepl("^\r +\r$", said[length(said)]),
  "a short call is silent" = identical(tryCatch(consonance("Cmaj"), message = identity), before)
)
