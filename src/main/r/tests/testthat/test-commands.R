broods <- data.frame(year = 1991:2020, spawners = 200 + (1:30 * 731) %% 2800)
broods$recruits <- broods$spawners * exp(1.2 - broods$spawners / 1500 + 0.3 * sin(1:30 * 2.4))

test_that("a missing program is explained", {
  withr::local_options(redd.command = file.path(tempdir(), "no-redd"))
  expect_error(redd_run("sakinaw"), "release archive.*redd.command", class = "redd_not_found")
})

test_that("a run takes its settings, and its folder is not replaced unasked", {
  skip_without_redd()
  withr::local_options(OutDec = ",", scipen = -10)
  out <- file.path(withr::local_tempdir(), "Jo's 50% & $more")
  dir.create(out)
  writeLines("mine", file.path(out, "mine.csv"))
  run <- expect_silent(redd_run(
    "sakinaw", list(exploitation = data.frame(year = 1990:2020, rate = 1 / 3)), trials = 2,
    seed = "9223372036854775807", resolution = "expected", out = out, overwrite = TRUE,
    observed = data.frame(year = 2001:2002, spawners = c(60, 78))
  ))

  expect_setequal(names(run), c("summary", "years", "trials", "observed", "answer", "report", "folder"))
  expect_equal(unique(run$years$mean[run$years$quantity == "targetHarvestRate"]), 1 / 3)
  expect_identical(run$observed$observed, c(60, 78))
  expect_match(readLines(file.path(out, "run.json")), "\"seed\": \"?9223372036854775807", all = FALSE)
  expect_true(file.exists(run$report))
  expect_output(print(run), "Note: These are the parameters of 2004")
  expect_match(plot_text(run), "points are counts", all = FALSE)
  expect_error(plot(run, "spawner"), "one of: spawners")

  before <- tools::md5sum(dir(out, full.names = TRUE))
  expect_error(redd_run("sakinaw", out = out), "overwrite", class = "redd_bad_input")
  expect_identical(tools::md5sum(dir(out, full.names = TRUE)), before)
})

test_that("a sweep gives back the values that it was given", {
  skip_without_redd()
  rates <- c(1e-5, 0.123456789)
  sweep <- redd_sweep("sakinaw", list(capacity = c(300, 1e5), exploitation = rates), trials = 5, resolution = "cohort")
  expect_identical(unique(sweep$sweep$exploitation), rates)
  expect_identical(unique(sweep$sweep$capacity), c(300, 1e5))
  expect_true(all(c("capacity", "exploitation", "recovery", "quasiExtinction") %in% plot_text(sweep)))
})

test_that("a habitat search needs at least room for its goal", {
  skip_without_redd()
  habitat <- redd_habitat("sakinaw", trials = 5, resolution = "expected", goal = 100, set = list(exploitation = 0))
  expect_gte(habitat$critical$spawner_capacity, 100)
  expect_lt(habitat$critical$spawner_capacity, 250)
  expect_match(plot_text(habitat), "least viable", all = FALSE)
})

test_that("a fit agrees with lm(), and Redd's warnings are R's", {
  skip_without_redd()
  flagged <- cbind(broods, excluded = c("yes", rep("no", 29)))
  expect_warning(fit <- redd_fit(flagged, "ricker", draws = 10), "marks 1 row.*value to keep", class = "redd_warning")
  line <- coef(lm(log(recruits / spawners) ~ spawners, broods))
  expect_equal(fit$fit$estimate[fit$fit$quantity == "alphaMle"], line[[1]], tolerance = 1e-5)
  expect_identical(nrow(fit$posterior), 10L)
  expect_output(print(fit), "Warning: \"excluded\"")
  expect_true("ricker" %in% plot_text(fit, "Smax"))
})

test_that("a backtest uses the origins given", {
  skip_without_redd()
  backtest <- redd_backtest(broods, "ricker", origins = c(2012, 2016), horizon = 2, iterations = 500)
  expect_identical(unique(backtest$backtest$year), c(2013, 2014, 2017, 2018))
  expect_true("Stock: ricker" %in% plot_text(backtest))
})

test_that("stocks keep their names, in any locale", {
  skip_without_redd()
  withr::local_envvar(LC_ALL = "C")
  stocks <- c("007", "=1+1", "\u0141\u00e9, \"upper\"")
  counts <- tibble::tibble(stock = gl(3, 4, labels = stocks), year = rep(2001:2004, 3), spawners = rep(1:3, each = 4))
  status <- redd_status(counts, generation = 4)
  last <- status$status[status$status$year == 2004, ]
  expect_equal(last$generation_mean[match(stocks, last$stock)], 1:3)
  expect_match(status$answer, stocks[3], fixed = TRUE, all = FALSE)
  expect_true("=1+1" %in% plot_text(status, "=1+1"))
})

test_that("bad data is an error that names the argument and leaves no file", {
  skip_without_redd()
  before <- dir(tempdir())
  broods$spawners[3] <- "many"
  expect_error(redd_fit(broods), "^`data`, row 4.*many.*Row 1 is the column names", class = "redd_bad_input")
  expect_identical(dir(tempdir()), before)
})

test_that("wrapped lines are joined, and progress is dropped", {
  long <- strrep("word ", 19)
  expect_identical(
    paragraphs(c(long, "continued.", "Short.", "", long, "Warning: apart.")),
    c(paste(long, "continued."), "Short.", "", long, "Warning: apart.")
  )
  expect_identical(without_progress(c("Fits  50% [===>   ] 2/4 (0:00:01 / 0:00:01) ", "", "redd: no.")), "redd: no.")
})
