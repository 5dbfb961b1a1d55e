library(auditorymodel)

measure <- function(key) consonance(c(60, key), model = c("sc", "hutchinson"))
in_parent <- lapply(61:66, measure)

cluster <- parallel::makeCluster(1)
invisible(parallel::clusterEvalQ(cluster, suppressMessages(library(auditorymodel))))
stopifnot(identical(parallel::parLapply(cluster, 61:66, measure), in_parent))
parallel::stopCluster(cluster)

if (.Platform$OS.type == "windows") {
  cat("Skipped: forks and resident memory\n")
  quit()
}

in_children <- parallel::mclapply(61:66, function(key) try(measure(key), TRUE), mc.cores = 2)
if (nzchar(system.file("engine", "portable", package = "auditorymodel"))) {
  stopifnot(grepl("start workers as new processes", unlist(in_children)))
} else {
  stopifnot(identical(in_children, in_parent))
}
stopifnot(identical(measure(61), in_parent[[1]]))

# mclapply takes SIGCHLD for itself, so the end of ffmpeg must be noticed without it.
if (nzchar(Sys.which("ffmpeg"))) {
  coded <- tempfile(fileext = ".m4a")
  system2("ffmpeg", c("-nostdin -v error -f lavfi -i sine=440:d=1 -c:a alac", shQuote(coded)))
  before_fork <- consonance(coded)
  parallel::mclapply(1:2, function(i) try(consonance(coded), TRUE), mc.cores = 2)
  stopifnot(identical(consonance(coded), before_fork))
} else {
  cat("Skipped: an M4A after mclapply needs ffmpeg\n")
}

resident_mb <- function() {
  gc()
  as.numeric(system2("ps", c("-o rss= -p", Sys.getpid()), stdout = TRUE)) / 1024
}

growth_mb <- function(count) {
  before_mb <- resident_mb()
  for (i in seq_len(count)) {
    consonance("440 660", model = "sethares", timbre = "sine")
  }
  resident_mb() - before_mb
}

# Both heaps grow in steps to their working size. A leak of 50 bytes a call would pass the limit in
# every round.
for (round in 1:12) {
  grown_mb <- growth_mb(25000)
  cat("Growth over 25,000 calls:", grown_mb, "MB\n")
  if (grown_mb < 1) {
    break
  }
}
stopifnot(grown_mb < 1)
