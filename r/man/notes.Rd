\name{notes}
\alias{notes}
\title{Notes in a Recording or a Score}
\description{
Finds the notes in recorded music, each with its own time and tuning, or reads those of a score.
\code{plot} draws them as a piano roll.
}
\usage{
notes(sound, rate = attr(sound, "rate"), ..., output = NULL)
}
\arguments{
  \item{sound}{MIDI keys such as \code{c(60, 64, 67)}, a chord as text, the path of an audio file or of a score
    in MIDI, MusicXML or kern, or samples. See \link{auditorymodel}.}
  \item{rate}{The sample rate in Hz. With it, \code{sound} is samples.}
  \item{\dots}{Options; \code{\link{command_options}("notes")} lists them.}
  \item{output}{The path of a MIDI file to write as well.}
}
\value{
A data frame of \code{start_s}, \code{end_s}, \code{midi}, \code{note}, \code{frequency_hz}, \code{level_db} and
\code{confidence}; a score adds \code{measure} and \code{beat}.
The option \code{a4} names the notes; in \code{midi}, 69 is always 440 Hz.
}
\examples{
heard <- notes(c(synth("C4 E4 G4"), synth("B3 D4 G4")), 44100)
plot(heard)
}
