package org.redd.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.metrics.UnitResult;
import org.redd.experiment.run.RunResult;
import org.redd.experiment.sweep.SweepResult;
import org.redd.scenario.Unit;

/** A result in plain sentences, for the terminal and the head of the report. */
public final class Answer {
  /** More metrics than this are left to the table. */
  public static final int MOST_METRICS = 4;

  public static final Comparator<MetricResult> BY_VALUE =
      Comparator.comparingDouble(metric -> metric.estimate().value());

  private Answer() {}

  /** The verdict, if any metric has a target, then the leading metrics with their intervals. */
  public static List<String> of(RunResult result) {
    return of(result, Set.of());
  }

  /** The same. Of many metrics, those with a target come first, and then the favoured. */
  public static List<String> of(RunResult result, Set<String> favoured) {
    List<MetricResult> leading = leading(result);
    List<String> lines = new ArrayList<>();
    if (!leading.isEmpty() || result.metrics().isEmpty()) {
      List<MetricResult> ordered = new ArrayList<>(leading);
      if (MetricPercentiles.parents(leading).size() > MOST_METRICS) {
        ordered.sort(Comparator.comparing(metric -> !favoured.contains(metric.metric())));
      }
      lines.addAll(of(ordered, result.run().trials()));
    }
    if (!beaches(result).isEmpty()) {
      lines.add("The report shows the spawners on each beach against its room.");
    }
    return lines;
  }

  public static List<String> caution(SweepResult result) {
    return caution(result.cells().stream().flatMap(cell -> cell.metrics().stream()));
  }

  /** A line that names the metrics with an interval that cannot be trusted, if there are any. */
  public static List<String> caution(Stream<MetricResult> metrics) {
    List<String> names =
        metrics
            .filter(metric -> metric.rough() && Figures.hasInterval(metric.estimate()))
            .map(MetricResult::metric)
            .distinct()
            .toList();
    if (names.isEmpty()) {
      return List.of();
    }
    return List.of(
        "Intervals marked rough (%s%s) may be too narrow: there are too few trials, or too few that differ from the rest."
            .formatted(
                String.join(", ", names.subList(0, Math.min(MOST_METRICS, names.size()))),
                names.size() > MOST_METRICS ? " and others" : ""));
  }

  /**
   * A beach's metrics belong in its stock's section on beaches, unless they bear on the verdict.
   */
  public static List<MetricResult> leading(RunResult result) {
    List<String> beaches = beaches(result);
    return result.metrics().stream()
        .filter(metric -> metric.target() != null || !beaches.contains(metric.unit()))
        .toList();
  }

  private static List<String> beaches(RunResult result) {
    return result.units().stream()
        .filter(unit -> unit.kind() == Unit.Kind.BEACHES)
        .map(UnitResult::unit)
        .toList();
  }

  public static List<String> of(List<MetricResult> all, int trials) {
    List<MetricResult> metrics = MetricPercentiles.parents(all);
    if (metrics.isEmpty()) {
      return List.of("This scenario has no metrics.");
    }
    List<String> lines = new ArrayList<>();
    if (TargetStatus.ofAll(metrics) != TargetStatus.NO_TARGET) {
      lines.add(verdict(metrics, trials));
    }
    boolean nameUnits = metrics.stream().map(MetricResult::unit).distinct().count() > 1;
    if (metrics.size() <= MOST_METRICS) {
      metrics.forEach(metric -> lines.add(sentence(metric, nameUnits, trials)));
      return lines;
    }
    foremost(metrics).forEach(units -> lines.add(acrossUnits(units, nameUnits, trials)));
    lines.add("The report's table has all " + Figures.count(metrics.size(), "result") + ".");
    return lines;
  }

  /**
   * The few metrics to speak of, each over its units: by standing, and those with a value first.
   */
  static List<List<MetricResult>> foremost(List<MetricResult> metrics) {
    Map<String, List<MetricResult>> byName =
        metrics.stream()
            .collect(
                Collectors.groupingBy(
                    MetricResult::metric, LinkedHashMap::new, Collectors.toList()));
    return byName.values().stream()
        .sorted(
            Comparator.comparing(TargetStatus::ofAll)
                .thenComparing(units -> units.stream().noneMatch(Answer::hasValue)))
        .limit(MOST_METRICS)
        .toList();
  }

