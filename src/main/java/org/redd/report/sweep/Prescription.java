package org.redd.report.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.sweep.StudyResult;
import org.redd.experiment.sweep.SweepResult;
import org.redd.report.MetricPercentiles;
import org.redd.report.TargetStatus;

/**
 * How each strategy stands against one metric's target in one case: a box of a prescription table
 * (Amos 2008, Figures 10 to 13).
 *
 * @param setting a value for each axis but that of the strategies
 */
record Prescription(List<String> setting, MetricPercentiles.MetricKey key, List<Choice> choices) {

  record Choice(String strategy, MetricResult metric) {}

  private record Box(List<String> setting, MetricPercentiles.MetricKey key) {}

  /** None unless the study names an axis to choose along. */
  static List<Prescription> allOf(StudyResult result) {
    int axis = result.strategyAxis();
    if (axis < 0) {
      return List.of();
    }
    Map<Box, List<Choice>> boxes = new LinkedHashMap<>();
    for (SweepResult.Cell cell : result.weighted().cells()) {
      List<String> setting = new ArrayList<>(cell.values());
      String strategy = setting.remove(axis);
      for (MetricResult metric : cell.metrics()) {
        if (metric.target() != null) {
          boxes
              .computeIfAbsent(
                  new Box(setting, MetricPercentiles.MetricKey.of(metric)),
                  box -> new ArrayList<>())
              .add(new Choice(strategy, metric));
        }
      }
    }
    return boxes.entrySet().stream()
        .map(box -> new Prescription(box.getKey().setting(), box.getKey().key(), box.getValue()))
        .toList();
  }

  List<String> strategies(TargetStatus standing) {
    return choices.stream()
        .filter(choice -> TargetStatus.of(choice.metric()) == standing)
        .map(Choice::strategy)
        .toList();
  }
}
