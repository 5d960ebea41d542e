package org.redd.experiment.habitat;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.redd.experiment.MetricValues;
import org.redd.experiment.habitat.HabitatChoices.Option;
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
    int[] beaches =
        IntStream.range(0, options.size())
            .filter(
                i -> options.get(i).stream().anyMatch(o -> o.step() == HabitatChoices.Step.KEEP))
            .toArray();
    List<HabitatResult.Loss> losses = new ArrayList<>();
    if (beaches.length == 0) {
      return losses;
    }
    MetricValues with = trials.values(model, count);
    List<MetricResult> before = HabitatTrials.targeted(with);
    for (int beach : beaches) {
      Option closed = options.get(beach).get(0);
      MetricValues without = trials.values(choices.withOnly(beach, closed).model(), count);
      List<MetricResult> after = HabitatTrials.targeted(without);
      List<HabitatResult.MetricChange> changes = new ArrayList<>();
      for (int i = 0; i < before.size(); i++) {
        MetricResult metric = before.get(i);
        double[] differences = byTrial(without, metric);
        double[] baseline = byTrial(with, metric);
        Arrays.setAll(differences, trial -> differences[trial] - baseline[trial]);
        // Medians, and means over different trials, have no paired interval. Nor has a change that
        // no trial shows: 0 to 0 would claim that none is possible.
        boolean paired =
            requireNonNull(model.metrics().get(metric.metric())).overTrials()
                    == Metric.OverTrials.MEAN
                && Arrays.stream(differences).allMatch(Double::isFinite)
                && Arrays.stream(differences).anyMatch(difference -> difference != 0);
        double change = after.get(i).estimate().value() - metric.estimate().value();
        changes.add(
            new HabitatResult.MetricChange(
                metric,
                after.get(i),
                paired
                    ? Estimates.mean(differences)
                    : new Estimate(change, Double.NaN, Double.NaN)));
      }
      losses.add(new HabitatResult.Loss(closed.name(), count, changes));
    }
    return losses;
  }

  private static double[] byTrial(MetricValues values, MetricResult wanted) {
    double[] byTrial = new double[values.trials()];
    values.forEach(
        (trial, unit, metric, value) -> {
          if (unit.equals(wanted.unit()) && metric.equals(wanted.metric())) {
            byTrial[trial - 1] = value;
          }
        });
    return byTrial;
  }
}
