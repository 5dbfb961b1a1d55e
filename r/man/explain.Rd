\name{explain}
\alias{explain}
\alias{tones}
\alias{report}
\title{A Closer Look at Sounds}
\description{
\code{explain} gives each term's share in a model's value. \code{tones} gives the tones that a chord's name stands for.
\code{report} writes a page to look at and listen to: of sounds, or with \code{base} of intervals.
}
\usage{
explain(sound, rate = attr(sound, "rate"), model = NULL, ...)
tones(chord, ...)
report(sound = NULL, rate = attr(sound, "rate"), ..., output = NULL)
}
\arguments{
  \item{sound}{One \link[=auditorymodel]{sound}, or several: a vector of chords and paths, or a list, which may also hold
    vectors of MIDI keys.}
  \item{chord}{One chord or several, in the same way.}
  \item{rate}{The sample rate in Hz. With it, \code{sound} is the samples of one sound.}
  \item{model}{\code{"pleasantness"}, one of its revisions, or \code{"aures"}.}
  \item{\dots}{Options; \code{\link{command_options}} lists them.}
  \item{output}{The \file{.html} file to write.}
}
\value{
\code{explain} gives a data frame with a row for each sound, and \code{tones} one with a row for each tone. \code{report}
gives its path, invisibly.
}
\examples{
explain(c("Cmaj", "Cdim"))
tones(list("Am7/G", c(60, 64, 67)))
report("Cmaj", model = "sc", output = tempfile(fileext = ".html"))
}
