# R's values as Redd's arguments.

flag_arguments <- function(flags) {
  if (!all_named(flags)) refuse("...", "takes only named arguments, as in threads = 2")
  flags <- Filter(Negate(is.null), flags)
  unlist(Map(flag_argument, chartr("_", "-", names(flags)), flags), use.names = FALSE)
}

flag_argument <- function(flag, value) {
  if (flag == "sets" && isFALSE(value)) return("--no-sets")
  texts <- switch(flag,
    set = assignments(value, flag, setting_text),
    seed = seed_text(value),
    vary = assignments(value, flag, axis_text),
    where = , "observed-where" = assignments(value, flag, given_text),
    goal = , precision = if (is.null(names(value))) given_text(value, flag) else assignments(value, flag, given_text),
    trace = , adults = paste(given_text(value, flag), collapse = ","),
    given_text(value, flag)
  )
  sprintf("--%s=%s", flag, texts)
}

assignments <- function(values, flag, text_of) {
  if (!all_named(values)) refuse(flag, "needs a name for each value, as in list(name = value)")
  assignment <- function(name, value) paste0(name, "=", text_of(value, paste0(flag, "$", name)))
  as.character(unlist(Map(assignment, as_utf8(as.character(names(values))), as.list(values))))
}

all_named <- function(values) {
  length(values) == 0 || (!is.null(names(values)) && !anyNA(names(values)) && all(nzchar(names(values))))
}

axis_text <- function(values, name) {
  texts <- given_text(values, name)
  if (length(texts) > 1 && any(grepl(",", texts, fixed = TRUE))) {
    refuse(name, "has a value with a comma, which Redd would take for two values")
  }
  paste(texts, collapse = ",")
}

setting_text <- function(value, name) {
  if (is_single(value)) given_text(value, name) else json(value, name)
}

# A name that quantile() or coef() left on a number is ignored. A year or an age is a key.
is_single <- function(value) {
  is.atomic(value) && length(value) == 1 && !any(grepl("^[0-9-]+$", names(value)))
}

is_collection <- function(value) !is.null(value) && (is.list(value) || is.atomic(value))

json <- function(value, name, key = "") {
  if (is.data.frame(value)) {
    schedule <- by_year(value, name)
    value <- if (key == "byYear") schedule else list(byYear = schedule)
  } else if (is.matrix(value) && length(value) > 1) {
    value <- lapply(seq_len(nrow(value)), function(row) unname(as.list(value[row, ])))
  }
  if (is_single(value) || !is_collection(value)) return(json_scalar(value, name))

  items <- seq_along(value)
  if (is.null(names(value))) {
    return(sprintf("[%s]", toString(vapply(items, function(i) json(value[[i]], name), ""))))
  }
  if (!all_named(value)) refuse(name, "must have names for all of its parts or for none")
  parts <- vapply(items, function(i) json(value[[i]], name, names(value)[i]), "")
  sprintf("{%s}", toString(paste0(json_string(as_utf8(names(value))), ": ", parts)))
}

json_scalar <- function(value, name) {
  text <- given_text(value, name)
  if (is.numeric(value) || is.logical(value)) text else json_string(text)
}

json_string <- function(text) {
  text <- gsub("([\"\\\\])", "\\\\\\1", text)
  for (code in 1:31) text <- gsub(intToUtf8(code), sprintf("\\u%04x", code), text, fixed = TRUE)
  paste0("\"", text, "\"")
}

# The values go into the scenario itself, so that run.json names no temporary file.
by_year <- function(table, name) {
  year <- tolower(names(table)) == "year"
  if (ncol(table) != 2 || sum(year) != 1 || nrow(table) == 0) {
    refuse(name, "must have a column called year, one column of values, and at least one row")
  }
  years <- given_text(table[[which(year)]], name)
  if (anyDuplicated(years)) refuse(name, paste("has two rows for", years[anyDuplicated(years)]))
  structure(as.list(table[[which(!year)]]), names = years)
}

given_text <- function(values, name) {
  if (length(values) == 0) refuse(name, "has no value")
  texts <- as_text(values, name)
  if (anyNA(texts) || any(is.infinite(values))) refuse(name, "must not be NA or infinite")
  texts
}

seed_text <- function(seed) {
  text <- given_text(seed, "seed")
  if (is.numeric(seed) && !inherits(seed, "integer64") && any(abs(seed) >= 2^53)) {
    refuse("seed", "is too large for R to hold exactly. Give it in quotes")
  }
  text
}

# Text that depends on none of R's options. A missing value stays NA.
as_text <- function(values, name) {
  texts <- if (inherits(values, c("factor", "integer64")) || is.character(values)) {
    as_utf8(as.character(values))
  } else if (inherits(values, c("Date", "POSIXt"))) {
    format(values, if (inherits(values, "Date")) "%Y-%m-%d" else "%Y-%m-%d %H:%M:%S")
  } else if (is.logical(values)) {
    ifelse(values, "true", "false")
  } else if (is.numeric(values)) {
    number_text(as.double(values))
  } else {
    refuse(name, paste("must be numbers, text, dates or logical values, and is of class", class(values)[1]))
  }
  replace(as.vector(texts), is.na(values), NA)
}

# 17 digits always give the same double back; 15 keep 0.1 from becoming 0.10000000000000001.
number_text <- function(numbers) {
  texts <- sprintf("%.15g", numbers)
  rounded <- which(is.finite(numbers))
  rounded <- rounded[as.double(texts[rounded]) != numbers[rounded]]
  replace(texts, rounded, sprintf("%.17g", numbers[rounded]))
}

# In the C locale, R leaves UTF-8 unmarked, and enc2utf8() would spell out its bytes.
as_utf8 <- function(texts) {
  unmarked <- Encoding(texts) == "unknown" & validUTF8(texts) & is.na(iconv(texts, "", "UTF-8"))
  if (any(unmarked)) Encoding(texts)[unmarked] <- "UTF-8"
  enc2utf8(texts)
}
