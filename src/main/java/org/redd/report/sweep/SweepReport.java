package org.redd.report.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.sweep.StudyResult;
import org.redd.experiment.sweep.SweepResult;
import org.redd.report.Background;
import org.redd.report.Figures;
import org.redd.report.MetricPercentiles;
import org.redd.report.TargetStatus;
import org.redd.scenario.Metric.Better;
import org.redd.scenario.study.Belief;
import org.redd.scenario.study.StudyReading;

/** The report.html of {@code redd sweep}. */
public final class SweepReport {
  private SweepReport() {}

  /** What {@code sweep.mustache} reads. */
  record View(Background background, List<VariedAxis> varied, boolean weighted) {}

  /** What {@code sweep.js} reads. Lists by cell are in the order of the sweep's cells. */
  record Data(
      List<SweepResult.Axis> axes,
      List<Verdict> verdicts,
      List<MetricPanel> metrics,
      List<String> shown,
      int strategyAxis,
      List<String> degreeAxes,
      boolean weighted,
      List<Ranking> rankings,
      List<DecisionBasis.Group> groups) {}

  /** An indicator's rank in each cell, among the strategies of that cell's case; 0 for none. */
  record Ranking(String unit, String name, Better better, List<Integer> ranks) {}

  /** How a cell stands against the targets of all its units. */
  record Verdict(TargetStatus standing, String text) {}

  /** A metric by cell. The target is empty unless every cell has the same one. */
  record MetricPanel(
      String unit,
      String name,
      String description,
      MetricResult.ValueKind scale,
      String target,
      List<@Nullable Point> points) {}

  /** A metric in one cell. The text is made here so that one rule of rounding serves everywhere. */
  record Point(
      double value,
      double lower,
      double upper,
      double p20,
      double p80,
      MetricResult.@Nullable Target target,
      TargetStatus standing,
      String text,
      String interval) {}

  /** The whole page, which needs no other file and no network. */
  public static String html(SweepResult result) {
    return html(StudyResult.plain(result), DecisionBasis.NONE);
  }

  /** The page of a study. Its charts and tables show the weighted result, where there is one. */
  public static String html(StudyResult study, DecisionBasis basis) {
    SweepResult result = StudyAnswer.shownFirst(study);
    StudyReading reading = study.study().reading();
    Background background =
        Background.of(
            result.run(),
            TargetStatus.NO_TARGET,
            StudyAnswer.of(study),
            Stream.concat(
                    study.raw().axes().stream().map(SweepResult.Axis::lever),
                    Background.leversSetBy(study.study()).stream())
                .toList(),
            "redd run run.json");
    Data data =
        new Data(
            result.axes(),
            result.cells().stream()
                .map(cell -> TargetStatus.ofAll(cell.metrics()))
                .map(standing -> new Verdict(standing, standing.verdict()))
                .toList(),
            SweptMetric.allOf(result).stream()
                .map(metric -> metric(metric, result.cells().size()))
                .toList(),
            reading.shown(),
            study.strategyAxis(),
            reading.beliefs().stream().filter(Belief::hasDegrees).map(Belief::degreeAxis).toList(),
            study.isWeighted(),
            rankings(study, basis),
            basis.groups());

    View view = new View(background, VariedAxis.allOf(study), study.isWeighted());
    return background.page(
        "sweep",
        view,
        data,
        "contours.js",
        "curves.js",
        "field.js",
        "prescriptions.js",
        "decisions.js",
        "groups.js");
  }

  private static List<Ranking> rankings(StudyResult study, DecisionBasis basis) {
    List<Integer> unranked =
        Collections.nCopies(study.weighted().cells().size(), DecisionRanks.UNRANKED);
    Map<MetricPercentiles.MetricKey, Ranking> rankings = new LinkedHashMap<>();
    for (DecisionTable table : DecisionTable.allOf(study, basis)) {
      for (DecisionTable.Indicator indicator : table.indicators()) {
        Ranking ranking =
            rankings.computeIfAbsent(
                indicator.key(),
                key ->
                    new Ranking(
                        key.unit(), key.metric(), indicator.better(), new ArrayList<>(unranked)));
        indicator.entries().forEach(entry -> ranking.ranks().set(entry.cell(), entry.rank()));
      }
    }
    return List.copyOf(rankings.values());
  }

  private static MetricPanel metric(SweptMetric metric, int cells) {
    List<@Nullable Point> points = new ArrayList<>(Collections.<Point>nCopies(cells, null));
    metric.cells().forEach(cell -> points.set(cell.index(), point(cell.spread())));
    return new MetricPanel(
        metric.key().unit(),
        metric.key().metric(),
        metric.description(),
        metric.first().scale(),
        metric.target(),
        points);
  }

  private static Point point(MetricPercentiles spread) {
    MetricResult metric = spread.metric();
    return new Point(
        metric.estimate().value(),
        metric.estimate().lower(),
        metric.estimate().upper(),
        valueOf(spread.p20()),
        valueOf(spread.p80()),
        metric.target(),
        TargetStatus.of(metric),
        Figures.value(metric),
        Figures.interval(metric));
  }

  private static double valueOf(@Nullable MetricResult percentile) {
    return percentile == null ? Double.NaN : percentile.estimate().value();
  }
}