  static String verdict(List<MetricResult> metrics, int trials) {
    TargetStatus worst = TargetStatus.ofAll(metrics);
    long targets = metrics.stream().filter(metric -> metric.target() != null).count();
    long deciding = metrics.stream().filter(metric -> TargetStatus.of(metric) == worst).count();
    String which;
    if (targets == 1) {
      which = "the target";
    } else if (deciding == targets) {
      which = targets == 2 ? "both targets" : "all " + targets + " targets";
    } else {
      which = deciding + " of the " + targets + " targets";
    }
    String are = which + (deciding == 1 ? " is" : " are");
    return switch (worst) {
      case MET -> "Viable under this scenario's assumptions: " + are + " met.";
      case MISSED -> "Not viable under this scenario's assumptions: " + are + " missed.";
      case TOO_CLOSE ->
          "Too close to call at "
              + Figures.count(trials, "trial")
              + ": "
              + are
              + " within Monte Carlo error of the estimate. More trials may settle it.";
      case NO_VALUE, NO_TARGET -> "No verdict: no trial gave a value for " + which + ".";
    };
  }

  /** One metric over its stocks or groups: the one that stands worst, then the range. */
  static String acrossUnits(List<MetricResult> units, boolean nameUnits, int trials) {
    MetricResult.Target target = units.get(0).target();
    Comparator<MetricResult> worstFirst =
        Comparator.<MetricResult, TargetStatus>comparing(TargetStatus::of)
            .thenComparing(metric -> !hasValue(metric))
            .thenComparing(target != null && target.atLeast() ? BY_VALUE : BY_VALUE.reversed());
    String sentence = sentence(units.stream().min(worstFirst).orElseThrow(), nameUnits, trials);
    List<MetricResult> ranked = units.stream().filter(Answer::hasValue).sorted(BY_VALUE).toList();
    if (ranked.size() < 2) {
      return sentence;
    }
    MetricResult lowest = ranked.get(0);
    MetricResult highest = ranked.get(ranked.size() - 1);
    return "%s Over %s stocks or groups, %s runs from %s (%s) to %s (%s)."
        .formatted(
            sentence,
            ranked.size(),
            lowest.metric(),
            Figures.value(lowest),
            lowest.unit(),
            Figures.value(highest),
            highest.unit());
  }

  private static String sentence(MetricResult metric, boolean nameUnit, int trials) {
    String subject = subject(metric.unit(), metric.description(), nameUnit);
    if (!hasValue(metric)) {
      return subject + " has no value in any trial.";
    }
    String sentence = subject + " is " + Figures.valueWithInterval(metric);
    if (metric.trialsWithValue() < trials) {
      sentence +=
          ", from the " + Figures.count(metric.trialsWithValue(), "trial") + " with a value";
    }
    return sentence + againstTarget(metric) + "." + extremeNote(metric);
  }

  private static String againstTarget(MetricResult metric) {
    String target = "the target of " + Figures.target(metric);
    return switch (TargetStatus.of(metric)) {
      case MET -> ", which meets " + target;
      case MISSED -> ", which misses " + target;
      case TOO_CLOSE -> ", too close to " + target + " to call";
      case NO_VALUE, NO_TARGET -> "";
    };
  }

  /** A finite number of trials cannot show that something never or always happens. */
  private static String extremeNote(MetricResult metric) {
    double value = metric.estimate().value();
    if (metric.scale() != MetricResult.ValueKind.PROPORTION || (value != 0 && value != 1)) {
      return "";
    }
    return " %s in %s does not mean %s."
        .formatted(
            Figures.value(metric),
            Figures.count(metric.trialsWithValue(), "trial"),
            value == 0 ? "it cannot happen" : "it is certain");
  }

  public static String subject(String unit, String description, boolean nameUnit) {
    return nameUnit ? unit + ": " + description : Figures.capitalised(description);
  }

  public static boolean hasValue(MetricResult metric) {
    return Double.isFinite(metric.estimate().value());
  }
}
