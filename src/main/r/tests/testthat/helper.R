# In CI a missing program is a failure.
skip_without_redd <- function() {
  if (!nzchar(Sys.getenv("CI"))) {
    tryCatch(find_program(), redd_not_found = function(e) testthat::skip("The Redd program is not on the PATH"))
  }
}

# The words on a plot, which must draw in silence and leave the layout as it was.
plot_text <- function(...) {
  file <- withr::local_tempfile()
  withr::with_pdf(file, compress = FALSE, useKerning = FALSE, code = {
    before <- par("mfrow", "mar")
    testthat::expect_silent(plot(...))
    testthat::expect_identical(par("mfrow", "mar"), before)
  })
  sub(".*Tm \\((.*)\\) Tj$", "\\1", grep(" Tj$", readLines(file, warn = FALSE), value = TRUE, useBytes = TRUE))
}
