# The estimates in cultus-today and cowichan-today, and in their hindcasts; docs/stocks.md has the method.
# Run it from Redd's folder: Rscript docs/examples/recent-survival.R
counts <- read.csv("parameters/data/recent-spawners.csv")

# A column of one stock by year, with an assumed value for each blank.
series <- function(stock, column, blank = NA) {
  rows <- counts[counts$stock == stock, ]
  setNames(ifelse(is.na(rows[[column]]), blank, rows[[column]]), rows$year)
}

# The median and log SD of returns over the young that gave them, in the eight years to `last`.
estimate <- function(returns, young, ages, last) {
  ratios <- sapply((last - 7):last, function(year) {
    returns[[as.character(year)]] / sum(ages * young[as.character(year - as.integer(names(ages)))])
  })
  logs <- log(ratios)
  data.frame(last, survival = exp(mean(logs)), survivalSd = sd(logs), survivalSe = sd(logs) * sqrt(3 / 8))
}

# Cultus: smolts, with a hatchery smolt worth half a wild one.
adults <- series("Cultus", "adult_spawners", series("Cultus", "spawners"))
brood <- series("Cultus", "broodstock", 100)
success <- series("Cultus", "spawning_success", 0.5)
s <- adults * success
wild <- s * s / (s + 2960) * exp(4.537 - 1.23e-5 * s)
fry <- brood / 2 * 3750 * 0.9
fed_fry <- 0.94 * pmin(fry, 450000)
hatchery <- pmin(fed_fry, 50000) + 0.03 * pmax(fed_fry - 50000, 0) + 0.015 * pmax(fry - 450000, 0)
for (last in c(2023, 2015)) {
  loss <- qlogis(1 - na.omit(series("Cultus", "spawning_success")[as.character(2006:min(last, 2018))]))
  print(cbind(estimate(adults + brood, wild + 0.5 * hatchery, c("4" = 0.95, "5" = 0.05), last),
              preSpawnMortality = plogis(mean(loss)), preSpawnSd = sd(loss)), digits = 4)
}

# Cowichan: the recruits of Ogden's equations 1 to 4, at that paper's good marine survival.
s <- series("Cowichan", "adult_spawners")
brood <- series("Cowichan", "broodstock", 1610) # the blank is 2002: Ogden's Table 2
wild <- 1977843 * s / (6410 + s)
hatchery <- 1537 * brood
recruits <- 38260 * wild / (1257591 + wild) + 10573 * hatchery / (538703 + hatchery)
river <- pmin(s + brood + 523, (s + brood) / (1 - 0.2615)) # before the First Nations' catch
for (last in c(2022, 2014)) {
  print(estimate(river, recruits, c("3" = 0.48, "4" = 0.48, "5" = 0.04), last), digits = 4)
}
