\name{curve}
\alias{curve}
\title{Models over a Swept Interval}
\description{
Holds one tone and sweeps another above it.
}
\usage{
curve(expr, ..., base = expr, model = NULL)
}
\arguments{
  \item{expr}{The base, or what \code{graphics::\link[graphics]{curve}} is to draw.}
  \item{\dots}{Options; \code{\link{command_options}("curve")} lists them.}
  \item{base}{The fixed tone, in Hz or as a note.}
  \item{model}{Ids from \code{\link{models}}, revisions such as \code{"pleasantness@1"}, families, or \code{"all"}.}
}
\details{
This function masks \code{graphics::curve}, and hands it every call that has no \code{base} and starts with a
function or an expression in \code{x}. Write \code{base =} if the base is computed from a variable named \code{x}.
}
\value{
A data frame of \code{cents}, \code{ratio}, \code{model} and \code{value}. \code{smooth} adds \code{smoothed},
\code{extrema} adds \code{near} and \code{off_cents}, and \code{triads} adds \code{cents_2} and \code{ratio_2}.
}
\examples{
dyads <- curve(base = 440, timbre = "harmonics:6", model = "sethares")
plot(dyads)

curve(sin, 0, pi)
}
