package org.redd.report.compare;

import java.util.List;
import org.redd.experiment.compare.ComparisonResult;
import org.redd.report.Background;
import org.redd.report.TargetStatus;
import org.redd.scenario.study.Study;

/** The report.html of {@code redd compare}. */
final class ComparisonReport {
  private ComparisonReport() {}

  /** What {@code compare.js} reads. The unit and the metric are those shown first. */
  record Data(List<String> axes, String unit, String metric, List<Setting> settings) {}

  /** One combination of the varied levers. */
  record Setting(String name, ComparisonResult.Cell cell) {}

  static String html(ComparisonResult result) {

    Background background =
        Background.of(
            result.run(),
            TargetStatus.NO_TARGET,
            ComparisonAnswer.of(result),
            Background.leversSetBy(result.study()),
            "redd compare run.json");
    var headline =
        ComparisonAnswer.headline(result.cells().get(0)).map(ComparisonResult.Risk::whole);
    Data data =
        new Data(
            result.study().axes().stream().map(Study.Axis::name).toList(),
            headline.map(metric -> metric.unit()).orElse(""),
            headline.map(metric -> metric.metric()).orElse(""),
            result.cells().stream()
                .map(cell -> new Setting(result.study().setting(cell.values()), cell))
                .toList());
    return background.page("compare", background, data, "charts.js", "/unmated.js");
  }
}
