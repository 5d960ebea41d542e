# The rates of sakinaw-today by DFO's methods, from what had been counted by the end of a year:
#   Rscript docs/examples/sakinaw-estimates.R 2015
last <- as.integer(c(commandArgs(TRUE), 2025)[1])
counts <- subset(read.csv("parameters/data/sakinaw-counts.csv"), year <= last)
show <- function(name, ...) cat(name, ": ", paste(names(c(...)), signif(c(...), 3), collapse = ", "), "\n", sep = "")

# Marine survival stands in the smolts' year, and is known two years later. Some years have no
# survivors, so 0.001% is added before taking logs.
sea <- subset(counts, year <= last - 2, c(marine_survival_natural, marine_survival_hatchery))
logs <- log(sea + 1e-5)
for (origin in names(sea)) {
  survival <- na.omit(sea[[origin]])
  cv <- sd(survival) / mean(survival)
  show(origin, years = length(survival), mean = mean(survival), cv = cv, sigma = sqrt(log(1 + cv^2)),
       autocorrelation = acf(logs[[origin]], na.action = na.pass, plot = FALSE)$acf[2])
}
show("between origins", correlation = cor(logs, use = "complete.obs")[1, 2])

for (release in c("fry_to_smolt_survival", "smolt_release_survival")) {
  logits <- qlogis(na.omit(counts[[release]]))
  show(release, years = length(logits), median = plogis(mean(logits)), sigma = sd(logits))
}

# Plain maximum likelihood, with the broods taken as consecutive. Sigma is the SD of a year's new error.
smolts <- counts$smolts_natural[match(counts$year + 2, counts$year)]
broods <- na.omit(data.frame(spawners = counts$returns_total, smolts))
ricker <- function(beta) {
  arima(log(broods$smolts / broods$spawners), c(1, 0, 0), xreg = -broods$spawners,
        fixed = c(NA, NA, beta), method = "ML")
}
fit <- ricker(NA)
if (fit$coef[[3]] < 0) fit <- ricker(0) # Crowding cannot help.
show("Ricker", broods = nrow(broods), alpha = fit$coef[[2]], se = sqrt(fit$var.coef[2, 2]),
     beta = fit$coef[[3]], sigma = sqrt(fit$sigma2), rho = fit$coef[[1]])
