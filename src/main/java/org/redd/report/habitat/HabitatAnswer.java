package org.redd.report.habitat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.redd.experiment.habitat.HabitatResult;
import org.redd.experiment.habitat.HabitatResult.Cell;
import org.redd.experiment.habitat.HabitatResult.Critical;
import org.redd.experiment.habitat.HabitatResult.Point;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.MetricResult;
import org.redd.report.Answer;
import org.redd.report.Figures;
import org.redd.report.TargetStatus;
import org.redd.scenario.Habitat;
import org.redd.text.Numbers;

/** The critical capacity in plain sentences. */
final class HabitatAnswer {
  private static final int MOST_SETTINGS = 12;

  private HabitatAnswer() {}

  static List<String> of(HabitatResult result) {
    List<Cell> cells = result.cells();
    if (cells.size() == 1) {
      return ofCell(result, cells.get(0));
    }
    List<String> lines = new ArrayList<>(List.of(overall(result)));
    for (Cell cell : cells.subList(0, Math.min(cells.size(), MOST_SETTINGS))) {
      Critical critical = cell.critical();
      String found =
          critical.isFound()
              ? "%s (95%% interval %s)"
                  .formatted(Numbers.readable(critical.spawners().value()), interval(critical))
              : TargetStatus.TOO_CLOSE == nearest(critical)
                  ? "too close to call"
                  : "none is enough";
      lines.add(
          "%s: %s%s."
              .formatted(
                  result.study().setting(cell.values()),
                  found,
                  Double.isNaN(critical.failsAgainAt())
                      ? ""
                      : ", but a larger " + noun(result.habitat()) + " fails"));
    }
    if (cells.size() > MOST_SETTINGS) {
      lines.add("critical.csv has all " + Figures.count(cells.size(), "setting") + ".");
    }
    return lines;
  }

  static List<String> ofCell(HabitatResult result, Cell cell) {
    List<String> lines =
        cell.critical().isFound()
            ? found(result, cell.critical())
            : notFound(result, cell.critical());
    lines.addAll(HabitatActionAnswer.of(result.habitat(), cell));
    lines.addAll(HabitatBeachAnswer.of(cell));
    return lines;
  }

  static String interval(Critical critical) {
    Estimate spawners = critical.spawners();
    return Numbers.readable(spawners.lower())
        + (Double.isNaN(spawners.upper())
            ? " and up"
            : " to " + Numbers.readable(spawners.upper()));
  }

