package org.redd.report;

import java.util.Comparator;
import java.util.List;
import org.redd.experiment.MetricResult;
import org.redd.experiment.RunResult;
import org.redd.experiment.UnitResult;
import org.redd.scenario.Unit;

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
  record Data(int firstYear, int lastYear, List<UnitResult> units, List<Beach> beaches) {}

  /** A beach, shown under its stock. */
  record Beach(String stock, String name, UnitResult result, List<MetricRow> metrics) {}

  /** The whole page, which needs no other file and no network. */
  public static String html(RunResult result) {
    Background background =
        Background.of(
            result.run(),
            Standing.ofAll(result.metrics()),
            Answer.of(result),
            List.of(),
            "redd run run.json");
    List<UnitResult> units =
        result.units().stream().filter(unit -> unit.kind() != Unit.Kind.BEACHES).toList();
    List<MetricRow> all = rows(result.metrics(), result);
    List<Beach> beaches =
        result.units().stream()
            .filter(unit -> unit.kind() == Unit.Kind.BEACHES)
            .map(beach -> beach(beach, units, all))
            .toList();
    Data data =
        new Data(
            background.synopsis().firstYear(), background.synopsis().lastYear(), units, beaches);
    View view = new View(background, rows(Answer.leading(result), result));
    List<String> scripts = List.of("fan.js", "run-charts.js", "run-beaches.js");
    return new Page("run", background.title(), view, data, scripts).html();
  }

  /** A beach is named STOCK/BEACH, and either part may hold a slash of its own. */
  private static Beach beach(UnitResult beach, List<UnitResult> units, List<MetricRow> rows) {
    String stock =
        units.stream()
            .map(UnitResult::unit)
            .filter(name -> beach.unit().startsWith(name + "/"))
            .max(Comparator.comparingInt(String::length))
            .orElseThrow();
    return new Beach(
        stock,
        beach.unit().substring(stock.length() + 1),
        beach,
        rows.stream().filter(row -> row.unit().equals(beach.unit())).toList());
  }

  private static List<MetricRow> rows(List<MetricResult> metrics, RunResult result) {
    return Spread.fold(metrics).stream().map(each -> row(each, result.run().trials())).toList();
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
