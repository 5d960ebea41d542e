\name{redd_run}
\alias{redd_run}
\alias{redd_sweep}
\alias{redd_habitat}
\title{Simulate a Scenario}
\description{
\code{redd_run} runs a scenario's trials. \code{redd_sweep} does so at every combination of some levers, on the same
random numbers, and is quicker than a loop. \code{redd_habitat} finds the least habitat that meets every target.
}
\usage{
redd_run(scenario, set = NULL, trials = NULL, seed = NULL, resolution = NULL,
         observed = NULL, ..., out = NULL, overwrite = FALSE)
redd_sweep(scenario, vary = NULL, set = NULL, trials = NULL, seed = NULL,
           resolution = NULL, ..., out = NULL, overwrite = FALSE)
redd_habitat(scenario, vary = NULL, set = NULL, trials = NULL, seed = NULL,
             resolution = NULL, ..., out = NULL, overwrite = FALSE)
}
\arguments{
\item{scenario}{A bundled name, or the path of a scenario file or a \file{run.json}.}
\item{set}{A list of new values, named by lever or dotted path. A value is a number, word, date or logical value; a data
frame with a column \code{year} and a column of values; or a list shaped as in a scenario file, such as
\code{list(byYear = closures, otherwise = 0.2)}. \code{"null"} removes a key.}
\item{vary}{A list of values to try, named by lever: each a vector, or a range such as \code{"0:0.4:0.1"}.}
\item{trials}{The number of trials. Default: the scenario's.}
\item{seed}{A whole number of up to 64 bits, in quotes from \code{2^53} up. Default: 1. \code{set.seed} has no effect.}
\item{resolution}{\code{"expected"}, \code{"cohort"}, \code{"individual"} or \code{"agent"}. Default: the scenario's.}
\item{observed}{Real counts to lay over the simulated ones: a data frame or a file, with years and counts.}
\item{...}{Any other flag of the command: see \link{redd-package}.}
\item{out}{A folder in which to keep the tables and the report. Default: a temporary one.}
\item{overwrite}{Whether to replace an earlier result in \code{out}. Files of your own are never replaced.}
}
\value{
A \link{redd_result}. A run has the data frames \code{summary}, \code{years} and \code{trials}, a sweep has \code{sweep},
and a habitat search has \code{critical} and \code{capacities}. Some scenarios and flags add others.
\code{lower} and \code{upper} are a 95\% interval for Monte Carlo error, and not the range of possible futures.
}
\examples{
\dontrun{
run <- redd_run("sakinaw", set = list(exploitation = 0.2), trials = 500, seed = 11,
                resolution = "cohort")
run$summary
plot(run)

closures <- data.frame(year = 2004:2008, rate = 0)
redd_run("sakinaw", set = list(exploitation = list(byYear = closures, otherwise = 0.2)),
         resolution = "cohort")

plot(redd_sweep("sakinaw", vary = list(capacity = "200:800:200", exploitation = c(0, 0.2)),
                trials = 200, resolution = "cohort"))
plot(redd_habitat("sakinaw", trials = 200, resolution = "cohort"))
}
}
