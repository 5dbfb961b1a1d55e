library(auditorymodel)

measure <- function(key) consonance(c(60, key), model = c("sc", "hutchinson"))
in_parent <- lapply(61:66, measure)
in_children <- parallel::mclapply(61:66, measure, mc.cores = 2)
stopifnot(identical(in_children, in_parent), identical(measure(61), in_parent[[1]]))

# mclapply takes SIGCHLD for itself, so the end of ffmpeg must be noticed without it.
if (nzchar(Sys.which("ffmpeg"))) {
  coded <- tempfile(fileext = ".m4a")
  system2("ffmpeg", c("-nostdin -loglevel error -f lavfi -i sine=440:d=1 -c:a alac", shQuote(coded)))
  before_fork <- consonance(coded, model = "sc")
  in_children <- parallel::mclapply(1:2, function(i) consonance(coded, model = "sc"), mc.cores = 2)
  stopifnot(identical(in_children[[2]], before_fork), identical(consonance(coded, model = "sc"), before_fork))
} else {
  cat("Skipped: an M4A after mclapply needs ffmpeg\n")
}

resident_mb <- function() {
  gc()
  line <- grep("^VmRSS", readLines("/proc/self/status"), value = TRUE)
  as.numeric(gsub("[^0-9]", "", line)) / 1024
}

call_often <- function(count) {
  for (i in seq_len(count)) {
    consonance("440 660", model = "sethares", timbre = "sine")
  }
}

# Both heaps first grow to their working size. A leak of 50 bytes a call would then pass the limit.
call_often(30000)
before_mb <- resident_mb()
call_often(100000)
growth_mb <- resident_mb() - before_mb
cat("Growth over 100,000 calls:", growth_mb, "MB\n")
stopifnot(growth_mb < 4)
