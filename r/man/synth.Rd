\name{synth}
\alias{synth}
\title{A Chord as Samples}
\description{
Synthesises a chord.
}
\usage{
synth(chord, ...)
}
\arguments{
  \item{chord}{MIDI keys, or a chord as text.}
  \item{\dots}{\code{duration} in seconds, \code{rate} in Hz, and \link[=auditorymodel]{options} for notes.}
}
\value{
A numeric vector with full scale at 1. Its attribute \code{rate} lets the other functions take it as it is.
}
\examples{
pitch(synth("A4", timbre = "piano", duration = 0.5))
}
