\name{evaluate}
\alias{evaluate}
\alias{compare}
\title{Models against Listeners and Each Other}
\description{
\code{evaluate} correlates each model with listeners' ratings. \code{compare} correlates the models with each other.
Signs are aligned, so 1 is full agreement.
}
\usage{
evaluate(table, model = NULL, ...)
compare(table, model = NULL, ...)
}
\arguments{
  \item{table}{A data frame, a list of columns, or the path of a CSV or workbook. \code{compare} also takes
    \code{"intervals"} and \code{"chords"}.}
  \item{model}{Ids from \code{\link{models}}, revisions such as \code{"pleasantness@1"}, families, or \code{"all"}.}
  \item{\dots}{Options; \code{\link{command_options}("evaluate")} lists them.}
}
\section{Tables}{
A table has a column \code{file}, \code{chord} or \code{midi}. It may have \code{id}, \code{timbre}, \code{listener}, and
\code{rating} or \code{dissonance}; options such as \code{rating_column} choose other names. Rows of the same sound are
averaged. \code{evaluate} also takes a dyad profile of \code{cents} and \code{rating}.

\code{NA} is a missing value, and a factor is its text. In a list column, numbers are MIDI keys. The files in a data frame
are relative to the working folder.
}
\value{
A data frame, which \code{\link[=plot.auditorymodel_table]{plot}} draws. \code{evaluate} gives a row for each model, and
\code{compare} one for each pair; \code{show = "ranking"} gives each model's ranking of the sounds.
}
\examples{
ratings <- data.frame(chord = c("C4 G4", "C4 E4", "C4 F#4", "C4 C#4"), rating = c(6, 5, 3, 1))
plot(evaluate(ratings, model = c("sc", "hutchinson")))

compare(list(midi = list(c(60, 67), c(60, 64, 67), 60:62)), model = c("sc", "hutchinson"))
}
