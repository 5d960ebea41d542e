package org.redd.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SamplersTest {
  private static final int DRAWS = 200_000;

  private final UniformRandomProvider random = Streams.generator(7);

  @ParameterizedTest
  @CsvSource({
    "1,0.3",
    "12,0.5",
    "20,0.5",
    "64,0.95",
    "500,0.019",
    "500,0.021",
    "4735,0.25",
    "1000000,0.131",
    "3000,0.999"
  })
  void binomialDrawsFollowTheDistribution(int n, double p) {
    assertFollows(new BinomialDistribution(n, p), () -> Binomial.sample(random, n, p));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 3, 9.99, 10, 47.5, 1020, 250_000})
  void poissonDrawsFollowTheDistribution(double mean) {
    assertFollows(new PoissonDistribution(mean), () -> Poisson.sample(random, mean));
  }

  @ParameterizedTest
  @CsvSource({"10,3,4", "50,45,40", "1500,60,1000", "40000,25000,250", "9000,4000,5000"})
  void hypergeometricDrawsFollowTheDistribution(int total, int marked, int drawn) {
    assertFollows(
        new HypergeometricDistribution(total, marked, drawn),
        () -> Hypergeometric.sample(random, total, marked, drawn));
  }

  @Test
  void theEdgesNeedNoDraw() {
    assertThat(Binomial.sample(random, 0, 0.5)).isZero();
    assertThat(Binomial.sample(random, 9, 0)).isZero();
    assertThat(Binomial.sample(random, 9, 1)).isEqualTo(9);
    assertThat(Poisson.sample(random, 0)).isZero();
    assertThat(Hypergeometric.sample(random, 9, 4, 9)).isEqualTo(4);
    assertThat(Hypergeometric.sample(random, 9, 9, 4)).isEqualTo(4);
  }

  @Test
  void countsFarPastTwoBillionKeepTheirMeanAndVariance() {
    assertMoments(3e13, 2.1e13, () -> Binomial.sample(random, 100_000_000_000_000L, 0.3));
    assertMoments(5e14, 5e14, () -> Poisson.sample(random, 5e14));
    assertMoments(100, 60, () -> Hypergeometric.sample(random, 1e13, 4e12, 250));
  }

  @Test
  void everyBitOfASeedChangesTheTrial() {
    assertThat(IntStream.range(0, 64).mapToObj(bit -> Streams.trialKey(1L << bit, 1)))
        .doesNotHaveDuplicates()
        .doesNotContain(Streams.trialKey(0, 1));
  }

  @Test
  void neighbouringSeedsShareNoTrials() {
    assertThat(IntStream.range(0, 10_000).mapToObj(i -> Streams.trialKey(i / 100, i % 100)))
        .doesNotHaveDuplicates();
  }

  private static void assertMoments(double mean, double variance, LongSupplier draw) {
    SummaryStatistics sample = new SummaryStatistics();
    LongStream.generate(draw).limit(DRAWS).forEach(value -> sample.addValue(value - mean));
    assertThat(sample.getMean()).isCloseTo(0, within(4 * Math.sqrt(variance / DRAWS)));
    assertThat(sample.getVariance())
        .isCloseTo(variance, withinPercentage(400 * Math.sqrt(2.0 / DRAWS)));
  }

  /** A chi-square test on bins of about equal probability. */
  private static void assertFollows(IntegerDistribution distribution, LongSupplier draw) {
    int[] edges =
        IntStream.range(1, 50)
            .map(i -> distribution.inverseCumulativeProbability(i / 50.0))
            .filter(edge -> distribution.cumulativeProbability(edge) < 0.9999)
            .distinct()
            .toArray();
    double[] expected = new double[edges.length + 1];
    for (int bin = 0; bin <= edges.length; bin++) {
      double upTo = bin == edges.length ? 1 : distribution.cumulativeProbability(edges[bin]);
      expected[bin] =
          DRAWS * (upTo - (bin == 0 ? 0 : distribution.cumulativeProbability(edges[bin - 1])));
    }
    long[] observed = new long[expected.length];
    for (int i = 0; i < DRAWS; i++) {
      int found = Arrays.binarySearch(edges, (int) draw.getAsLong());
      observed[found >= 0 ? found : -found - 1]++;
    }
    assertThat(new ChiSquareTest().chiSquareTest(expected, observed)).isGreaterThan(0.001);
  }
}
