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
    See \link{auditorymodel}.}
  \item{rate}{The sample rate in Hz. With it, \code{sound} is samples.}
  \item{\dots}{\code{pitch_low} and \code{pitch_high} in Hz, \code{first_maximum}, and
    \link[=auditorymodel]{options} for the sound and the ear.}
}
\value{
A data frame of one row: \code{frequency_hz}, \code{note}, \code{cents} and \code{strength}.
}
\examples{
pitch("600 800 1000", timbre = "sine")$frequency_hz
}
