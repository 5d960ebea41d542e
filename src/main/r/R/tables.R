# Data frames to and from Redd's CSV.

write_table <- function(table, path, name) {
  if (nrow(table) == 0 || ncol(table) == 0) refuse(name, "is empty")
  columns <- Map(column_cells, table, paste0(name, "$", names(table)))
  rows <- do.call(paste, c(unname(columns), sep = ","))
  writeLines(c(paste(quoted(as_utf8(names(table))), collapse = ","), rows), path, useBytes = TRUE)
}

# A missing value is a blank, since Redd would take NA among names for a name.
column_cells <- function(column, name) {
  if (NCOL(column) != 1) refuse(name, "holds several columns. Give each its own")
  texts <- as_text(column, name)
  replace(if (is.numeric(column)) texts else quoted(texts), is.na(texts), "")
}

quoted <- function(texts) paste0("\"", gsub("\"", "\"\"", texts, fixed = TRUE), "\"")

# These hold the user's names, so they stay text even if every one looks like a number.
name_columns <- c(
  "unit", "stock", "metric", "beach", "place", "action", "actions", "kept", "restored",
  "met", "too_close", "missed", "no_value"
)

# R's own guesses would turn the stock "NA" into a missing value, "007" into 7 and the sex "F" into FALSE.
read_table <- function(path) {
  cells <- read.csv(path, header = FALSE, colClasses = "character", na.strings = character(), encoding = "UTF-8")
  headings <- without_apostrophe(unlist(cells[1, ], use.names = FALSE))
  columns <- Map(function(column, heading) typed(column[-1], heading), cells, headings)
  list2DF(structure(columns, names = headings))
}

typed <- function(cells, heading) {
  cells[!nzchar(cells)] <- NA
  values <- unique(cells[!is.na(cells)])
  if (!heading %in% name_columns) {
    if (all(grepl("^-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][-+]?[0-9]+)?$", values))) return(as.double(cells))
    if (all(values %in% c("true", "false"))) return(cells == "true")
  }
  without_apostrophe(cells)
}

# Redd puts one before text that a spreadsheet would run as a formula.
without_apostrophe <- function(cells) sub("^'(\\s*[-=+@])", "\\1", cells)
