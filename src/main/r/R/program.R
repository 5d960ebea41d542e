# Finding the program, calling it, and passing on what it says.

is_windows <- function() .Platform$OS.type == "windows"

find_program <- function() {
  command <- getOption("redd.command", "redd")
  if (!is.character(command) || length(command) == 0 || anyNA(command)) {
    refuse("options(redd.command)", "must be the path of the program")
  }
  # The script without an extension is for other systems.
  names <- path.expand(c(if (is_windows()) paste0(command[1], ".cmd"), command[1]))
  found <- Sys.which(names)
  found <- unname(found[nzchar(found) & !dir.exists(found)])
  if (length(found) == 0) {
    stop(errorCondition(class = c("redd_not_found", "redd_error"), paste0(
      "The Redd program was not found: there is no \"", command[1], "\" to run.\n",
      "Install Java 17 or newer, and unpack Redd's release archive or clone its sources. ",
      "Then put that folder on the PATH, or name the script in it, as in\n",
      "  options(redd.command = \"~/redd/", if (is_windows()) "redd.cmd" else "redd", "\")"
    )))
  }
  c(found[1], command[-1])
}

# The arguments go in a file (see ArgumentFile.java), so no shell can change them.
call_program <- function(program, arguments, scratch) {
  file <- file.path(scratch, c("arguments", "out", "err"))
  writeBin(arguments, file[1], useBytes = TRUE)
  Sys.setenv(REDD_ARGUMENT_FILE = file[1])
  on.exit(Sys.unsetenv("REDD_ARGUMENT_FILE"))
  status <- suppressWarnings(system2(program[1], shQuote(program[-1]), stdout = file[2], stderr = file[3]))
  list(status = status, answer = paragraphs(read_lines(file[2])), messages = without_progress(read_lines(file[3])))
}

# Java's and the launcher's own messages may be in another encoding.
read_lines <- function(file) {
  if (file.exists(file)) iconv(readLines(file, warn = FALSE), "UTF-8", "UTF-8", sub = "byte") else character()
}

without_progress <- function(lines) {
  passing <- "\\[[=> ]*\\] +[0-9]+/[0-9?]+|^Checking .* cells before|^redd: (building|waiting)|^(NOTE: )?Picked up "
  lines[nzchar(trimws(lines)) & !grepl(passing, lines)]
}

# Redd wraps at 100 columns, so a line goes on from the last if its first word had no room there.
paragraphs <- function(lines) {
  if (length(lines) == 0) return(character())
  last <- c("", head(lines, -1))
  wrapped <- nchar(last) + 1 + nchar(sub(" .*", "", lines)) >= 100 & nzchar(last) & nzchar(lines)
  starts <- !wrapped | grepl("^(Note|Warning|Tables and report):", lines)
  unname(vapply(split(lines, cumsum(starts)), paste, "", collapse = " "))
}

# A temporary file's path means nothing to the user, and Redd counts its headings as a row.
name_data_frame <- function(said, path, name) {
  label <- sprintf("`%s`", name)
  for (part in c("answer", "messages")) {
    text <- gsub(path, label, said[[part]], fixed = TRUE)
    counts_rows <- grepl(label, text, fixed = TRUE) & grepl("\\b[Rr]ows? [0-9]", text)
    said[[part]] <- paste0(text, ifelse(counts_rows, " (Row 1 is the column names.)", ""))
  }
  said
}

program_error <- function(said) {
  lines <- sub("^redd: ", "", said$messages)
  if (length(lines) == 0) lines <- c(sprintf("Redd stopped with exit status %d.", said$status), said$answer)
  errorCondition(paste(lines, collapse = "\n"), class = c(if (said$status == 2) "redd_bad_input", "redd_error"))
}

signal_messages <- function(said) {
  for (text in said$messages[!startsWith(said$messages, "Warning: ")]) message(text)
  texts <- c(said$messages, said$answer)
  for (text in texts[startsWith(texts, "Warning: ")]) {
    warning(warningCondition(sub("^Warning: ", "", text), class = "redd_warning"))
  }
}
