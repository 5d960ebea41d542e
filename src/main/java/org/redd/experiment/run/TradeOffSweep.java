package org.redd.experiment.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import org.redd.experiment.RunOptions;
import org.redd.experiment.metrics.Measure;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.sweep.Sweep;
import org.redd.experiment.sweep.SweepResult;
import org.redd.scenario.TradeOff;
import org.redd.scenario.read.LeverSetting;
import org.redd.scenario.read.Scenario;
import org.redd.text.BadInputException;
import org.redd.text.Numbers;
import org.redd.text.Spelling;

/** Repeats a run's trials at the other values of its trade-off's lever. */
public final class TradeOffSweep {
  /** Two results against a lever, in the order of its values. */
  public record TradeOffCurve(LeverSetting lever, List<Point> points) {}

  /** One value of the lever; {@code own} marks the run's. */
  public record Point(double value, boolean own, MetricResult gain, MetricResult risk) {}

  private final TradeOff tradeOff;
  private final LeverSetting lever;
  private final double ownValue;
  private final Sweep sweep;

  /** Checks every name and value, so that a refusal comes before any work. */
  public TradeOffSweep(Scenario scenario, TradeOff tradeOff, RunOptions options) {
    this.tradeOff = tradeOff;
    lever = numericLever(scenario.levers(), tradeOff);
    ownValue = Double.parseDouble(lever.value());
    List<Measure> measures = Measure.all(scenario.model());
    requireMeasured(tradeOff.gain(), measures);
    requireMeasured(tradeOff.risk(), measures);
    String others =
        tradeOff.values().stream()
            .map(Numbers::plain)
            .filter(value -> !value.equals(Numbers.plain(ownValue)))
            .distinct()
            .collect(Collectors.joining(","));
    try {
      sweep = new Sweep(scenario.varying(lever.name(), others), options);
    } catch (BadInputException e) {
      throw tradeOff.place().inside("values").error("these cannot all be run. " + e.getMessage());
    }
  }

  public long totalTrials() {
    return sweep.totalTrials();
  }

  public TradeOffCurve execute(RunResult own, LongConsumer progress) {
    List<Point> points = new ArrayList<>(List.of(point(ownValue, true, own.metrics())));
    for (SweepResult.Cell cell : sweep.execute(progress).cells()) {
      points.add(point(Double.parseDouble(cell.values().get(0)), false, cell.metrics()));
    }
    points.sort(Comparator.comparingDouble(Point::value));
    return new TradeOffCurve(lever, List.copyOf(points));
  }

  private Point point(double value, boolean own, List<MetricResult> metrics) {
    return new Point(value, own, find(tradeOff.gain(), metrics), find(tradeOff.risk(), metrics));
  }

  private static MetricResult find(TradeOff.Outcome outcome, List<MetricResult> metrics) {
    return metrics.stream()
        .filter(
            each -> each.unit().equals(outcome.unit()) && each.metric().equals(outcome.metric()))
        .findFirst()
        .orElseThrow();
  }

  private static LeverSetting numericLever(List<LeverSetting> levers, TradeOff tradeOff) {
    List<LeverSetting> numeric =
        levers.stream().filter(each -> each.value().matches("-?[\\d.]+([eE][-+]?\\d+)?")).toList();
    List<String> names = numeric.stream().map(LeverSetting::name).toList();
    if (!names.contains(tradeOff.lever())) {
      throw tradeOff
          .place()
          .inside("lever")
          .error(
              "there is no numeric lever \"%s\". %s"
                  .formatted(tradeOff.lever(), Spelling.hint(tradeOff.lever(), names)));
    }
    return numeric.get(names.indexOf(tradeOff.lever()));
  }

  private static void requireMeasured(TradeOff.Outcome outcome, List<Measure> measures) {
    String wanted = outcome.metric() + " of " + outcome.unit();
    List<String> known =
        measures.stream().map(each -> each.name() + " of " + each.unit().name()).toList();
    if (!known.contains(wanted)) {
      throw outcome
          .place()
          .error("there is no result \"%s\". %s".formatted(wanted, Spelling.hint(wanted, known)));
    }
  }
}
