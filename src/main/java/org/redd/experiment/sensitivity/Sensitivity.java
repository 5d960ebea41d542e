package org.redd.experiment.sensitivity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.sweep.SweepResult;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.study.Study;

/**
 * A global sensitivity analysis: a sweep over a Latin hypercube, and its levers ranked by effect.
 *
 * @param values by lever, then sample
 */
public record Sensitivity(
    SweepResult samples, List<String> levers, List<List<Double>> values, List<Ranking> rankings) {
  /**
   * One metric's levers, the strongest first; none when the metric never changed or lacks values.
   *
   * @param explained the share of its variance that the levers explain one at a time
   * @param estimates by sample
   */
  public record Ranking(
      MetricResult metric, double explained, List<Effect> effects, List<Double> estimates) {}

  /**
   * What one lever does to a metric.
   *
   * @param share of the metric's variance
   * @param correlation the partial rank correlation, whose sign is the direction of the effect
   */
  public record Effect(String lever, double share, Estimate correlation) {}

  /** The fewest samples that leave enough to judge the fit by. */
  public static int fewestSamples(int levers) {
    return 2 * Effects.DEGREE * levers + 10;
  }

  /** Whether a scenario already holds its samples, as the run.json of an analysis does. */
  public static boolean isSampled(Scenario scenario) {
    List<Study.Axis> axes = scenario.study().axes();
    return axes.size() == 1 && axes.get(0).name().equals(LatinHypercube.AXIS);
  }

  public static Sensitivity of(Scenario sampled, SweepResult samples) {
    List<Study.Level> levels = sampled.study().axes().get(0).levels();
    List<String> levers = List.copyOf(levels.get(0).settings().keySet());
    List<List<Double>> values = new ArrayList<>();
    for (String lever : levers) {
      values.add(
          levels.stream().map(level -> Double.valueOf(level.settings().get(lever))).toList());
    }
    List<Ranking> rankings = new ArrayList<>();
    List<MetricResult> metrics = samples.cells().get(0).metrics();
    Set<String> declared = sampled.model().metrics().keySet();
    for (int i = 0; i < metrics.size(); i++) {
      int row = i;
      if (declared.contains(metrics.get(row).metric())) {
        List<Double> estimates =
            samples.cells().stream()
                .map(cell -> cell.metrics().get(row).estimate().value())
                .toList();
        rankings.add(rank(metrics.get(row), estimates, levers, values));
      }
    }
    return new Sensitivity(samples, levers, values, rankings);
  }

  private static Ranking rank(
      MetricResult metric, List<Double> estimates, List<String> levers, List<List<Double>> values) {
    // Leaving out the samples with no value would bias the rest.
    if (!estimates.stream().allMatch(Double::isFinite)
        || estimates.stream().distinct().count() < 2) {
      return new Ranking(metric, Double.NaN, List.of(), estimates);
    }
    Effects effects =
        new Effects(
            values.stream().map(Sensitivity::array).toArray(double[][]::new), array(estimates));
    double[] shares = effects.shares();
    List<Effect> ranked = new ArrayList<>();
    for (int i = 0; i < levers.size(); i++) {
      ranked.add(new Effect(levers.get(i), shares[i], effects.partialRankCorrelation(i)));
    }
    ranked.sort(Comparator.comparingDouble(effect -> -effect.share()));
    return new Ranking(metric, Math.max(0, effects.explained()), ranked, estimates);
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(value -> value).toArray();
  }
}
