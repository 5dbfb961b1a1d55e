\name{auditorymodel-package}
\alias{auditorymodel-package}
\alias{auditorymodel}
\docType{package}
\title{Consonance, Roughness and Pitch from a Model of the Ear}
\description{
Runs the engine of the \command{auditory} command inside R. Functions, options and columns have the command's names.
Start with \code{\link{consonance}}.
}
\section{Sounds}{
\describe{
  \item{MIDI keys}{Numbers without a \code{rate}: \code{c(60, 64, 67)}.}
  \item{A chord}{One string: \code{"C4 E4 G4"}, \code{"Cmaj7"}, \code{"440 660"} in Hz, or \code{"A4 3/2"}.}
  \item{A file}{A string that names a file, or ends like an audio file.}
  \item{Samples}{Numbers with a \code{rate}, and full scale at 1. In a matrix, time runs along the longer side and
    channels along the shorter. Integers cannot be used with \code{full_scale} or \code{calibrator}; scale them first.}
}
}
\section{Options}{
Write \code{_} for the command line's \code{-}, \code{TRUE} for a switch, and a vector for a list. \code{NULL} keeps the
default.
\describe{
  \item{Notes}{\code{timbre} (\code{"saw"}, \code{"sine"}, \code{"harmonics:11"}, \code{"piano"}, a recorded note),
    \code{tuning}, \code{kbm}, \code{a4}, \code{note_names}; for a chord, \code{duration} in seconds.}
  \item{Samples and files}{\code{start} and \code{end} in seconds; \code{channel}, from 1.}
  \item{Level}{\code{level} in dB SPL, to which the sound is scaled; or, to keep recorded levels, \code{full_scale}, or
    \code{calibrator} and \code{calibrator_level}.}
  \item{Ear}{\code{outer_ear}, \code{filterbank}, \code{channels}, \code{low}, \code{high}, \code{spacing}.}
  \item{Models}{\code{averaging}, \code{kameoka}, \code{cross_tone}.}
  \item{Cores}{\code{threads} caps the cores used, and does not change a result.}
}
}
\section{Errors and parallel work}{
Bad input is an error of class \code{auditorymodel_error}, and warnings have the class \code{auditorymodel_warning}.
An interrupt stops a long call. The functions work in \code{parallel::mclapply}, also after use in the parent.
}
\keyword{package}
