\name{command_options}
\alias{command_options}
\title{The Options of Each Function}
\description{
Asks the engine which options a function takes.
}
\usage{
command_options(command = NULL)
}
\arguments{
  \item{command}{A function's name, such as \code{"temperament_rank"}; by default all.}
}
\value{
A data frame of \code{command}, \code{option}, \code{kind}, \code{repeatable}, \code{required}, \code{default} and
\code{help}.
}
\examples{
command_options("evaluate")[c("option", "default", "help")]
}
