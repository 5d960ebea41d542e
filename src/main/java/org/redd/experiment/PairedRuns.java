package org.redd.experiment;

import java.util.Objects;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.Measure;
import org.redd.experiment.metrics.PairedDifference;
import org.redd.scenario.Metric;

/** Two finished runs, whose trials are paired by their numbers. */
public record PairedRuns(MetricValues run, MetricValues minus) {
  /**
   * A measure of one run less a measure of the other. It has no interval unless every trial has a
   * partner, and both sum up their trials alike.
   */
  public Estimate difference(int measure, int minusMeasure) {
    double value =
        run.rows(measure).get(0).estimate().value()
            - minus.rows(minusMeasure).get(0).estimate().value();
    Measure own = run.measures().get(measure);
    Metric other = minus.measures().get(minusMeasure).metric();
    boolean paired =
        run.trials() == minus.trials()
            && own.metric().statistic() == other.statistic()
            && own.metric().overTrials() == other.overTrials()
            && Objects.equals(own.metric().divides(), other.divides());
    return paired
        ? PairedDifference.of(own, value, run.byTrial(measure), minus.byTrial(minusMeasure))
        : Estimate.withoutInterval(value);
  }
}
