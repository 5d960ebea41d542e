test_that("numbers come back exactly, whatever R's options", {
  withr::local_options(OutDec = ",", scipen = -10, digits = 3)
  numbers <- c(0.1 + 0.2, 1 / 3, pi * 1e-20, 2^53 - 1, -1234.5)
  expect_identical(as.double(as_text(numbers, "x")), numbers)
  expect_identical(as_text(c(0.1, 1e5, NaN, NA), "x"), c("0.1", "100000", NA, NA))
})

test_that("a seed that R may have rounded is refused", {
  expect_error(flag_arguments(list(seed = 9007199254740993)), "in quotes", class = "redd_bad_input")
  expect_identical(flag_arguments(list(seed = 2^53 - 1)), "--seed=9007199254740991")
})

test_that("arguments become flags", {
  flags <- list(
    prior_beta = c("50%" = 0.5), msy = TRUE, actions = FALSE, sets = FALSE, trials = NULL, set = list(),
    model = c("a", "b"), trace = 1:3, goal = c("2030" = 250), where = list(river = factor("x", c("w", "x"))),
    vary = list(a = c(1, 2.5), b = "0:1:0.5", c = as.Date("2005-07-15"))
  )
  expect_identical(flag_arguments(flags), c(
    "--prior-beta=0.5", "--msy=true", "--actions=false", "--no-sets", "--model=a", "--model=b", "--trace=1,2,3",
    "--goal=2030=250", "--where=river=x", "--vary=a=1,2.5", "--vary=b=0:1:0.5", "--vary=c=2005-07-15"
  ))
  expect_identical(year_range(seq(1985, 2007, 2)), "1985:2007:2")
})

test_that("lists, matrices and data frames become JSON", {
  closures <- data.frame(rate = c(0, 0.5), Year = factor(2030:2031))
  expect_identical(setting_text(closures, "x"), '{"byYear": {"2030": 0, "2031": 0.5}}')
  expect_identical(
    setting_text(list(byYear = closures[1, ], otherwise = c(mean = 0.2)), "x"),
    '{"byYear": {"2030": 0}, "otherwise": 0.2}'
  )
  expect_identical(setting_text(c("4" = 1), "x"), '{"4": 1}')
  expect_identical(setting_text(cbind(x = 1:2, y = 3:4), "x"), "[[1, 3], [2, 4]]")
  expect_identical(setting_text(list("a\"\\\n", TRUE), "x"), '["a\\"\\\\\\u000a", true]')
})

test_that("values that would be lost or misread are refused by name", {
  for (value in list(NA, NULL, Inf, data.frame(year = 1, rate = NA), data.frame(year = c(1, 1), rate = 0), sum)) {
    expect_error(flag_arguments(list(set = list(rate = value))), "`set$rate`", fixed = TRUE, class = "redd_bad_input")
  }
  expect_error(flag_arguments(list(set = list(0.2))), "needs a name")
  expect_error(flag_arguments(list(vary = list(a = c("1,5", "2")))), "comma")
  expect_error(flag_arguments(list(trials = 1, 2)), "named arguments")
  expect_error(year_range(c(1990, 1992, 1997)), "evenly spaced")
})
