\name{redd_result}
\alias{redd_result}
\alias{print.redd_result}
\alias{plot.redd_run}
\alias{plot.redd_sweep}
\alias{plot.redd_habitat}
\alias{plot.redd_fit}
\alias{plot.redd_backtest}
\alias{plot.redd_status}
\title{Print and Plot a Result}
\description{
A result is a list with a data frame for each CSV file that the command wrote, named as the file is, and with:
\describe{
\item{\code{answer}}{Redd's answer in words, with its caveats and warnings.}
\item{\code{report}}{The path of the report, for \code{browseURL}.}
\item{\code{folder}}{The folder of the files. Unless you gave \code{out}, it is removed when R ends.}
}
A blank cell is \code{NA}, and names such as \code{"007"} stay text.
Stocks, groups and beaches share a table, so choose a \code{unit} before you sum or average.
}
\usage{
\method{print}{redd_result}(x, ...)
\method{plot}{redd_run}(x, quantity = NULL, unit = NULL, ...)
\method{plot}{redd_sweep}(x, metric = NULL, unit = NULL, ...)
\method{plot}{redd_habitat}(x, metric = NULL, unit = NULL, ...)
\method{plot}{redd_fit}(x, quantity = "productivity", stock = NULL, ...)
\method{plot}{redd_backtest}(x, model = NULL, stock = NULL, ...)
\method{plot}{redd_status}(x, stock = NULL, ...)
}
\arguments{
\item{x}{A result.}
\item{quantity}{A quantity of \code{x$years} or \code{x$fit}. For a run, the default is the one observed, or spawners.}
\item{metric}{The metrics to draw, a panel each. Default: the first four.}
\item{unit, stock, model}{The one to draw, which the title names. Default: the first.}
\item{...}{For \code{plot}, arguments of \code{\link{plot.default}}, such as \code{main}, \code{ylim} or \code{log}.}
}
\details{
A run is drawn as a fan of its trials by year. A sweep or a habitat search is drawn as each metric against the first
lever or the capacity, with a series for each setting of the other levers. A fit is drawn as one quantity under each
model, a backtest as forecasts beside the real recruits, and a status as the generation mean in each year's colour.
The report has more charts, such as the fitted curves.
}
\value{\code{x}, invisibly.}
\examples{
\dontrun{
run <- redd_run("sakinaw", trials = 200, resolution = "cohort")
plot(run, "femaleSpawners", ylab = "Female spawners")
if (interactive()) browseURL(run$report)
}
}
