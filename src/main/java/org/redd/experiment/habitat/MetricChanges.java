package org.redd.experiment.habitat;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.redd.experiment.MetricValues;
import org.redd.experiment.PairedRuns;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.Measure;
import org.redd.experiment.metrics.MetricResult;

/**
 * Metrics before and after a change to the habitat, and their differences, paired trial by trial.
 * The three lists run in step.
 */
public record MetricChanges(
    List<MetricResult> before, List<MetricResult> after, List<Estimate> differences) {
  /** Of the metrics that have a target. */
  static MetricChanges ofTargets(MetricValues before, MetricValues after) {
    return of(before, after, measure -> measure.metric().target() != null);
  }

  static MetricChanges of(MetricValues before, MetricValues after, Predicate<Measure> wanted) {
    List<Measure> measures = before.measures();
    List<Integer> chosen =
        IntStream.range(0, measures.size())
            .filter(i -> wanted.test(measures.get(i)))
            .boxed()
            .toList();
    PairedRuns pairs = new PairedRuns(after, before);
    return new MetricChanges(
        chosen.stream().map(i -> before.rows(i).get(0)).toList(),
        chosen.stream().map(i -> after.rows(i).get(0)).toList(),
        chosen.stream().map(i -> withoutEmptyInterval(pairs.difference(i, i))).toList());
  }

  /** Where no trial shows a change, 0 to 0 would claim that none is possible. */
  private static Estimate withoutEmptyInterval(Estimate change) {
    return change.lower() == 0 && change.upper() == 0 ? Estimate.withoutInterval(0) : change;
  }
}
