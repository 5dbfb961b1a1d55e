# Builds the engine straight into the installed package, so that no binary is left among the
# sources. Linux gets native engines. Other systems, and AUDITORY_LEVELS=portable, get the portable
# one, which needs only the .NET SDK.

# In a clone the sources lie around the package. R CMD build follows the links in tools/engine, so
# a tarball has its own copy.
find_sources <- function() {
  roots <- c("..", "tools/engine")
  roots <- roots[dir.exists(file.path(roots, "src", "AuditoryModel.Native"))]
  if (length(roots) == 0) {
    stop("The engine's sources are missing: install from a whole clone, or a release's tarball.")
  }
  roots[1]
}

run <- function(program, ...) {
  if (system2(program, shQuote(c(...))) != 0) {
    stop("The engine did not build. It needs the .NET 10 SDK, with dotnet on the PATH.")
  }
}

# The processor is R's, which may be an x64 one that an Arm machine emulates.
publish_portable <- function(system, output) {
  processor <- switch(R.version$arch, x86_64 = "x64", aarch64 = "arm64", R.version$arch)
  rid <- paste0(switch(system, Windows = "win", Darwin = "osx", "linux"), "-", processor)
  run(
    "dotnet", "publish", "src/AuditoryModel.Native", "-v", "quiet", "-c", "Release", "-r", rid,
    "-p:Engine=portable", "-p:RunAnalyzers=false", "--disable-build-servers",
    "--artifacts-path", "artifacts/engine", "-o", file.path(output, "portable")
  )
}

build_engine <- function(package) {
  stopifnot("Run this through R CMD INSTALL." = nzchar(package))
  output <- file.path(package, "engine")
  dir.create(output, showWarnings = FALSE)
  sources <- find_sources()
  setwd(sources)
  if (sources != "..") {
    on.exit(unlink("artifacts", recursive = TRUE))
  }
  system <- Sys.info()[["sysname"]]
  if (system == "Linux" && Sys.getenv("AUDITORY_LEVELS") != "portable") {
    run("bash", "native/build.sh", output)
  } else {
    publish_portable(system, output)
  }
  loader <- file.path("native", c("auditory.h", "loader.c", "loader"))
  stopifnot(file.copy(loader, output, overwrite = TRUE, recursive = TRUE))
}

build_engine(Sys.getenv("R_PACKAGE_DIR"))
