# One function for each command. Each only gathers its flags.

redd_run <- function(scenario, set = NULL, trials = NULL, seed = NULL, resolution = NULL, observed = NULL, ...,
                     out = NULL, overwrite = FALSE) {
  flags <- list(set = set, trials = trials, seed = seed, resolution = resolution, observed = observed, ...)
  run_command("run", list(scenario = scenario), flags, out, overwrite)
}

redd_sweep <- function(scenario, vary = NULL, set = NULL, trials = NULL, seed = NULL, resolution = NULL, ...,
                       out = NULL, overwrite = FALSE) {
  flags <- list(vary = vary, set = set, trials = trials, seed = seed, resolution = resolution, ...)
  run_command("sweep", list(scenario = scenario), flags, out, overwrite)
}

redd_habitat <- function(scenario, vary = NULL, set = NULL, trials = NULL, seed = NULL, resolution = NULL, ...,
                         out = NULL, overwrite = FALSE) {
  flags <- list(vary = vary, set = set, trials = trials, seed = seed, resolution = resolution, ...)
  run_command("habitat", list(scenario = scenario), flags, out, overwrite)
}

redd_fit <- function(data, model = NULL, seed = NULL, ..., out = NULL, overwrite = FALSE) {
  run_command("fit", list(data = data), list(model = model, seed = seed, ...), out, overwrite)
}

redd_backtest <- function(data, model = NULL, origins = NULL, horizon = NULL, seed = NULL, ...,
                          out = NULL, overwrite = FALSE) {
  flags <- list(model = model, origins = year_range(origins), horizon = horizon, seed = seed, ...)
  run_command("backtest", list(data = data), flags, out, overwrite)
}

redd_status <- function(data, generation = NULL, lower = NULL, upper = NULL, ..., out = NULL, overwrite = FALSE) {
  flags <- list(generation = generation, lower = lower, upper = upper, ...)
  run_command("status", list(data = data), flags, out, overwrite)
}

# `subject` is a named list of one: the scenario or table that the command works on.
run_command <- function(command, subject, flags, out, overwrite) {
  program <- find_program()
  scratch <- tempfile("redd-input-")
  dir.create(scratch)
  on.exit(unlink(scratch, recursive = TRUE))

  files <- c(subject, if (!is.null(flags[["observed"]])) flags["observed"])
  paths <- vapply(names(files), function(name) input_path(files[[name]], name, scratch), "")
  if ("observed" %in% names(paths)) flags[["observed"]] <- paths[["observed"]]
  folder <- if (is.null(out)) tempfile(paste0("redd-", command, "-")) else one_path(out, "out")
  arguments <- c(command, flag_arguments(c(flags, list(out = folder, overwrite = overwrite))), "--", paths[[1]])

  said <- call_program(program, arguments, scratch)
  for (name in names(Filter(is.data.frame, files))) said <- name_data_frame(said, paths[[name]], name)
  if (said$status != 0) stop(program_error(said))
  result <- read_result(folder, said)
  signal_messages(said)
  result
}

input_path <- function(input, name, scratch) {
  if (!is.data.frame(input) || name == "scenario") return(one_path(input, name))
  # Redd calls a table's only stock after the file.
  path <- file.path(scratch, if (name == "data") "Stock.csv" else "observed.csv")
  write_table(input, path, name)
  as_utf8(normalizePath(path))
}

one_path <- function(path, name) {
  if (is.factor(path)) path <- as.character(path)
  if (!is.character(path) || length(path) != 1 || is.na(path) || !nzchar(path)) {
    wanted <- switch(name, scenario = "one name or path", out = "one folder's path", "a data frame or one path")
    refuse(name, paste("must be", wanted))
  }
  as_utf8(path.expand(path))
}

year_range <- function(years) {
  if (!is.numeric(years) || length(years) < 2) return(years)
  step <- unique(diff(years))
  if (length(step) != 1) refuse("origins", "must be evenly spaced years, as in seq(1985, 2007, 2)")
  paste(as_text(c(years[1], years[length(years)], step), "origins"), collapse = ":")
}

refuse <- function(name, problem) {
  stop(errorCondition(sprintf("`%s` %s.", name, problem), class = c("redd_bad_input", "redd_error")))
}
