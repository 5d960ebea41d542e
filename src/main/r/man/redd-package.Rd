\name{redd-package}
\alias{redd-package}
\alias{redd}
\docType{package}
\title{Run the Redd Salmon Population Simulator}
\description{
Each function runs one command of the Redd program, and returns its tables as data frames in a \link{redd_result}.
\code{\link{redd_run}}, \code{\link{redd_sweep}} and \code{\link{redd_habitat}} simulate a scenario.
\code{\link{redd_fit}}, \code{\link{redd_backtest}} and \code{\link{redd_status}} work on your data.
The manual in Redd's \file{docs} folder gives the methods, the flags and the columns.
}
\section{Finding the program}{
Install Java 17 or newer, and unpack Redd's release archive or clone its sources. Then name the script \file{redd} in
that folder (\file{redd.cmd} on Windows), as in \code{options(redd.command = "~/redd/redd")}. Without that option it is
looked for on the \env{PATH}. The option may hold several words, as in \code{c("java", "-Xmx8g", "-jar", "redd.jar")}.
}
\section{Other flags}{
Any flag of a command is an argument of its function, with \code{_} for \code{-}.
\tabular{ll}{
\strong{in R} \tab \strong{in the manual} \cr
\code{prior_capacity = 83000} \tab \verb{--prior-capacity 83000} \cr
\code{ledger = TRUE} \tab \verb{--ledger} \cr
\code{recruits = c("age4", "age5")} \tab \verb{--recruits age4,age5} \cr
\code{where = list(excluded = "no")} \tab \verb{--where excluded=no} \cr
\code{goal = c("2030" = 250)} \tab \verb{--goal 2030=250} \cr
\code{trace = 1:3} \tab \verb{--trace 1-3}
}
}
\section{Values}{
Numbers are passed at full precision, whatever R's options. Redd itself rounds those in \code{vary} to 12 digits.
A factor is passed as its labels, and a date as year-month-day.
\code{NA} is refused, except in a data frame given in place of a file.
}
\section{Errors and warnings}{
Redd's errors have the class \code{redd_error}, with \code{redd_bad_input} if you can mend the input, or
\code{redd_not_found} if the program is missing. Its warnings have the class \code{redd_warning}.
Warnings and caveats are also shown each time that the result is printed.
}
