package org.redd.experiment.habitat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.redd.experiment.MetricValues;
import org.redd.experiment.habitat.HabitatChoices.Option;
import org.redd.experiment.habitat.HabitatChoices.Step;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.Estimates;
import org.redd.experiment.metrics.MetricResult;
import org.redd.scenario.Metric;
import org.redd.scenario.Model;

/** What closing each beach does, against the same trials with every beach as it is. */
final class HabitatLosses {
  private HabitatLosses() {}

  static List<HabitatResult.Loss> find(
      Model model, HabitatChoices choices, HabitatTrials trials, int count) {
    List<List<Option>> options = choices.options();
    List<Integer> beaches =
        IntStream.range(0, options.size())
            .filter(i -> options.get(i).stream().anyMatch(o -> o.step() == Step.KEEP))
            .boxed()
            .toList();
    if (beaches.isEmpty()) {
      return List.of();
    }
    MetricValues with = trials.of(model).values(count);
    List<HabitatResult.Loss> losses = new ArrayList<>();
    for (int beach : beaches) {
      Option closed = options.get(beach).get(0);
      MetricValues without = trials.of(choices.withOnly(beach, closed).model()).values(count);
      losses.add(new HabitatResult.Loss(closed.name(), count, changes(with, without)));
    }
    return losses;
  }

  /** The change in each metric that has a target, between two runs of the same trials. */
  static List<HabitatResult.MetricChange> changes(MetricValues before, MetricValues after) {
    return IntStream.range(0, before.measures().size())
        .filter(i -> before.measures().get(i).metric().target() != null)
        .mapToObj(i -> change(i, before, after))
        .toList();
  }

  private static HabitatResult.MetricChange change(
      int measure, MetricValues with, MetricValues without) {
    MetricResult before = with.rows(measure).get(0);
    MetricResult after = without.rows(measure).get(0);
    double[] differences = MathArrays.ebeSubtract(without.byTrial(measure), with.byTrial(measure));
    // Medians, and means over different trials, have no paired interval. Nor has a change that
    // no trial shows: 0 to 0 would claim that none is possible.
    boolean paired =
        with.measures().get(measure).metric().overTrials() == Metric.OverTrials.MEAN
            && Arrays.stream(differences).allMatch(Double::isFinite)
            && Arrays.stream(differences).anyMatch(difference -> difference != 0);
    double change = after.estimate().value() - before.estimate().value();
    return new HabitatResult.MetricChange(
        before, after, paired ? Estimates.mean(differences) : Estimate.withoutInterval(change));
  }
}
