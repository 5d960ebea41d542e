package org.redd.experiment;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The median over all years of all trials. Years of one trial are not independent, so its interval
 * comes from the medians of 20 batches of whole trials.
 */
final class PooledMedian {
  private static final int BATCHES = 20;

  private final Spread all = new Spread();
  private final List<Spread> batches = Stream.generate(Spread::new).limit(BATCHES).toList();
  private int trials;

  void add(double[] years) {
    Spread batch = batches.get(trials++ % BATCHES);
    for (double value : years) {
      all.add(value);
      batch.add(value);
    }
  }

  Estimate estimate() {
    double median = all.band().p50();
    double[] medians =
        batches.stream()
            .mapToDouble(batch -> batch.band().p50())
            .filter(Double::isFinite)
            .toArray();
    double half = Estimates.mean(medians).upper() - StatUtils.mean(medians);
    return new Estimate(median, Math.max(0, median - half), median + half);
  }
}
