package org.redd.experiment.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.Scenarios;
import org.redd.random.Streams;

/** How often the 95% intervals hold a true value that theory gives. */
class CoverageTest {
  private static final int REPEATS = 1000;

  /** 95% less three standard errors over so many repeats. */
  private static final double LEAST = 0.929;

  private static final String SHARE = "'shareOfYears','when':{'quantity':'spawners','below':9}";
  private static final String MEAN = "'mean','of':'spawners'";

  private final UniformRandomProvider random = Streams.generator(5);
  private final ZigguratSampler.NormalizedGaussian normal =
      ZigguratSampler.NormalizedGaussian.of(random);

  /** Years are lognormal, and those of a trial share half their variance. */
  @ParameterizedTest
  @CsvSource({"20,25.3,true,0.99", "200,25.3,true,1", "200,25.9,true,1", "100,5000.5,false,0.975"})
  void aPooledMedianOfCorrelatedYears(int trials, double median, boolean whole, double most) {
    Supplier<Estimate> run =
        () -> {
          PooledMedian pooled = new PooledMedian();
          for (int trial = 0; trial < trials; trial++) {
            double shared = normal.sample();
            pooled.add(
                normal
                    .samples(12)
                    .map(own -> median * Math.exp(0.3 * (shared + own)))
                    .map(fish -> whole ? Math.floor(fish) : fish)
                    .toArray());
          }
          return pooled.estimate();
        };
    assertThat(coverage(whole ? Math.floor(median) : median, run)).isBetween(LEAST, most);
  }

  @Test
  void aPooledMediansIntervalIsNoNarrowerThanTheBinsThatItIsReadFrom() {
    PooledMedian pooled = new PooledMedian();
    IntStream.range(0, 2000).forEach(i -> pooled.add(new double[] {1, 6514, 6514, 6514, 9000}));
    assertThat(pooled.estimate().lower()).isBetween(6514 * 0.996, 6514.0);
    assertThat(pooled.estimate().upper()).isBetween(6514.0, 6514 * 1.004);
  }

  /** One trial in 25 collapses, in any year alike, and stays down. */
  @ParameterizedTest
  @ValueSource(ints = {30, 100, 500})
  void aRareShareOfYears(int trials) {
    Function<double[], MetricResult> share = summary(SHARE);
    Supplier<Estimate> run =
        () ->
            share
                .apply(random.doubles(trials).map(u -> Math.max(0, 1 - 25 * u)).toArray())
                .estimate();
    assertThat(coverage(0.02, run)).isBetween(LEAST, 0.995);
  }

  @Test
  void aSkewedMean() {
    Function<double[], MetricResult> mean = summary(MEAN);
    Supplier<Estimate> run =
        () -> mean.apply(normal.samples(100).map(Math::exp).toArray()).estimate();
    assertThat(coverage(Math.exp(0.5), run)).isBetween(LEAST, 0.975);
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 100, 1000})
  void aProbabilityHoweverRare(int trials) {
    for (double events = 0.02; events < 15; events += 0.02) {
      double p = events / trials;
      BinomialDistribution counts = new BinomialDistribution(null, trials, p);
      double covered =
          IntStream.rangeClosed(0, Math.min(trials, 40))
              .filter(count -> holds(Estimates.proportion(count, trials), p))
              .mapToDouble(counts::probability)
              .sum();
      assertThat(covered).as("at %s", p).isGreaterThan(0.92);
    }
  }

  @Test
  void aShareThatNoTrialHasIsBoundedByTheChanceOfOneThatDoes() {
    MetricResult none = summary(SHARE).apply(new double[1000]);
    assertThat(none.estimate().upper()).isCloseTo(0.00383, within(1e-5));
    assertThat(none.rough()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"1000,0,true", "1000,8,true", "1000,12,false", "20,10,true", "40,20,false"})
  void aMeanIsRoughWithFewTrialsOrFewEvents(int trials, int events, boolean rough) {
    double[] values = IntStream.range(0, trials).mapToDouble(i -> i < events ? 7 : 0).toArray();
    assertThat(summary(MEAN).apply(values).rough()).isEqualTo(rough);
  }

  private static Function<double[], MetricResult> summary(String statistic) {
    Measure measure =
        Measure.all(
                Scenarios.of("sakinaw", "metrics={'m':{'statistic':" + statistic + "}}").model())
            .get(0);
    return values -> Estimates.of(measure, values, null).get(0);
  }

  private static double coverage(double truth, Supplier<Estimate> run) {
    return (double) Stream.generate(run).limit(REPEATS).filter(each -> holds(each, truth)).count()
        / REPEATS;
  }

  private static boolean holds(Estimate estimate, double truth) {
    return estimate.lower() <= truth && truth <= estimate.upper();
  }
}
