package org.redd.report;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.redd.experiment.MetricValues;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.run.RunResult;
import org.redd.table.CsvWriter;

/** Writes summary.csv, years.csv and trials.csv. */
public final class ResultTables {
  public static final List<String> SUMMARY_COLUMNS =
      List.of("unit", "metric", "estimate", "lower", "upper");

  /** More than any Monte Carlo estimate is good for, and few enough to hide rounding noise. */
  private static final int DIGITS = 9;

  private ResultTables() {}

  public static void summary(Path file, List<MetricResult> metrics) {
    try (CsvWriter csv = new CsvWriter(file, SUMMARY_COLUMNS)) {
      metrics.forEach(metric -> endWithMetric(csv, metric));
    }
  }

  public static void years(Path file, RunResult result) {
    List<String> header =
        List.of("unit", "year", "quantity", "mean", "p05", "p20", "p50", "p80", "p95");
    try (CsvWriter csv = new CsvWriter(file, header)) {
      result.forEachYear(
          (unit, year, quantity, band) -> {
            csv.text(unit).whole(year).text(quantity);
            DoubleStream.of(band.mean(), band.p05(), band.p20(), band.p50(), band.p80(), band.p95())
                .forEach(value -> csv.number(value, DIGITS));
            csv.endRow();
          });
    }
  }

  public static void trials(Path file, MetricValues values) {
    try (CsvWriter csv = new CsvWriter(file, List.of("trial", "unit", "metric", "value"))) {
      values.forEach(
          (trial, unit, metric, value) ->
              csv.whole(trial).text(unit).text(metric).number(value, DIGITS).endRow());
    }
  }

  public static void endWithMetric(CsvWriter csv, MetricResult metric) {
    Estimate estimate = metric.estimate();
    csv.text(metric.unit()).text(metric.metric());
    csv.number(estimate.value(), DIGITS)
        .number(estimate.lower(), DIGITS)
        .number(estimate.upper(), DIGITS)
        .endRow();
  }
}