  /** The best verdict at any capacity. */
  static TargetStatus nearest(Critical critical) {
    return critical.points().stream()
        .map(point -> TargetStatus.ofAll(point.metrics()))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  private static String overall(HabitatResult result) {
    List<Double> found =
        result.cells().stream()
            .filter(cell -> cell.critical().isFound())
            .map(cell -> cell.critical().spawners().value())
            .sorted()
            .toList();
    String settings = Figures.count(result.cells().size(), "setting");
    if (found.isEmpty()) {
      return "No %s tried is enough at any of the %s.".formatted(noun(result.habitat()), settings);
    }
    int without = result.cells().size() - found.size();
    String least = Numbers.readable(found.get(0));
    String most = Numbers.readable(found.get(found.size() - 1));
    return "Over %s, %s is %s%s."
        .formatted(
            settings,
            sought(result.habitat()),
            room(result.habitat(), least.equals(most) ? least : least + " to " + most),
            without == 0
                ? ""
                : "; at " + without + " of them no " + noun(result.habitat()) + " tried is enough");
  }

  private static List<String> found(HabitatResult result, Critical critical) {
    Habitat habitat = result.habitat();
    List<String> lines = new ArrayList<>();
    double capacity = critical.capacity().value();
    String amount = amount(habitat, critical, capacity);
    boolean open = Double.isNaN(critical.capacity().upper());
    String lead =
        capacity == critical.points().get(0).capacity()
            ? "The estimates meet the targets even with %s, the least that was tried"
                .formatted(amount)
            : "%s is %s (95%% interval %s)"
                .formatted(Figures.capitalised(sought(habitat)), amount, interval(critical));
    lines.add(lead + (open ? ", but nothing tried is clearly enough." : "."));
    if (critical.spawnersPerUnit() != 1) {
      lines.add("That is the lever %s at %s.".formatted(habitat.lever(), Numbers.plain(capacity)));
    }
    critical.points().stream()
        .filter(point -> point.capacity() == capacity)
        .flatMap(point -> point.metrics().stream())
        .limit(Answer.MOST_METRICS)
        .forEach(metric -> lines.add("There, " + against(metric, critical, "is") + "."));
    if (open) {
      lines.add(
          "The interval is open above, so it may be that none is enough. "
              + doubt(result, critical));
    } else if (result.agents()) {
      lines.add(
          "That rests on %s for each %s near the answer. Raise --trials to narrow the interval."
              .formatted(Figures.count(result.run().trials(), "trial"), noun(habitat)));
    }
    if (!Double.isNaN(critical.failsAgainAt())) {
      lines.add(
          "More is not always better here: a target is missed again with %s."
              .formatted(amount(habitat, critical, critical.failsAgainAt())));
    }
    return lines;
  }

  /** The targets that are still too close to call, at the largest capacity that misses none. */
  private static String doubt(HabitatResult result, Critical critical) {
    List<Point> close = tooClose(critical);
    Point most = close.get(close.size() - 1);
    List<String> names =
        most.metrics().stream()
            .filter(metric -> TargetStatus.of(metric) == TargetStatus.TOO_CLOSE)
            .limit(Answer.MOST_METRICS)
            .map(
                metric -> metric.metric() + unit(metric, critical) + " at " + Figures.value(metric))
            .toList();
    return "Even with %s, %s cannot tell %s from %s. More trials may settle it."
        .formatted(
            amount(result.habitat(), critical, most.capacity()),
            Figures.count(most.trials(), "trial"),
            Figures.listed(names),
            names.size() == 1 ? "its target" : "their targets");
  }

  private static List<Point> tooClose(Critical critical) {
    return critical.points().stream()
        .filter(point -> TargetStatus.ofAll(point.metrics()) == TargetStatus.TOO_CLOSE)
        .toList();
  }

  private static List<String> notFound(HabitatResult result, Critical critical) {
    Habitat habitat = result.habitat();
    List<Point> points = critical.points();
    Point largest = points.get(points.size() - 1);
    List<String> lines = new ArrayList<>();
    String most = amount(habitat, critical, largest.capacity());
    List<Point> close = tooClose(critical);
    lines.add(
        close.isEmpty()
            ? "No %s is enough, up to %s.".formatted(noun(habitat), most)
            : ("Too close to call: nothing up to %s meets every target, but the miss first comes within"
                    + " Monte Carlo error with %s. More trials may settle it.")
                .formatted(most, amount(habitat, critical, close.get(0).capacity())));
    for (int i = 0; i < largest.metrics().size(); i++) {
      int index = i;
      Point best =
          points.stream()
              .filter(point -> point.trials() == result.run().trials())
              .max(Comparator.comparingDouble(at -> HabitatResult.margin(at.metrics().get(index))))
              .orElseThrow();
      MetricResult metric = best.metrics().get(i);
      if (metric.target() != null && !metric.target().isMetBy(metric.estimate().value())) {
        lines.add(
            "With %s, %s."
                .formatted(
                    amount(habitat, critical, best.capacity()),
                    against(metric, critical, "is at its best,")));
      }
    }
    if (lines.size() == 1) {
      lines.add(
          "Each target can be met, but no " + noun(habitat) + " tried meets them all at once.");
    }
    if (close.isEmpty() && result.agents()) {
      lines.add(whatNext(habitat, critical));
    }
    return lines;
  }

  /** A sparing search ends early, so it says whether looking further is likely to help. */
  private static String whatNext(Habitat habitat, Critical critical) {
    List<Point> points = critical.points();
    Point largest = points.get(points.size() - 1);
    Point before = points.get(points.size() - 2);
    boolean stalled =
        IntStream.range(0, largest.metrics().size())
            .filter(i -> TargetStatus.of(largest.metrics().get(i)) == TargetStatus.MISSED)
            .anyMatch(
                i ->
                    HabitatResult.margin(largest.metrics().get(i))
                        <= HabitatResult.margin(before.metrics().get(i)));
    return stalled
        ? ("A missed target is no nearer with %s than with %s, so something else probably holds the"
                + " population back. `redd sensitivity` ranks the levers.")
            .formatted(
                amount(habitat, critical, largest.capacity()),
                amount(habitat, critical, before.capacity()))
        : "To search further, raise habitat.largest with --set. Larger runs of agents are slower.";
  }

  private static String against(MetricResult metric, Critical critical, String verb) {
    return "%s%s %s %s, against a target of %s"
        .formatted(
            metric.description(),
            unit(metric, critical),
            verb,
            Figures.valueWithInterval(metric),
            Figures.target(metric));
  }

  /** The metric's stock or beach, where the targets are on more than one. */
  private static String unit(MetricResult metric, Critical critical) {
    boolean several =
        critical.points().get(0).metrics().stream()
            .anyMatch(other -> !other.unit().equals(metric.unit()));
    return several ? " (" + metric.unit() + ")" : "";
  }

  /** What the search tries values of. */
  static String noun(Habitat habitat) {
    return switch (habitat.measures()) {
      case HABITAT -> "capacity";
      case SITES -> "number of redd sites";
      case POPULATION -> "population size";
    };
  }

  /** What an amount is a number of; empty for a lever with no such unit. */
  static String counts(Habitat habitat) {
    return habitat.isSites() ? "redd sites" : habitat.counts();
  }

  static String sought(Habitat habitat) {
    return habitat.isPopulation()
        ? "the minimum viable population"
        : "the least habitat that is viable";
  }

  private static String amount(Habitat habitat, Critical critical, double capacity) {
    return room(habitat, Numbers.readable(capacity * critical.spawnersPerUnit()));
  }

  static String room(Habitat habitat, String number) {
    return counts(habitat).isEmpty()
        ? habitat.lever() + " at " + number
        : (habitat.measures() == Habitat.Measures.HABITAT ? "room for " : "")
            + number
            + " "
            + counts(habitat);
  }
}
