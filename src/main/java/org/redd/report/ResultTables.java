package org.redd.report;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.redd.experiment.MetricValues;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.run.RunResult;
import org.redd.table.CsvWriter;

/** Writes summary.csv, years.csv and trials.csv, and the columns that other tables share. */
public final class ResultTables {
  /** The columns that {@link #metric} fills. */
  public static final String METRIC = "unit,metric,estimate,lower,upper";

  /** More than any Monte Carlo estimate is good for, and few enough to hide rounding noise. */
  public static final int DIGITS = 9;

  private ResultTables() {}

  public static void summary(Path file, List<MetricResult> metrics) {
    try (CsvWriter csv = open(file, List.of(), METRIC)) {
      metrics.forEach(metric -> metric(csv, metric).endRow());
    }
  }

  public static void years(Path file, RunResult result) {
    try (CsvWriter csv = open(file, List.of(), "unit,year,quantity,mean,p05,p20,p50,p80,p95")) {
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

  /** A table with a column for each lever, and then these, which are separated by commas. */
  public static CsvWriter open(Path file, List<String> levers, String columns) {
    return new CsvWriter(
        file, Stream.concat(levers.stream(), Stream.of(columns.split(",", -1))).toList());
  }

  /** Begins a row with these texts, such as the levers' values. */
  public static CsvWriter row(CsvWriter csv, List<String> texts) {
    texts.forEach(csv::text);
    return csv;
  }

  public static CsvWriter metric(CsvWriter csv, MetricResult metric) {
    return estimate(csv.text(metric.unit()).text(metric.metric()), metric.estimate());
  }

  public static CsvWriter estimate(CsvWriter csv, Estimate estimate) {
    return csv.number(estimate.value(), DIGITS)
        .number(estimate.lower(), DIGITS)
        .number(estimate.upper(), DIGITS);
  }
}
