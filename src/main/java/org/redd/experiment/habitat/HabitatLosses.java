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
      Model model, HabitatChoices choices, HabitatTrials trials, int count, boolean adjusted) {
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
      losses.add(new HabitatResult.Loss(closed.name(), count, changes(with, without, adjusted)));
    }
    return losses;
  }

  /**
   * The change in each metric that has a target, between two runs of the same trials.
   *
   * @param adjusted whether a probability's interval allows for there being few trials that differ
   */
  static List<HabitatResult.MetricChange> changes(
      MetricValues before, MetricValues after, boolean adjusted) {
    return IntStream.range(0, before.measures().size())
        .filter(i -> before.measures().get(i).metric().target() != null)
        .mapToObj(i -> change(i, before, after, adjusted))
        .toList();
  }

  /**
   * The change in a probability, from each trial's -1, 0 or 1. Half a trial is added to each of the
   * four outcomes of a pair (Agresti and Min 2005), so the interval has width even if none differs.
   */
  static Estimate pairedProportion(double[] differences) {
    double net = Arrays.stream(differences).sum();
    double differing = Arrays.stream(differences).map(Math::abs).sum() + 1;
    double trials = differences.length + 2;
    double half = Estimate.Z * Math.sqrt(differing - net * net / trials);
    return new Estimate(
        net / differences.length,
        Math.max(-1, (net - half) / trials),
        Math.min(1, (net + half) / trials));
  }

  static HabitatResult.MetricChange change(
      int measure, MetricValues with, MetricValues without, boolean adjusted) {
    MetricResult before = with.rows(measure).get(0);
    MetricResult after = without.rows(measure).get(0);
    double[] differences = MathArrays.ebeSubtract(without.byTrial(measure), with.byTrial(measure));
    if (adjusted
        && with.measures().get(measure).metric().statistic().isYesOrNo()
        && Arrays.stream(differences).allMatch(Double::isFinite)) {
      return new HabitatResult.MetricChange(before, after, pairedProportion(differences));
    }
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
