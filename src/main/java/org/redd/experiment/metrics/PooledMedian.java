package org.redd.experiment.metrics;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;

/**
 * The median over all years of all trials, with Woodruff's interval: that of the share of years
 * under the median, read back through the pooled values. Its ends are thus values that occurred,
 * which matters for whole fish, where a median moves in steps and value ± error would miss them.
 *
 * <p>Years of one trial are not independent, so the share's error comes from batches of whole
 * trials.
 */
public final class PooledMedian {
  private static final int BATCHES = 20;

  private final YearlyDistribution all = new YearlyDistribution();
  private final List<YearlyDistribution> batches =
      Stream.generate(YearlyDistribution::new).limit(BATCHES).toList();
  private int trials;

  public void add(double[] years) {
    if (years.length == 0) {
      return;
    }
    YearlyDistribution batch = batches.get(trials++ % BATCHES);
    for (double value : years) {
      all.add(value);
      batch.add(value);
    }
  }

  Estimate estimate() {
    double median = all.band().p50();
    if (trials < 2) {
      return Estimate.withoutInterval(median);
    }
    // Many years may tie with the median, so each end has its own share.
    double least = all.atMost(0.5);
    double most = all.atLeast(0.5);
    double down = margin(value -> value < least);
    double up = margin(value -> value <= most);
    return new Estimate(
        median,
        down > 0.5 ? Double.NaN : all.atMost(0.5 - down),
        up > 0.5 ? Double.NaN : all.atLeast(0.5 + up));
  }

  /** Half the 95% interval of the share of years that pass, as a ratio of the batches' totals. */
  private double margin(DoublePredicate test) {
    int used = Math.min(trials, BATCHES);
    double share = batches.stream().mapToDouble(batch -> batch.count(test)).sum() / all.count();
    double squares = 0;
    for (YearlyDistribution batch : batches) {
      double excess = batch.count(test) - share * batch.count();
      squares += excess * excess;
    }
    return Estimates.studentsT(used) * Math.sqrt(squares * used / (used - 1)) / all.count();
  }
}
