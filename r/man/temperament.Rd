\name{temperament}
\alias{temperament}
\alias{temperament_list}
\alias{temperament_show}
\alias{temperament_frequencies}
\alias{temperament_purity}
\alias{temperament_keys}
\alias{temperament_rank}
\alias{temperament_design}
\alias{temperament_survey}
\alias{temperament_export}
\title{Temperaments}
\description{
Shows and scores tunings, and designs better ones.
}
\usage{
temperament_list()
temperament_show(tuning)
temperament_frequencies(tuning, ...)
temperament_purity(tuning)
temperament_keys(tuning, ...)
temperament_rank(tuning = NULL, ...)
temperament_design(output = NULL, ...)
temperament_survey(...)
temperament_export(tuning, output = NULL, ...)
}
\arguments{
  \item{tuning}{A name from \code{temperament_list()}, an equal division such as \code{"19edo"}, or a Scala file.
    \code{temperament_rank} takes several, and by default the catalogue.}
  \item{output}{The \file{.scl} file to write. \code{temperament_export} also writes a \file{.kbm}, \file{.tun} or \file{.syx}.}
  \item{\dots}{Options; \code{\link{command_options}("temperament_rank")} lists those of one function.}
}
\value{
\code{temperament_export} gives its path, invisibly. The others give a data frame.
\describe{
  \item{\code{temperament_list}}{The catalogue}
  \item{\code{temperament_show}}{The tuning's degrees, from 0 to the period}
  \item{\code{temperament_frequencies}}{Its MIDI keys in Hz}
  \item{\code{temperament_purity}}{The error of each consonance above each degree}
  \item{\code{temperament_keys}}{Its triad index in each key}
  \item{\code{temperament_rank}}{The mean and spread of each tuning's index, the best first}
  \item{\code{temperament_design}}{The same, for the best tuning within the limits}
  \item{\code{temperament_survey}}{The errors of the equal temperaments}
}
}
\examples{
temperament_rank(c("equal", "vallotti", "meantone"))
temperament_keys("vallotti")
temperament_show(temperament_export("meantone", tempfile(fileext = ".scl")))
}
