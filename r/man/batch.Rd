\name{batch}
\alias{batch}
\alias{merge}
\alias{merge.character}
\title{Measures of a Corpus}
\description{
\code{batch} measures a folder or a table of sounds on all cores. Call it again with the same \code{output} to resume.
\code{merge} joins the shards of a batch.
}
\usage{
batch(source, model = NULL, ..., output = NULL)
\method{merge}{character}(x, y = NULL, ..., output = NULL)
}
\arguments{
  \item{source}{A folder of audio files, or a \link[=evaluate]{table of sounds}.}
  \item{model}{Ids from \code{\link{models}}, revisions such as \code{"pleasantness@1"}, families, or \code{"all"}.}
  \item{x, y}{The CSV of every shard.}
  \item{\dots}{Options; \code{\link{command_options}("batch")} lists them.}
  \item{output}{The CSV to write; by default a temporary file.}
}
\details{
\code{merge} is \code{base::\link[base]{merge}}, with a method for paths. A call with a \code{y} and no \code{output} joins
them as data frames.
}
\value{
A data frame of \code{sound}, \code{model}, \code{value}, \code{error} and \code{revision}. A sound that fails has a row
with its \code{error}, and one warning counts them.
}
\examples{
chords <- data.frame(chord = c("Cmaj", "Cmin", "Cdim"))
batch(chords, model = "hutchinson")

shards <- tempfile(c("first", "second"), fileext = ".csv")
batch(chords, shard = "1/2", output = shards[1])
batch(chords, shard = "2/2", output = shards[2])
merge(shards)
}
