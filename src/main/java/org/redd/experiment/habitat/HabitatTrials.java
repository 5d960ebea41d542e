package org.redd.experiment.habitat;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.Batches;
import org.redd.experiment.MetricValues;
import org.redd.experiment.MissedTarget;
import org.redd.experiment.RunOptions;
import org.redd.experiment.Trial;
import org.redd.experiment.metrics.MetricResult;
import org.redd.scenario.Metric;
import org.redd.scenario.Model;
import org.redd.scenario.Quantity;
import org.redd.scenario.stock.Stock;
import org.redd.simulation.ChanceSources;
import org.redd.simulation.Setup;

/** Runs the first trials of a model and judges its targets. Trial 7 is the same in every model. */
record HabitatTrials(RunOptions options, LongConsumer progress) {
  /** Stretches a 95% interval to about 99.9% (3.29 / 1.96), since a search takes many looks. */
  private static final double STRETCH = 1.68;

  /** The metrics that have targets, over so many trials. */
  record Outcome(int trials, List<MetricResult> metrics, List<MissedTarget> missed) {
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

    /** So far from the limits that more trials would very seldom turn the verdict. */
    boolean isPlain() {
      return isFarBelow() || isFarAbove();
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
          .map(end -> end + (stretch - 1) * (end - value));
    }
  }

  static MetricResult.Target target(MetricResult metric) {
    return requireNonNull(metric.target());
  }

  /** One model's trials so far. More are added to them, and none is run twice. */
  final class Sample {
    private final Setup setup;
    private final MetricValues values;
    private final @Nullable Consumer<Trial> reader;

    private Sample(Model model, @Nullable Consumer<Trial> reader) {
      Setup whole = options.setup(model);
      setup = whole.hasAgents() || needsGenes(model) ? whole : whole.with(ChanceSources.NO_GENES);
      values = new MetricValues(model, 0);
      this.reader = reader;
    }

    /** The values of at least so many trials. */
    MetricValues values(int trials) {
      int done = values.trials();
      if (trials > done) {
        values.growTo(trials);
        Consumer<Trial> add = values::add;
        new Batches(index -> setup, options.withTrials(trials), reader != null)
            .after(done)
            .run(1, reader == null ? add : add.andThen(reader), progress);
      }
      return values;
    }

    Outcome run(int trials) {
      List<MetricResult> all = values(trials).summary();
      return new Outcome(
          values.trials(),
          all.stream().filter(metric -> metric.target() != null).toList(),
          values.missedTargets());
    }

    /** Runs up to each number of trials in turn, until the outcome is settled. */
    Outcome until(Predicate<Outcome> settled, List<Integer> looks) {
      Outcome outcome = run(looks.get(0));
      for (int look = 1; look < looks.size() && !settled.test(outcome); look++) {
        outcome = run(looks.get(look));
      }
      return outcome;
    }
  }

  Sample of(Model model) {
    return new Sample(model, null);
  }

  /** A sample whose trials are also given, with every quantity, to a reader. */
  Sample of(Model model, Consumer<Trial> reader) {
    return new Sample(model, reader);
  }

  /** Genes take most of a trial's time, and only the metrics with targets are read. */
  private static boolean needsGenes(Model model) {
    return model.stocks().values().stream().anyMatch(Stock::genesAct)
        || model.metrics().values().stream()
            .filter(metric -> metric.target() != null)
            .flatMap(Metric::quantities)
            .anyMatch(Quantity::isGenetic);
  }
}
