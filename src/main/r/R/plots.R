# A plot for each kind of result. They draw Redd's figures, and work out none of their own.

ink <- "#1f5f8b"
inner_band <- "#a9c7dd"
outer_band <- "#dce9f2"

plot.redd_run <- function(x, quantity = NULL, unit = NULL, ...) {
  years <- rows_of(x$years, "unit", unit, usual = x$observed$unit)
  years <- rows_of(years, "quantity", quantity, usual = c(x$observed$quantity, "spawners"))
  counts <- x$observed[x$observed$unit == years$unit[1] & x$observed$quantity == years$quantity[1], ]
  heights <- c(0, years$p05, years$p95, counts$observed)
  draw_axes(years$year, heights, "Year", years$quantity[1], years$unit[1], list(...))
  draw_band(years$year, years$p05, years$p95, outer_band)
  draw_band(years$year, years$p20, years$p80, inner_band)
  lines(years$year, years$p50, col = ink, lwd = 2)
  if (NROW(counts) > 0) points(counts$year, counts$observed, pch = 19)
  caption(paste0("Median, and the middle 60% and 90% of trials", if (NROW(counts) > 0) "; points are counts"))
  invisible(x)
}

plot.redd_sweep <- function(x, metric = NULL, unit = NULL, ...) {
  levers <- columns_before(x$sweep, "unit")
  if (length(levers) == 0) refuse("x", "varies nothing, so there is nothing to plot")
  draw_metrics(x$sweep, levers[1], levers[-1], metric, unit, list(...))
  invisible(x)
}

plot.redd_habitat <- function(x, metric = NULL, unit = NULL, ...) {
  levers <- head(columns_before(x$capacities, "spawner_capacity"), -1)
  # The search also tries capacities far above the answer, which would squeeze it against the axis.
  least <- x$critical$spawner_capacity
  near <- if (!anyNA(least) && max(least) > 0 && is.null(list(...)[["log"]])) c(0, 2 * max(least))
  style <- modifyList(list(xlim = near), list(...))
  draw_metrics(x$capacities, "spawner_capacity", levers, metric, unit, style, least = x$critical)
  invisible(x)
}

plot.redd_fit <- function(x, quantity = "productivity", stock = NULL, ...) {
  fits <- rows_of(rows_of(x$fit, "stock", stock), "quantity", quantity)
  at <- rev(seq_len(nrow(fits)))
  before <- par(mar = c(5, 2 + max(nchar(fits$model)) / 2, 4, 2))
  on.exit(par(before))
  middle <- ifelse(is.na(fits$median), fits$estimate, fits$median)
  style <- modifyList(list(yaxt = "n"), list(...))
  draw_axes(c(middle, fits$lower, fits$upper), c(0.5, nrow(fits) + 0.5), quantity, "", fits$stock[1], style)
  axis(2, at, fits$model, las = 1, tick = FALSE)
  segments(fits$lower, at, fits$upper, at, col = ink, lwd = 2)
  points(middle, at, pch = 19, col = ink)
  if (!all(is.na(fits$median))) caption("Posterior median and 95% interval")
  invisible(x)
}

plot.redd_backtest <- function(x, model = NULL, stock = NULL, ...) {
  forecasts <- rows_of(rows_of(x$backtest, "stock", stock), "model", model)
  forecasts <- forecasts[order(forecasts$year, -forecasts$origin), ]
  latest <- forecasts[!duplicated(forecasts$year), ]
  title <- paste0(latest$stock[1], ": ", latest$model[1])
  draw_axes(latest$year, c(0, latest$p95, latest$observed), "Brood year", "Recruits", title, list(...))
  segments(latest$year, latest$p05, latest$year, latest$p95, col = inner_band, lwd = 6, lend = "butt")
  points(latest$year, latest$p50, pch = 3, col = ink, lwd = 2)
  points(latest$year, latest$observed, pch = 19)
  caption("Each brood's latest forecast (median and 90% band); points are real recruits")
  invisible(x)
}

plot.redd_status <- function(x, stock = NULL, ...) {
  years <- rows_of(x$status, "stock", stock)
  zones <- c(green = "#2e8b57", amber = "#f0b429", red = "#c0392b", none = "white")
  shapes <- c(24, 22, 25, 21)
  zone <- match(years$status, names(zones))
  draw_axes(years$year, c(0, years$generation_mean), "Year", "Generation mean of spawners", years$stock[1], list(...))
  lines(years$year, years$generation_mean, col = "grey60")
  points(years$year, years$generation_mean, pch = shapes[zone], bg = zones[zone], cex = 1.3)
  legend("bottom", paste0(names(zones), "  "), pch = shapes, pt.bg = zones,
         horiz = TRUE, inset = 1, xpd = TRUE, bty = "n", cex = 0.8)
  invisible(x)
}

