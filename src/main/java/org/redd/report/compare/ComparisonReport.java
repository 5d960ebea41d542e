package org.redd.report.compare;

import java.util.List;
import org.redd.experiment.compare.ComparisonResult;
import org.redd.experiment.sweep.SweepResult;
import org.redd.report.Background;
import org.redd.report.Page;
import org.redd.report.TargetStatus;
import org.redd.scenario.study.Study;

/** The report.html of {@code redd compare}. */
public final class ComparisonReport {
  private ComparisonReport() {}

  /** What {@code compare.mustache} reads. */
  record View(Background background) {}

  /** What {@code compare.js} reads. The unit and the metric are those shown first. */
  record Data(List<String> axes, String unit, String metric, List<Setting> settings) {}

  /** One combination of the varied levers. */
  record Setting(String name, ComparisonResult.Cell cell) {}

  /** The whole page, which needs no other file and no network. */
  public static String html(ComparisonResult result) {
    List<Study.Axis> axes = result.study().axes();
    List<SweepResult.Axis> varied =
        axes.stream()
            .flatMap(axis -> axis.levels().stream())
            .flatMap(level -> level.settings().keySet().stream())
            .map(lever -> new SweepResult.Axis(lever, "", "", false, List.of()))
            .toList();
    Background background =
        Background.of(
            result.run(),
            TargetStatus.NO_TARGET,
            ComparisonAnswer.of(result),
            varied,
            "redd compare run.json");
    var headline =
        ComparisonAnswer.headline(result.cells().get(0)).map(ComparisonResult.Risk::whole);
    Data data =
        new Data(
            axes.stream().map(Study.Axis::name).toList(),
            headline.map(metric -> metric.unit()).orElse(""),
            headline.map(metric -> metric.metric()).orElse(""),
            result.cells().stream()
                .map(cell -> new Setting(ComparisonAnswer.setting(result, cell), cell))
                .toList());
    return new Page(
            "compare/compare", background.title(), new View(background), data, List.of("charts.js"))
        .html();
  }
}
