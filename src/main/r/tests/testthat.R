library(testthat)
library(redd)

test_check("redd")