# The rows with one value of a column: the one wanted, or else a usual one, or else the first.
rows_of <- function(table, column, wanted, usual = NULL) {
  known <- unique(table[[column]])
  if (length(known) == 0) refuse("x", "has nothing to plot")
  if (is.null(wanted)) wanted <- c(intersect(usual, known), known)[1]
  if (length(wanted) != 1 || !as_text(wanted, column) %in% known) {
    refuse(column, paste("must be one of:", toString(known)))
  }
  table[table[[column]] %in% as_text(wanted, column), ]
}

columns_before <- function(table, column) names(table)[seq_len(match(column, names(table), 1) - 1)]

# A panel for each metric, with one lever across and a series for each combination of the others.
draw_metrics <- function(table, across, others, metrics, unit, style, least = NULL) {
  table <- rows_of(table, "unit", unit, usual = table$unit[table$metric %in% metrics])
  if (is.null(metrics)) metrics <- head(unique(table$metric), 4)
  series <- unique(series_labels(table, others))
  colours <- if (length(others) == 0) ink else hcl.colors(length(series), "Dark 3")
  grid <- rev(n2mfrow(length(metrics)))
  key <- c(0, 0, 0, if (length(others) > 0) 2 + 0.4 * max(nchar(c(series, others))) else 0)
  before <- if (length(metrics) > 1) par(mfrow = grid, oma = key) else par(mar = par("mar") + key)
  on.exit(par(before))

  for (panel in seq_along(metrics)) {
    rows <- rows_of(table, "metric", metrics[panel])
    draw_series(rows, across, factor(series_labels(rows, others), series), colours, style)
    if (!is.null(least)) {
      abline(v = least$spawner_capacity, lty = 2, col = colours[match(series_labels(least, others), series)])
    }
    caption(if (is.null(least)) "95% Monte Carlo intervals" else "95% intervals; dashed: least viable")
    if (length(others) > 0 && panel == grid[2]) {
      legend("topleft", series, col = colours, pch = 19, title = paste(others, collapse = ",\n"),
             inset = c(1.03, 0), xpd = NA, bty = "n", cex = 0.8)
    }
  }
}

series_labels <- function(rows, levers) {
  if (length(levers) == 0) rep("", nrow(rows)) else do.call(paste, c(unname(rows[levers]), sep = ", "))
}

draw_series <- function(rows, across, series, colours, style) {
  at <- rows[[across]]
  choices <- if (!is.numeric(at)) unique(at)
  if (!is.null(choices)) {
    # Side by side, since no line joins them.
    at <- match(at, choices) + (as.integer(series) - (nlevels(series) + 1) / 2) * 0.4 / nlevels(series)
    style <- modifyList(list(xaxt = "n", xlim = c(0.5, length(choices) + 0.5)), style)
  }
  draw_axes(at, c(0, rows$estimate, rows$lower, rows$upper), across, rows$metric[1], rows$unit[1], style)
  if (!is.null(choices)) axis(1, seq_along(choices), choices)
  segments(at, rows$lower, at, rows$upper, col = colours[series])
  for (i in seq_len(nlevels(series))) {
    own <- intersect(order(at), which(as.integer(series) == i))
    lines(at[own], rows$estimate[own], type = if (is.null(choices)) "o" else "p", pch = 19, cex = 0.7, col = colours[i])
  }
}

draw_axes <- function(x, y, xlab, ylab, main, style) {
  if (!any(is.finite(x))) refuse("x", paste("has no value of", xlab, "to plot"))
  if (any(grepl("y", style[["log"]]))) y <- y[y > 0]
  usual <- list(
    x = range(x, finite = TRUE), y = range(y, finite = TRUE),
    type = "n", bty = "l", xlab = xlab, ylab = ylab, main = main
  )
  do.call(plot, modifyList(usual, style))
}

# A year with no value breaks the band. On a log axis, it runs down to the plot's edge for a zero.
draw_band <- function(year, lower, upper, colour) {
  known <- !is.na(lower) & !is.na(upper)
  if (par("ylog")) {
    lower <- pmax(lower, 10^par("usr")[3])
    upper <- pmax(upper, lower)
  }
  for (i in split(which(known), cumsum(!known)[known])) {
    polygon(c(year[i], rev(year[i])), c(lower[i], rev(upper[i])), col = colour, border = colour)
  }
}

caption <- function(text) mtext(text, line = 0.3, cex = 0.8 * par("cex"), col = "grey30")
