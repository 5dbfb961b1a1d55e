\name{models}
\alias{models}
\title{The Catalogue of Models}
\description{
Lists the models, with the paper to cite for each.
}
\usage{
models()
}
\value{
A data frame of \code{model}, \code{family}, \code{higher_is}, \code{citation}, \code{unit}, \code{needs} and
\code{revision}.
}
\examples{
models()[c("model", "higher_is")]
}
