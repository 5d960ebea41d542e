\name{redd_fit}
\alias{redd_fit}
\alias{redd_backtest}
\alias{redd_status}
\title{Fit Curves to a Stock's Counts, or Judge Its Status}
\description{
\code{redd_fit} fits stock-recruit curves. \code{redd_backtest} tests how well fits to earlier broods would have forecast
later ones. \code{redd_status} gives the Wild Salmon Policy rapid status of each year.
}
\usage{
redd_fit(data, model = NULL, seed = NULL, ..., out = NULL, overwrite = FALSE)
redd_backtest(data, model = NULL, origins = NULL, horizon = NULL, seed = NULL,
              ..., out = NULL, overwrite = FALSE)
redd_status(data, generation = NULL, lower = NULL, upper = NULL,
            ..., out = NULL, overwrite = FALSE)
}
\arguments{
\item{data}{A data frame or a file, with a row for each stock and year. Columns with usual names are found, and the answer
says which. Name others with the arguments \code{year}, \code{spawners}, \code{recruits} and \code{stock}.
A data frame with no column of stocks is of one called \code{"Stock"}.}
\item{model}{The curves to fit. Default: \code{"ricker"}, \code{"depensatory-ricker"}, \code{"beverton-holt"} and
\code{"larkin"}.}
\item{seed}{Seeds the Markov chains. Default: 1.}
\item{origins}{The last brood year of each fit, evenly spaced. Default: every second year, once there are enough broods.}
\item{horizon}{The brood years to forecast after each origin. Default: 10.}
\item{generation}{The years in a generation. Default: 4.}
\item{lower, upper}{The benchmarks, in spawners.}
\item{...}{Any other flag of the command: see \link{redd-package}.}
\item{out}{A folder in which to keep the tables and the report. Default: a temporary one.}
\item{overwrite}{Whether to replace an earlier result in \code{out}. Files of your own are never replaced.}
}
\value{
A \link{redd_result}. A fit has the data frames \code{fit} and \code{posterior}, a backtest has \code{backtest} and
\code{scores}, and a status has \code{status}.
}
\examples{
\dontrun{
# Made-up broods
broods <- data.frame(year = 1991:2020, spawners = round(runif(30, 200, 3000)))
broods$recruits <- round(with(broods, spawners * exp(1.2 - spawners / 1500 + rnorm(30, 0, 0.4))))

fit <- redd_fit(broods, model = c("ricker", "beverton-holt"), msy = TRUE)
plot(fit, "Smsy")
plot(redd_backtest(broods, model = "ricker", origins = seq(2010, 2018, 2)))
plot(redd_status(broods, generation = 4, lower = 500, upper = 1200, index = TRUE))
}
}
