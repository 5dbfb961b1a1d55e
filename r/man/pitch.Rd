\name{pitch}
\alias{pitch}
\title{Pitch of a Steady Sound}
\description{
Finds the pitch that a model of the ear hears, even without a fundamental.
}
\usage{
pitch(sound, rate = attr(sound, "rate"), ...)
}
\arguments{
  \item{sound}{MIDI keys such as \code{c(60, 64, 67)}, a chord as text, the path of an audio file, or samples.
    Several sounds are a vector of strings, or a list. See \link{auditorymodel}.}
  \item{rate}{The sample rate in Hz. With it, \code{sound} is samples.}
  \item{\dots}{Options; \code{\link{command_options}("pitch")} lists them.}
}
\value{
A data frame of \code{frequency_hz}, \code{note}, \code{cents} and \code{strength}; for several sounds, also \code{sound}.
}
\examples{
pitch("600 800 1000", timbre = "sine")$frequency_hz
}
