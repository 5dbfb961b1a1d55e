\name{consonance}
\alias{consonance}
\title{Consonance of a Sound}
\description{
Measures sounds with one or more models of consonance, roughness or harmonicity.
}
\usage{
consonance(sound, rate = attr(sound, "rate"), model = NULL, ...)
}
\arguments{
  \item{sound}{MIDI keys such as \code{c(60, 64, 67)}, a chord as text, the path of an audio file, or samples.
    Several sounds are a vector of strings, or a list. See \link{auditorymodel}.}
  \item{rate}{The sample rate in Hz. With it, \code{sound} is samples.}
  \item{model}{Ids from \code{\link{models}}, revisions such as \code{"pleasantness@1"}, families, or \code{"all"}.}
  \item{\dots}{Options; \code{\link{command_options}("consonance")} lists them.}
}
\details{
A model that is asked for by name and cannot take the sound is an error. One that comes with a family or
\code{"all"} is left out, with a warning.
}
\value{
A numeric vector, named by model; for several sounds, a data frame of \code{model}, \code{value}, \code{revision} and
\code{sound}. \code{\link{models}} gives each unit and direction.
}
\examples{
consonance(c(60, 64, 67), model = "hutchinson")
consonance("C4 E4 G4", timbre = "piano", model = c("sc", "hutchinson"))

time_s <- (0:44099) / 44100
consonance(sin(2 * pi * 440 * time_s) + sin(2 * pi * 470 * time_s), rate = 44100)
}
