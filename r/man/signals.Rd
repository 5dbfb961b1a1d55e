\name{signals}
\alias{signals}
\title{Signals inside the Ear}
\description{
Gives the samples that leave one stage of the model of the ear.
}
\usage{
signals(sound, rate = attr(sound, "rate"), tap = NULL, ..., output = NULL)
}
\arguments{
  \item{sound}{MIDI keys such as \code{c(60, 64, 67)}, a chord as text, the path of an audio file, or samples.
    See \link{auditorymodel}.}
  \item{rate}{The sample rate in Hz. With it, \code{sound} is samples.}
  \item{tap}{The stage: \code{"ear"}, \code{"filterbank"} or \code{"hair-cells"}.}
  \item{\dots}{Options; \code{\link{command_options}("signals")} lists them.}
  \item{output}{A \file{.npy} or \file{.wav} file to write. The result is then its path, invisibly.}
}
\value{
A matrix of samples by channels, the lowest first, with the attributes \code{rate} and \code{centre_hz}.
}
\examples{
membrane <- signals("A4", tap = "filterbank", duration = 0.2)
plot(membrane[2000:2500, 12], type = "l")
}
