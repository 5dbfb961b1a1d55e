\name{plot.auditorymodel_table}
\alias{plot.auditorymodel_table}
\alias{plot.auditorymodel_cochleagram}
\title{Pictures of Results}
\description{
Draws the result of \code{\link{curve}}, \code{\link{track}}, \code{\link{notes}}, \code{\link{chords}},
\code{\link{cochleagram}}, \code{\link{compare}} or \code{\link{evaluate}} with base graphics.
}
\usage{
\method{plot}{auditorymodel_table}(x, y, ...)
\method{plot}{auditorymodel_cochleagram}(x, y, ...)
}
\arguments{
  \item{x}{A result, or some of a data frame's rows.}
  \item{y}{If given, the call is one for a plain data frame or matrix.}
  \item{\dots}{Arguments such as \code{main}, \code{xlim} and \code{col}, for \code{\link[graphics]{plot.default}}. A heat
    map takes those of \code{\link[graphics]{image}}, such as \code{zlim}.}
}
\details{
Curves, tracks and chords have a panel for each model. The curve of one model is an ordinary plot, which can be added to.
A data frame that has lost the columns of its picture is drawn like any other.
}
\value{
\code{x}, invisibly.
}
\examples{
plot(curve(base = 440, timbre = "harmonics:6", model = "sethares", smooth = 20))
abline(v = 702, lty = 2)

plot(compare("intervals", model = c("sc", "hutchinson", "harmonicity"), show = "ranking"))
}
