package org.redd.experiment.reproduce;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.redd.experiment.metrics.Estimate;

/** A metric at rising values of one lever. What lies beyond those values is NaN, not a guess. */
record ReproducedCurve(List<Double> lever, List<Estimate> metric) {

  /** Where the metric first rises to a level, and where the ends of its interval do. */
  Estimate crossing(double level) {
    return new Estimate(
        crossing(level, Estimate::value),
        crossing(level, Estimate::upper),
        crossing(level, Estimate::lower));
  }

  /** The best value tried. The interval spans those whose own intervals overlap the best's. */
  Estimate peak() {
    int best =
        IntStream.range(0, lever.size())
            .boxed()
            .max(Comparator.comparingDouble(i -> metric.get(i).value()))
            .orElseThrow();
    DoubleSummaryStatistics rivals =
        IntStream.range(0, lever.size())
            .filter(i -> !(metric.get(i).upper() < metric.get(best).lower()))
            .mapToDouble(lever::get)
            .summaryStatistics();
    return new Estimate(inside(lever.get(best)), inside(rivals.getMin()), inside(rivals.getMax()));
  }

  private double inside(double value) {
    return value > lever.get(0) && value < lever.get(lever.size() - 1) ? value : Double.NaN;
  }

  private double crossing(double level, ToDoubleFunction<Estimate> part) {
    double[] y = metric.stream().mapToDouble(part).toArray();
    int i = IntStream.range(0, y.length).filter(at -> y[at] >= level).findFirst().orElse(0);
    if (i == 0) {
      return Double.NaN;
    }
    double along = (level - y[i - 1]) / (y[i] - y[i - 1]);
    return lever.get(i - 1) + along * (lever.get(i) - lever.get(i - 1));
  }
}
