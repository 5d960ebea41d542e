# A result: its folder's tables, and what Redd said of them.

read_result <- function(folder, said) {
  closing <- startsWith(said$answer, "Tables and report: ")
  if (any(startsWith(said$answer, "Usage: redd"))) {
    stop(errorCondition("This package needs Redd 0.2.0 or newer, and the program is older.", class = "redd_error"))
  }
  folder <- normalizePath(folder, winslash = "/")

  # The manifest tells Redd's tables from any that the user keeps in the folder.
  written <- sub("^\\S+ +", "", read_lines(file.path(folder, ".redd-manifest")))
  files <- grep("^[a-z-]+\\.csv$", written, value = TRUE)
  tables <- lapply(file.path(folder, files), read_table)
  names(tables) <- chartr("-", "_", sub("\\.csv$", "", files))

  about <- list(
    answer = c(said$answer[!closing], said$messages),
    report = if ("report.html" %in% written) file.path(folder, "report.html") else NA_character_,
    folder = folder
  )
  structure(c(tables, about), class = c(sprintf("redd_%s", command_run(folder)), "redd_result"))
}

# Not always the one asked for: `run` hands a study to `sweep`.
command_run <- function(folder) {
  entry <- "^  \"command\": \"([a-z]+)\".*"
  sub(entry, "\\1", head(grep(entry, read_lines(file.path(folder, "run.json")), value = TRUE), 1))
}

print.redd_result <- function(x, ...) {
  tables <- Filter(is.data.frame, unclass(x))
  rows <- vapply(tables, nrow, 0L)
  sizes <- sprintf("$%s (%d row%s)", names(tables), rows, ifelse(rows == 1, "", "s"))
  writeLines(strwrap(c(x$answer, if (length(tables) > 0) paste("Tables:", toString(sizes))), exdent = 2))
  if (!is.na(x$report)) writeLines(paste("Report:", x$report))
  invisible(x)
}
