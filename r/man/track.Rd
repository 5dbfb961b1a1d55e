\name{track}
\alias{track}
\title{Measures over Time}
\description{
Follows the level, the pitch and the models through a sound.
}
\usage{
track(sound, rate = attr(sound, "rate"), model = NULL, ...)
}
\arguments{
  \item{sound}{MIDI keys such as \code{c(60, 64, 67)}, a chord as text, the path of an audio file, or samples.
    See \link{auditorymodel}.}
  \item{rate}{The sample rate in Hz. With it, \code{sound} is samples.}
  \item{model}{Ids from \code{\link{models}}, revisions such as \code{"pleasantness@1"}, families, or \code{"all"}.}
  \item{\dots}{Options; \code{\link{command_options}("track")} lists them.}
}
\value{
A data frame of \code{time_s}, \code{level_db}, \code{pitch_hz}, a column for each model (none with
\code{model = "none"}) and \code{pitch_strength}. A frame without a value has \code{NA}.

With \code{summary = TRUE}: \code{measure}, \code{mean}, \code{median}, \code{p5}, \code{p95}, \code{frames} and
\code{weighted_mean}.
}
\examples{
samples <- c(synth("C4 G4", duration = 1), synth("C4 C#4", duration = 1))
frames <- track(samples, 44100)
plot(frames)
plot(sc ~ time_s, frames, type = "l")
}
