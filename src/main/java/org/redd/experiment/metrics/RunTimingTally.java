package org.redd.experiment.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redd.environment.DailySeries;
import org.redd.environment.StockWater;
import org.redd.population.Body;
import org.redd.population.Body.Milestone;
import org.redd.scenario.value.YearSpan;

/** When adults reach the mouth and go up, and the water then, summed over a span of years. */
final class RunTimingTally {
  /** Days are pooled, so that a small run gives a smooth curve. */
  private static final int DAYS_A_BIN = 5;

  private static final int BINS = 365 / DAYS_A_BIN;

  private final YearSpan span;
  private final double[] atMouth = new double[BINS];
  private final double[] goingUp = new double[BINS];
  private final double[] temperature = new double[BINS];
  private final double[] flow = new double[BINS];
  private long years;

  RunTimingTally(YearSpan span) {
    this.span = span;
  }

  void addYear(int year, List<Body> adults, StockWater water) {
    if (span.contains(year)) {
      years++;
      for (Body adult : adults) {
        count(atMouth, adult, Milestone.MOUTH);
        count(goingUp, adult, Milestone.RIVER);
      }
      addWater(temperature, water.river(), year);
      addWater(flow, water.flow(), year);
    }
  }

  void add(RunTimingTally other) {
    years += other.years;
    for (int bin = 0; bin < BINS; bin++) {
      atMouth[bin] += other.atMouth[bin];
      goingUp[bin] += other.goingUp[bin];
      temperature[bin] += other.temperature[bin];
      flow[bin] += other.flow[bin];
    }
  }

  AdultSummary.Timing result() {
    double fishDays = DoubleStream.of(atMouth).sum() * DAYS_A_BIN;
    return new AdultSummary.Timing(
        span.toString(),
        IntStream.range(0, BINS)
            .mapToObj(
                bin ->
                    new AdultSummary.Day(
                        middle(bin),
                        atMouth[bin] / fishDays,
                        goingUp[bin] / fishDays,
                        temperature[bin] / years,
                        flow[bin] / years))
            .toList());
  }

  /** The few fish that come in January count with the last days of their own year. */
  private static void count(double[] bins, Body adult, Milestone milestone) {
    if (adult.reached(milestone)) {
      bins[Math.min(BINS - 1, (adult.day(milestone) - 1) / DAYS_A_BIN)]++;
    }
  }

  private static void addWater(double[] sums, @Nullable DailySeries water, int year) {
    Arrays.setAll(
        sums, bin -> water == null ? Double.NaN : sums[bin] + water.on(year, middle(bin)));
  }

  private static int middle(int bin) {
    return bin * DAYS_A_BIN + DAYS_A_BIN / 2 + 1;
  }
}
