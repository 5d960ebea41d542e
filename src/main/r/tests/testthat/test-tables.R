test_that("a data frame is written as it is meant, in any locale", {
  withr::local_locale(LC_CTYPE = "C")
  file <- withr::local_tempfile()
  table <- tibble::tibble(
    "a \"b\"" = factor(c("20", NA)), sep = c(1e5, NA), day = as.Date(c("2005-07-15", NA)), used = c(TRUE, NA),
    name = c(iconv("\u00e9", "UTF-8", "latin1"), rawToChar(charToRaw("\u0142")))
  )
  write_table(table, file, "data")
  expect_identical(readLines(file, encoding = "UTF-8"), c(
    '"a ""b""","sep","day","used","name"', '"20",100000,"2005-07-15","true","\u00e9"', ',,,,"\u0142"'
  ))
  expect_error(write_table(tibble::tibble(a = list(1)), file, "data"), "`data$a` must be", fixed = TRUE)
})

test_that("names stay names, and blanks are NA", {
  file <- withr::local_tempfile(lines = c(
    "a b,unit,stock,sex,code,on,upper", "0.5,NA,7,F,007,true,", ",'=x,8,F,1,false,"
  ))
  expect_true(identical(read_table(file), data.frame(
    "a b" = c(0.5, NA), unit = c("NA", "=x"), stock = c("7", "8"), sex = "F", code = c("007", "1"),
    on = c(TRUE, FALSE), upper = NA_real_, check.names = FALSE
  )))
})
