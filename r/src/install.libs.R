# Installs as R does by default, then clears the build products: an object file left here would
# outlive a change to the engine's header.
products <- Sys.glob(c(paste0("*", SHLIB_EXT), "symbols.rds"))
destination <- file.path(R_PACKAGE_DIR, paste0("libs", R_ARCH))
dir.create(destination, recursive = TRUE, showWarnings = FALSE)
stopifnot(file.copy(products, destination, overwrite = TRUE))
unlink(c(products, "*.o"))
