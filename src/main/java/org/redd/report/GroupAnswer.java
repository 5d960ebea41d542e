package org.redd.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.run.RunResult;
import org.redd.scenario.Metric;
import org.redd.scenario.Unit;

/** The answer for many stocks in groups: each group by name, and the stocks that fare worst. */
public final class GroupAnswer {
  private static final int MOST_NAMED = 5;
  private static final int WORST_NAMED = 3;

  private GroupAnswer() {}

  /** The descriptions name a benchmark; a result's own has the number, which is one unit's. */
  public static List<String> of(
      RunResult result, Map<String, Metric> definitions, Map<String, String> descriptions) {
    List<MetricResult> metrics = MetricPercentiles.parents(Answer.leading(result));
    int trials = result.run().trials();
    List<String> lines = new ArrayList<>();
    if (TargetStatus.ofAll(metrics) != TargetStatus.NO_TARGET) {
      lines.add(Answer.verdict(metrics, trials));
    }
    Map<String, Long> reach =
        metrics.stream()
            .collect(Collectors.groupingBy(MetricResult::metric, Collectors.counting()));
    List<MetricResult> widestFirst =
        metrics.stream()
            .sorted(Comparator.comparingLong(each -> -reach.getOrDefault(each.metric(), 0L)))
            .toList();
    for (List<MetricResult> units : Answer.foremost(widestFirst)) {
      String name = units.get(0).metric();
      Metric definition = definitions.get(name);
      List<MetricResult> valued = units.stream().filter(Answer::hasValue).toList();
      lines.add(
          definition == null || valued.size() < 2
              ? Answer.acrossUnits(units, true, trials)
              : sentence(valued, definition, descriptions.getOrDefault(name, name)));
    }
    lines.add(
        "The report's table has all %s, with their intervals."
            .formatted(Figures.count(metrics.size(), "result")));
    return lines;
  }

  private static String sentence(List<MetricResult> units, Metric definition, String description) {
    String kind = definition.on() == Unit.Kind.GROUPS ? "group" : "stock";
    if (units.size() <= MOST_NAMED) {
      return "By %s, %s: %s.".formatted(kind, description, list(units));
    }
    MetricResult.Target target = units.get(0).target();
    boolean lowIsBad =
        definition.better() == Metric.Better.HIGHER
            || (definition.better() == null && target != null && target.atLeast());
    List<MetricResult> ranked =
        units.stream().sorted(lowIsBad ? Answer.BY_VALUE : Answer.BY_VALUE.reversed()).toList();
    return "%s of the %s are %s, by %s. At the other end is %s."
        .formatted(
            definition.better() == null && target == null ? "Highest" : "Most at risk",
            Figures.count(units.size(), kind),
            list(ranked.subList(0, WORST_NAMED)),
            description,
            list(ranked.subList(ranked.size() - 1, ranked.size())));
  }

  private static String list(List<MetricResult> units) {
    return units.stream()
        .map(unit -> "%s (%s)".formatted(unit.unit(), Figures.value(unit)))
        .collect(Collectors.joining(", "));
  }
}
