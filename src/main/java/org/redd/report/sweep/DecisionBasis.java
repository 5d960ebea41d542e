package org.redd.report.sweep;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.redd.experiment.metrics.MetricResult;
import org.redd.scenario.Metric.Better;
import org.redd.scenario.Model;
import org.redd.scenario.Unit;
import org.redd.scenario.read.Scenario;

/**
 * What a sweep's cells do not say for themselves: which way each metric improves, and how the
 * stocks are grouped.
 *
 * @param better by metric, where the scenario states it
 */
public record DecisionBasis(Map<String, Better> better, List<Group> groups) {
  /** Targets alone tell the direction, and there are no groups. */
  static final DecisionBasis NONE = new DecisionBasis(Map.of(), List.of());

  /**
   * A management group.
   *
   * @param metrics those measured on the group, which tells them from those of a stock of its name
   */
  public record Group(String name, List<String> stocks, List<String> metrics) {}

  /** As the study's first cell has them. */
  public static DecisionBasis of(Scenario scenario) {
    Model model = scenario.cell(scenario.study(), 0).model();
    Map<String, Better> better = new HashMap<>();
    model
        .metrics()
        .forEach(
            (name, metric) -> {
              if (metric.better() != null) {
                better.put(name, metric.better());
              }
            });
    return new DecisionBasis(
        better,
        model.units().stream()
            .filter(unit -> unit.kind() == Unit.Kind.GROUPS)
            .map(unit -> new Group(unit.name(), unit.stocks(), metricsOn(unit, model)))
            .toList());
  }

  /** Empty for a metric with neither a direction nor a target, which cannot be ranked. */
  Optional<Better> direction(MetricResult metric) {
    return Optional.ofNullable(better.get(metric.metric()))
        .or(
            () ->
                Optional.ofNullable(metric.target())
                    .map(target -> target.atLeast() ? Better.HIGHER : Better.LOWER));
  }

  private static List<String> metricsOn(Unit unit, Model model) {
    return model.metrics().entrySet().stream()
        .filter(metric -> metric.getValue().covers(unit))
        .map(Map.Entry::getKey)
        .toList();
  }
}
