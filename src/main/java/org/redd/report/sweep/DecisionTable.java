package org.redd.report.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.sweep.StudyResult;
import org.redd.experiment.sweep.SweepResult.Cell;
import org.redd.report.MetricPercentiles;
import org.redd.scenario.Metric.Better;

/**
 * The strategies ranked by each indicator in one case (Ogden 2012, Tables 6 to 12).
 *
 * @param setting a value for each axis but that of the strategies
 */
record DecisionTable(List<String> setting, List<Indicator> indicators) {

  /** One metric of one unit: a column of the table. */
  record Indicator(MetricPercentiles.MetricKey key, Better better, List<Entry> entries) {}

  /**
   * A strategy's result.
   *
   * @param cell its index among the weighted cells
   */
  record Entry(int cell, String strategy, MetricResult metric, int rank) {}

  /** None unless the study names an axis to choose along. */
  static List<DecisionTable> allOf(StudyResult result, DecisionBasis basis) {
    int axis = result.strategyAxis();
    if (axis < 0) {
      return List.of();
    }
    Map<List<String>, Map<MetricPercentiles.MetricKey, List<Entry>>> cases = new LinkedHashMap<>();
    List<Cell> cells = result.weighted().cells();
    for (int cell = 0; cell < cells.size(); cell++) {
      List<String> setting = new ArrayList<>(cells.get(cell).values());
      String strategy = setting.remove(axis);
      for (MetricResult metric : cells.get(cell).metrics()) {
        cases
            .computeIfAbsent(setting, first -> new LinkedHashMap<>())
            .computeIfAbsent(MetricPercentiles.MetricKey.of(metric), first -> new ArrayList<>())
            .add(new Entry(cell, strategy, metric, DecisionRanks.UNRANKED));
      }
    }
    return cases.entrySet().stream()
        .map(
            each ->
                new DecisionTable(
                    each.getKey(),
                    each.getValue().values().stream()
                        .flatMap(entries -> ranked(entries, basis).stream())
                        .toList()))
        .toList();
  }

  private static Optional<Indicator> ranked(List<Entry> entries, DecisionBasis basis) {
    List<Better> directions =
        entries.stream()
            .flatMap(entry -> basis.direction(entry.metric()).stream())
            .distinct()
            .toList();
    if (directions.size() != 1) {
      return Optional.empty();
    }
    int[] ranks =
        DecisionRanks.of(
            entries.stream().map(entry -> entry.metric().estimate()).toList(), directions.get(0));
    List<Entry> ranked =
        IntStream.range(0, ranks.length)
            .mapToObj(
                at -> {
                  Entry entry = entries.get(at);
                  return new Entry(entry.cell(), entry.strategy(), entry.metric(), ranks[at]);
                })
            .toList();
    return Optional.of(
        new Indicator(
            MetricPercentiles.MetricKey.of(entries.get(0).metric()), directions.get(0), ranked));
  }
}
