\name{chords}
\alias{chords}
\title{A Piece, Chord by Chord}
\description{
Cuts a recording or a score into spans in which the same notes sound, and measures each.
\code{plot} draws the notes as a piano roll, above each model's steps.
}
\usage{
chords(sound, rate = attr(sound, "rate"), model = NULL, ...)
}
\arguments{
  \item{sound}{The path of an audio file or of a score in MIDI, MusicXML or kern, samples, or one chord.
    See \link{auditorymodel}.}
  \item{rate}{The sample rate in Hz. With it, \code{sound} is samples.}
  \item{model}{Ids from \code{\link{models}}, revisions such as \code{"pleasantness@1"}, families, or \code{"all"}.}
  \item{\dots}{Options, such as \code{from_notes = TRUE}, \code{timbre} and \code{tuning};
    \code{\link{command_options}("chords")} lists them.}
}
\value{
A data frame of \code{start_s}, \code{end_s}, \code{midi}, \code{notes}, \code{name}, for a score \code{measure} and
\code{beat}, and a column for each model. \code{midi} and \code{notes} are text, with a word for each note.
A chord without a name or a value has \code{NA}.

With \code{summary = TRUE}: \code{model}, \code{mean}, \code{spread}, \code{chords}, \code{seconds} and \code{revision}.
}
\examples{
cadence <- chords(c(synth("B3 D4 F4 G4"), synth("C4 E4 G4")), 44100, model = "hutchinson")
plot(cadence)
}
