\name{synth}
\alias{synth}
\title{A Chord as Samples}
\description{
Synthesises a chord, or each row of a table.
}
\usage{
synth(chord = NULL, ..., table = NULL, output = NULL)
}
\arguments{
  \item{chord}{MIDI keys, or a chord as text.}
  \item{\dots}{Options; \code{\link{command_options}("synth")} lists them.}
  \item{table}{A \link[=evaluate]{table of sounds}, which may also stand first.}
  \item{output}{A \file{.wav} file, or for a table a folder, to write. The result is then its path, invisibly.}
}
\value{
A numeric vector with full scale at 1. Its attribute \code{rate} lets the other functions take it as it is.
}
\examples{
pitch(synth("A4", timbre = "piano", duration = 0.5))
}
