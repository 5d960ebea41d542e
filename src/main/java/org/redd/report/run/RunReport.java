package org.redd.report.run;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.metrics.AdultSummary;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.metrics.UnitResult;
import org.redd.experiment.run.Hindcast;
import org.redd.experiment.run.RunResult;
import org.redd.report.Answer;
import org.redd.report.Background;
import org.redd.report.Figures;
import org.redd.report.MetricPercentiles;
import org.redd.report.TargetStatus;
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
      return metrics.stream().anyMatch(row -> row.standing() != TargetStatus.NO_TARGET);
    }

    boolean hasSpreads() {
      return metrics.stream().anyMatch(row -> !row.spread().isEmpty());
    }
  }

  /**
   * A line of the metrics table. The basis gives a day's date, and the trials if some have no
   * value.
   */
  public record MetricRow(
      String unit,
      String name,
      String description,
      String value,
      String basis,
      String interval,
      String spread,
      String target,
      TargetStatus standing,
      String standingText) {}

  /** What {@code run.js} reads. */
  record Data(
      int firstYear,
      int lastYear,
      List<UnitResult> units,
      List<BeachPanel> beaches,
      List<AdultSummary> adults,
      List<Group> groups,
      List<Observed> observed,
      TradeOffText.@Nullable Chart tradeOff) {}

  /** A management group and its stocks. */
  record Group(String name, List<String> stocks) {}

  /** A stock's real counts of a quantity. */
  record Observed(String stock, String quantity, List<Hindcast.Year> years) {}

  /** A beach, shown under its stock. */
  record BeachPanel(String stock, String name, UnitResult result, List<MetricRow> metrics) {}

  /** The whole page, which needs no other file and no network. */
  public static String html(RunResult result) {
    return html(new RunFindings(result, List.of(), Map.of(), Map.of(), null, null));
  }

  /** The page, with whatever was found beside the run. */
  public static String html(RunFindings findings) {
    RunResult result = findings.result();
    Background background =
        Background.of(
            result.run(), findings.tone(), findings.answer(), List.of(), "redd run run.json");
    List<UnitResult> units =
        result.units().stream().filter(unit -> unit.kind() != Unit.Kind.BEACHES).toList();
    List<MetricRow> all = rows(result.metrics(), result);
    List<BeachPanel> beaches =
        result.units().stream()
            .filter(unit -> unit.kind() == Unit.Kind.BEACHES)
            .map(beach -> beach(beach, units, all))
            .toList();
    Data data =
        new Data(
            background.synopsis().firstYear(),
            background.synopsis().lastYear(),
            units,
            beaches,
            result.adults(),
            findings.groups().stream()
                .map(group -> new Group(group.name(), group.stocks()))
                .toList(),
            observed(findings.hindcast()),
            findings.tradeOff() == null ? null : TradeOffText.chart(findings.tradeOff()));
    View view = new View(background, rows(Answer.leading(result), result));
    return background.page(
        "run",
        view,
        data,
        "fan.js",
        "charts.js",
        "beaches.js",
        "panels.js",
        "/zones.js",
        "status.js",
        "managers.js",
        "tradeoff.js",
        "/unmated.js",
        "agents.js");
  }

  private static List<Observed> observed(@Nullable Hindcast hindcast) {
    if (hindcast == null) {
      return List.of();
    }
    String quantity = hindcast.observed().quantity().toString();
    return hindcast.stocks().stream()
        .filter(stock -> !stock.years().isEmpty())
        .map(stock -> new Observed(stock.counts().stock(), quantity, stock.years()))
        .toList();
  }

  /** A beach is named STOCK/BEACH, and either part may hold a slash of its own. */
  private static BeachPanel beach(UnitResult beach, List<UnitResult> units, List<MetricRow> rows) {
    String stock =
        units.stream()
            .map(UnitResult::unit)
            .filter(name -> beach.unit().startsWith(name + "/"))
            .max(Comparator.comparingInt(String::length))
            .orElseThrow();
    return new BeachPanel(
        stock,
        beach.unit().substring(stock.length() + 1),
        beach,
        rows.stream().filter(row -> row.unit().equals(beach.unit())).toList());
  }

  static List<MetricRow> rows(List<MetricResult> metrics, RunResult result) {
    return MetricPercentiles.fold(metrics).stream()
        .map(each -> row(each, result.run().trials()))
        .toList();
  }

  private static String basis(MetricResult metric, int trials) {
    if (metric.trialsWithValue() == 0) {
      return "in any trial";
    }
    String some =
        metric.trialsWithValue() < trials
            ? "from " + Figures.count(metric.trialsWithValue(), "trial")
            : "";
    return Stream.of(Figures.date(metric), some)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private static MetricRow row(MetricPercentiles spread, int trials) {
    MetricResult metric = spread.metric();
    return new MetricRow(
        metric.unit(),
        metric.metric(),
        Figures.capitalised(metric.description()),
        Figures.value(metric),
        basis(metric, trials),
        Figures.interval(metric),
        spread.text(),
        Figures.target(metric),
        TargetStatus.of(metric),
        TargetStatus.of(metric).ofTarget());
  }
}
