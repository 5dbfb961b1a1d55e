\name{auditorymodel-package}
\alias{auditorymodel-package}
\alias{auditorymodel}
\docType{package}
\title{Consonance, Roughness and Pitch from a Model of the Ear}
\description{
Runs the engine of the \command{auditory} command inside R. Functions, options and columns have the command's names.
Start with \code{\link{consonance}} for a sound, \code{\link{chords}} for music, or
\code{\link{evaluate}} for a table of ratings.
}
\section{Sounds}{
\describe{
  \item{MIDI keys}{Numbers without a \code{rate}: \code{c(60, 64, 67)}.}
  \item{A chord}{One string: \code{"C4 E4 G4"}, \code{"Cmaj7"}, \code{"440 660"} in Hz, or \code{"A4 3/2"}.}
  \item{A file}{A string that names a file, or ends like an audio file. One without a header needs
    \code{raw} and \code{rate}.}
  \item{Samples}{Numbers with a \code{rate}, and full scale at 1. In a matrix, time runs along the longer side and
    channels along the shorter. Integers cannot be used with \code{full_scale} or \code{calibrator}; scale them first.
    Their mean is measured, or \code{channel = 1}; \code{channel = "each"} gives a data frame with a row for each.}
  \item{Several}{A vector of strings, or a list, which may also hold vectors of MIDI keys. A bad sound among good ones
    is a warning.}
}
}
\section{Options}{
\code{\link{command_options}} lists each function's options, with their defaults. Write \code{TRUE} for a switch, and a
vector for a list. \code{NULL} keeps the default.
}
\section{Errors, progress and parallel work}{
Bad input is an error of class \code{auditorymodel_error}, and warnings have the class \code{auditorymodel_warning}.

A call that takes over a second shows its progress in a terminal, RStudio or Jupyter; \code{suppressMessages} hides it.
An interrupt stops the call. The functions work in \code{parallel::mclapply}, also after use in the parent.
}
\keyword{package}
