package org.redd.experiment.run;

import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.RunOptions;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.sweep.Sweep;
import org.redd.scenario.read.Scenario;
import org.redd.text.BadInputException;
import org.redd.text.Spelling;

/**
 * Finds how many trials make some metrics' 95% intervals narrow enough. The run proper then uses
 * that number, so run.json repeats it like any other.
 *
 * @param metric the one metric that counts; null for every probability and share
 * @param width the widest interval allowed, from its lower end to its upper
 */
public record Precision(@Nullable String metric, double width) {
  /** Fewer could miss a rare outcome altogether, and give an interval that only looks narrow. */
  private static final int FIRST_TRIALS = 200;

  /** Each round aims a little past the need, so that one more is seldom wanted. */
  private static final double MARGIN = 1.05;

  /**
   * How many trials it took.
   *
   * @param widest the widest of the intervals at that many trials, in any cell
   */
  public record Outcome(int trials, double widest) {}

  /** Tries ever more trials, up to those in the options. */
  public Outcome search(Scenario scenario, RunOptions options, LongConsumer progress) {
    int trials = Math.min(FIRST_TRIALS, options.trials());
    while (true) {
      double widest = widest(scenario, options.withTrials(trials), progress);
      if (widest <= width || trials == options.trials()) {
        return new Outcome(trials, widest);
      }
      // An interval narrows with the square root of the trials, but a few trials tell little.
      trials =
          (int)
              Math.min(
                  options.trials(),
                  Math.ceil(trials * Math.min(16, MARGIN * Math.pow(widest / width, 2))));
    }
  }

  private double widest(Scenario scenario, RunOptions options, LongConsumer progress) {
    Scenario cells =
        scenario.study().axes().isEmpty()
            ? scenario.varying("trials", String.valueOf(options.trials()))
            : scenario;
    List<MetricResult> all =
        new Sweep(cells, options)
            .execute(progress).cells().stream().flatMap(cell -> cell.metrics().stream()).toList();
    Set<String> declared = scenario.model().metrics().keySet();
    return all.stream()
        .filter(
            row ->
                metric != null
                    ? row.metric().equals(metric)
                    : row.scale() == MetricResult.ValueKind.PROPORTION
                        && declared.contains(row.metric()))
        .filter(row -> row.trialsWithValue() > 0)
        .mapToDouble(row -> row.estimate().upper() - row.estimate().lower())
        .map(interval -> Double.isNaN(interval) ? Double.POSITIVE_INFINITY : interval)
        .max()
        .orElseThrow(() -> nothingToMeasure(all));
  }

  private BadInputException nothingToMeasure(List<MetricResult> all) {
    List<String> names =
        all.stream()
            .filter(row -> row.trialsWithValue() > 0)
            .map(MetricResult::metric)
            .distinct()
            .toList();
    return new BadInputException(
        metric == null
            ? "--precision: no metric is a probability. Name one, as in --precision METRIC=WIDTH. "
                + Spelling.hint("", names)
            : "--precision: no metric \"%s\" has a value. %s"
                .formatted(metric, Spelling.hint(metric, names)));
  }
}
