package org.redd.report.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.MetricValues;
import org.redd.experiment.PairedRuns;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.Measure;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.metrics.MetricResult.ValueKind;
import org.redd.report.Figures;
import org.redd.report.MetricPercentiles.MetricKey;
import org.redd.report.TargetStatus;

/** The metrics of several runs side by side, each with its difference from the first run. */
public record OptionTable(List<Row> rows) {
  /** One metric of one unit. A run that lacks it has null for a cell. */
  public record Row(String unit, String metric, List<@Nullable Cell> cells) {}

  /** Each cell has its own description, since a lever may move a metric's limit or years. */
  public record Cell(
      String description,
      String value,
      String interval,
      TargetStatus standing,
      String standingText,
      @Nullable Change change) {}

  /**
   * A difference from the first run.
   *
   * @param clear whether its interval leaves out 0, and can be trusted
   */
  public record Change(String value, String interval, boolean clear) {}

  public static OptionTable of(List<MetricValues> runs) {
    Map<MetricKey, Row> rows = new LinkedHashMap<>();
    for (MetricValues any : runs) {
      for (Measure measure : any.measures()) {
        rows.computeIfAbsent(
            new MetricKey(measure.unit().name(), measure.name()), key -> row(key, runs));
      }
    }
    return new OptionTable(List.copyOf(rows.values()));
  }

  private static Row row(MetricKey key, List<MetricValues> runs) {
    MetricValues first = runs.get(0);
    int inFirst = find(key, first);
    List<@Nullable Cell> cells = new ArrayList<>();
    for (MetricValues run : runs) {
      int measure = find(key, run);
      if (measure < 0) {
        cells.add(null);
        continue;
      }
      MetricResult result = run.rows(measure).get(0);
      boolean comparable =
          !cells.isEmpty() && inFirst >= 0 && first.rows(inFirst).get(0).scale() == result.scale();
      TargetStatus standing = TargetStatus.of(result);
      cells.add(
          new Cell(
              Figures.capitalised(result.description()),
              Figures.value(result),
              Figures.interval(result),
              standing,
              standing.ofTarget(),
              comparable
                  ? change(
                      result,
                      first.rows(inFirst).get(0),
                      new PairedRuns(run, first).difference(measure, inFirst))
                  : null));
    }
    return new Row(key.unit(), key.metric(), cells);
  }

  private static int find(MetricKey key, MetricValues run) {
    return run.measures().stream()
        .map(measure -> new MetricKey(measure.unit().name(), measure.name()))
        .toList()
        .indexOf(key);
  }

  private static @Nullable Change change(
      MetricResult metric, MetricResult minus, Estimate difference) {
    if (!Double.isFinite(difference.value())) {
      return null;
    }
    boolean rough = metric.rough() || minus.rough();
    boolean share = metric.scale() == ValueKind.PROPORTION;
    Estimate shown = difference.map(value -> share ? 100 * value : value);
    boolean hasInterval = Double.isFinite(shown.lower()) && Double.isFinite(shown.upper());
    return new Change(
        signed(shown.value()) + (share ? " points" : ""),
        hasInterval
            ? signed(shown.lower()) + " to " + signed(shown.upper()) + (rough ? ", rough" : "")
            : "",
        hasInterval && !rough && (shown.lower() > 0 || shown.upper() < 0));
  }

  private static String signed(double value) {
    String sign = value > 0 ? "+" : value < 0 ? "−" : "";
    Estimate size = Estimate.withoutInterval(Math.abs(value));
    return sign + Figures.value(new MetricResult("", "", "", ValueKind.NUMBER, size, null, 1));
  }
}
