package org.redd.report;

import java.util.List;
import org.redd.experiment.MetricResult;
import org.redd.experiment.RunResult;
import org.redd.experiment.UnitResult;

/** The report.html of {@code redd run}. */
public final class RunReport {
  private RunReport() {}

  /** What {@code run.mustache} reads. */
  record View(Background background, List<MetricRow> metrics) {
    boolean hasMetrics() {
      return !metrics.isEmpty();
    }

    boolean hasUnits() {
      return metrics.stream().map(MetricRow::unit).distinct().count() > 1;
    }

    boolean hasTargets() {
      return metrics.stream().anyMatch(row -> row.standing() != Standing.NO_TARGET);
    }

    boolean hasSpreads() {
      return metrics.stream().anyMatch(row -> !row.spread().isEmpty());
    }
  }

  /** A line of the metrics table. The basis is empty when every trial has a value. */
  record MetricRow(
      String unit,
      String name,
      String description,
      String value,
      String basis,
      String interval,
      String spread,
      String target,
      Standing standing) {}

  /** What {@code run.js} reads. */
  record Data(int firstYear, int lastYear, List<UnitResult> units) {}

  /** The whole page, which needs no other file and no network. */
  public static String html(RunResult result) {
    Background background =
        Background.of(
            result.run(),
            Standing.ofAll(result.metrics()),
            Answer.of(result),
            List.of(),
            "redd run run.json");
    List<MetricRow> rows =
        Spread.fold(result.metrics()).stream()
            .map(spread -> row(spread, result.run().trials()))
            .toList();
    Data data =
        new Data(
            background.synopsis().firstYear(), background.synopsis().lastYear(), result.units());
    View view = new View(background, rows);
    return new Page("run", background.title(), view, data, List.of("fan.js", "run-charts.js"))
        .html();
  }

  private static MetricRow row(Spread spread, int trials) {
    MetricResult metric = spread.metric();
    return new MetricRow(
        metric.unit(),
        metric.metric(),
        Figures.capitalised(metric.description()),
        Figures.value(metric),
        metric.trialsWithValue() < trials ? Figures.count(metric.trialsWithValue(), "trial") : "",
        Figures.interval(metric),
        spread.text(),
        Figures.target(metric),
        Standing.of(metric));
  }
}
