package org.redd.experiment.habitat;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.redd.experiment.MetricValues;
import org.redd.experiment.RunOptions;
import org.redd.experiment.metrics.MetricResult;
import org.redd.scenario.Metric;
import org.redd.scenario.Model;
import org.redd.scenario.Quantity;
import org.redd.scenario.stock.Stock;
import org.redd.simulation.ChanceSources;

/** Runs the first trials of a model and judges its targets. Trial 7 is the same in every model. */
record HabitatTrials(RunOptions options) {
  /** Stretches a 95% interval to about 99.9% (3.29 / 1.96), since a search takes many looks. */
  private static final double STRETCH = 1.68;

  private static final int GROWTH = 4;

  /** The metrics that have targets, over so many trials. */
  record Outcome(int trials, List<MetricResult> metrics) {
    /** Every estimate meets its target. */
    boolean isViable() {
      return metrics.stream().allMatch(metric -> target(metric).isMetBy(metric.estimate().value()));
    }

    /** Every target is met at both ends of its 95% interval. */
    boolean isSurelyViable() {
      return isMetThroughout(1);
    }

    /** No target is missed at both ends of its 95% interval. */
    boolean mayBeViable() {
      return isMetSomewhere(1);
    }

    boolean isFarAbove() {
      return isMetThroughout(STRETCH);
    }

    boolean isFarBelow() {
      return !isMetSomewhere(STRETCH);
    }

    private boolean isMetThroughout(double stretch) {
      return metrics.stream()
          .allMatch(metric -> ends(metric, stretch).allMatch(target(metric)::isMetBy));
    }

    /** A metric with no interval rules nothing out. */
    private boolean isMetSomewhere(double stretch) {
      return metrics.stream()
          .allMatch(
              metric ->
                  ends(metric, stretch)
                      .anyMatch(end -> Double.isNaN(end) || target(metric).isMetBy(end)));
    }

    private static DoubleStream ends(MetricResult metric, double stretch) {
      double value = metric.estimate().value();
      return DoubleStream.of(metric.estimate().lower(), metric.estimate().upper())
          .map(end -> value + stretch * (end - value));
    }
  }

  static MetricResult.Target target(MetricResult metric) {
    return requireNonNull(metric.target());
  }

  MetricValues values(Model model, int trials) {
    ChanceSources sources = needsGenes(model) ? ChanceSources.ALL_ON : ChanceSources.NO_GENES;
    return MetricValues.run(options.setup(model).with(sources), options.withTrials(trials));
  }

  /** Genes take most of a trial's time, and only the metrics with targets are read. */
  private static boolean needsGenes(Model model) {
    return model.stocks().values().stream().anyMatch(Stock::needsIndividuals)
        || model.metrics().values().stream()
            .filter(metric -> metric.target() != null)
            .flatMap(Metric::quantities)
            .anyMatch(Quantity::isGenetic);
  }

  Outcome run(Model model, int trials) {
    List<MetricResult> all = values(model, trials).summary();
    return new Outcome(trials, all.stream().filter(metric -> metric.target() != null).toList());
  }

  /** Runs more and more trials, up to {@code most}, until the outcome is settled. */
  Outcome until(Predicate<Outcome> settled, Model model, int fewest, int most) {
    for (long trials = fewest; trials * GROWTH <= most; trials *= GROWTH) {
      Outcome outcome = run(model, (int) trials);
      if (settled.test(outcome)) {
        return outcome;
      }
    }
    return run(model, most);
  }
}
