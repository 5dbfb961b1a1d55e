\name{cochleagram}
\alias{cochleagram}
\title{Cochleagram of a Sound}
\description{
Gives the level in each channel of the ear over time.
}
\usage{
cochleagram(sound, rate = attr(sound, "rate"), ..., output = NULL)
}
\arguments{
  \item{sound}{MIDI keys such as \code{c(60, 64, 67)}, a chord as text, the path of an audio file, or samples.
    See \link{auditorymodel}.}
  \item{rate}{The sample rate in Hz. With it, \code{sound} is samples.}
  \item{\dots}{Options; \code{\link{command_options}("cochleagram")} lists them.}
  \item{output}{A \file{.csv} or \file{.npy} file to write. The result is then its path, invisibly.}
}
\value{
A matrix in dB, as frames by channels, with the attributes \code{time_s} and \code{centre_hz}.
}
\examples{
levels <- cochleagram("C4 E4 G4")
plot(levels)
image(attr(levels, "time_s"), log2(attr(levels, "centre_hz")), levels)
}
