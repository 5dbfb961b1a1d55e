\name{temperament}
\alias{temperament}
\alias{temperament_list}
\alias{temperament_rank}
\alias{temperament_keys}
\alias{temperament_purity}
\title{Scores of Temperaments}
\description{
Lists the built-in tunings, ranks tunings by their triad index, and gives the index in each key or the
errors of the consonances above each degree.
}
\usage{
temperament_list()
temperament_rank(tuning = NULL, ...)
temperament_keys(tuning, ...)
temperament_purity(tuning)
}
\arguments{
  \item{tuning}{A name from \code{temperament_list()}, an equal division such as \code{"19edo"}, or a Scala file.
    \code{temperament_rank} takes several, and by default the catalogue.}
  \item{\dots}{\code{model}, \code{timbre}, \code{bass} in Hz, seven \code{chord_weights}, twelve \code{key_weights}, or
    a \code{midi} file to weigh by. \code{temperament_keys} also takes \code{chords = TRUE}.}
}
\value{
A data frame.
\describe{
  \item{\code{temperament_list}}{\code{name}, \code{notes}, \code{description}}
  \item{\code{temperament_rank}}{\code{name}, \code{mean}, \code{spread}, \code{distinct_intervals},
    \code{key_colour}; the best first}
  \item{\code{temperament_keys}}{\code{key}, \code{dit}; with \code{chords}, also each triad}
  \item{\code{temperament_purity}}{\code{interval}, \code{degree}, \code{error_cents}}
}
}
\examples{
temperament_rank(c("equal", "vallotti", "meantone"))
temperament_keys("vallotti")
}
