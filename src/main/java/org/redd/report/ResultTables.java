package org.redd.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.redd.experiment.Estimate;
import org.redd.experiment.MetricResult;
import org.redd.experiment.MetricValues;
import org.redd.experiment.RunResult;
import org.redd.experiment.StudyResult;
import org.redd.experiment.SweepResult;
import org.redd.table.CsvWriter;

/** Writes summary.csv, years.csv, trials.csv and the tables of a sweep. */
public final class ResultTables {
  private static final List<String> SUMMARY_COLUMNS =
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

  /** Writes sweep.csv, and weighted.csv and prescriptions.csv where the study calls for them. */
  public static void study(ResultFolder folder, StudyResult result) {
    sweep(folder.file("sweep.csv"), result.raw());
    if (result.isWeighted()) {
      sweep(folder.file("weighted.csv"), result.weighted());
    }
    if (result.strategyAxis() >= 0) {
      prescriptions(folder.file("prescriptions.csv"), result);
    }
  }

  private static void prescriptions(Path file, StudyResult result) {
    List<String> header =
        new ArrayList<>(result.weighted().axes().stream().map(SweepResult.Axis::lever).toList());
    header.remove(result.strategyAxis());
    header.addAll(List.of("unit", "metric", "met", "too_close", "missed", "no_value"));
    try (CsvWriter csv = new CsvWriter(file, header)) {
      for (Prescription box : Prescription.allOf(result)) {
        box.setting().forEach(csv::text);
        csv.text(box.key().unit()).text(box.key().metric());
        Stream.of(Standing.MET, Standing.TOO_CLOSE, Standing.MISSED, Standing.NO_VALUE)
            .forEach(standing -> csv.text(String.join("; ", box.strategies(standing))));
        csv.endRow();
      }
    }
  }

  public static void sweep(Path file, SweepResult result) {
    List<String> header =
        Stream.concat(result.axes().stream().map(SweepResult.Axis::lever), SUMMARY_COLUMNS.stream())
            .toList();
    try (CsvWriter csv = new CsvWriter(file, header)) {
      for (SweepResult.Cell cell : result.cells()) {
        for (MetricResult metric : cell.metrics()) {
          cell.values().forEach(csv::text);
          endWithMetric(csv, metric);
        }
      }
    }
  }

  private static void endWithMetric(CsvWriter csv, MetricResult metric) {
    Estimate estimate = metric.estimate();
    csv.text(metric.unit()).text(metric.metric());
    csv.number(estimate.value(), DIGITS)
        .number(estimate.lower(), DIGITS)
        .number(estimate.upper(), DIGITS)
        .endRow();
  }
}
