package org.redd.status;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.status.TrendMethod.Smoothing;

class RapidStatusTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          true,  100,   200,   1499,  300, 0,   VERY_FEW
          true,  100,   200,   1500,  300, 0,   FEW
          true,  2000,  3000,  1999,  300, 0,   FEW_AND_UNDER_LOWER
          true,  2000,  3000,  9999,  10,  -90, FEW
          true,  0,     0,     9999,  78,  0,   FEW_AND_LOW_TREND
          true,  0,     0,     9999,  NaN, -90, FEW
          true,  10001, 20000, 10000, 300, 0,   UNDER_LOWER
          true,  10000, 20000, 10000, 10,  -90, BETWEEN_BENCHMARKS
          true,  10000, 20000, 21999, 300, 0,   BETWEEN_BENCHMARKS
          true,  10000, 20000, 22000, 10,  -90, OVER_UPPER
          false, 10,    50,    55,    NaN, NaN, OVER_UPPER
          true,  10,    50,    NaN,   NaN, NaN, NO_GENERATION_MEAN
          true,  0,     0,     10000, NaN, -90, NO_LONG_TREND
          false, 0,     0,     5,     78,  50,  LOW_TREND
          false, 0,     0,     5,     300, -71, STEEP_DECLINE
          false, 0,     0,     5,     79,  -70, MIDDLE_TREND
          false, 0,     0,     5,     232, NaN, MIDDLE_TREND
          false, 0,     0,     5,     233, NaN, HIGH_TREND
          """)
  void theFirstRuleThatAppliesDecides(
      boolean absolute,
      double lower,
      double upper,
      double mean,
      double trend,
      double change,
      StatusRule rule) {
    StatusCriteria criteria =
        new StatusCriteria(
            absolute, lower == 0 ? null : new StatusCriteria.Benchmarks(lower, upper));
    assertThat(criteria.decide(new StatusMetrics(mean, trend, change))).isEqualTo(rule);
  }

  @Test
  void aSteadyDeclineHasTheMetricsOfItsRate() {
    StatusMetrics metrics = of(TrendMethod.plain(4), declining(15));
    assertThat(metrics.generationMean()).isCloseTo(1000 * Math.pow(0.9, 12.5), within(1e-9));
    assertThat(metrics.longTrend()).isEqualTo(Math.rint(100 * Math.pow(0.9, 12.5 - 7)));
    assertThat(metrics.percentChange()).isCloseTo(100 * (Math.pow(0.9, 11) - 1), within(1e-9));
  }

  @Test
  void eachMetricWaitsForItsYears() {
    assertThat(of(TrendMethod.plain(4), declining(3)).generationMean()).isNaN();
    assertThat(of(TrendMethod.plain(4), declining(11)).percentChange()).isNaN();
    assertThat(of(TrendMethod.plain(4), declining(14)).longTrend()).isNaN();
    assertThat(of(new TrendMethod(4, Smoothing.BOTH, 12), declining(17)).longTrend()).isNaN();
    assertThat(of(new TrendMethod(4, Smoothing.CHANGE, 12), declining(15)).longTrend())
        .isEqualTo(56);
  }

  @Test
  void smoothingTakesACycleOutOfTheChange() {
    double[] cycle = new double[20];
    Arrays.setAll(cycle, year -> year % 4 == 0 ? 10_000 : 100);
    assertThat(of(TrendMethod.plain(4), cycle).percentChange()).isLessThan(-70);
    assertThat(of(new TrendMethod(4, Smoothing.CHANGE, 12), cycle).percentChange())
        .isCloseTo(0, within(1e-9));
  }

  @Test
  void gapsAreLeftOutAndZerosAreNot() {
    assertThat(of(TrendMethod.plain(4), 10, NaN, 1000, NaN).generationMean()).isEqualTo(100);
    assertThat(of(TrendMethod.plain(4), 10, NaN, NaN, NaN).generationMean()).isNaN();
    assertThat(of(TrendMethod.plain(2), 100, 0).generationMean()).isEqualTo(10);
    assertThat(of(TrendMethod.plain(2), 100, 0, 0).generationMean()).isZero();
    assertThat(of(TrendMethod.plain(2), 0.5, 0).generationMean()).isLessThan(0.5);
    assertThat(of(TrendMethod.plain(2), 64, NaN, 16, NaN, 4, NaN).percentChange())
        .isCloseTo(100 * (1.0 / 32 - 1), within(1e-9));
  }

  @Test
  void aSeriesAtALimitIsNotUnderIt() {
    assertThat(of(TrendMethod.plain(3), 1500, 1500, 1500).generationMean()).isEqualTo(1500);
  }

  private static double[] declining(int years) {
    return DoubleStream.iterate(1000, fish -> 0.9 * fish).limit(years).toArray();
  }

  private static StatusMetrics of(TrendMethod method, double... spawners) {
    SpawnerSeries series = new SpawnerSeries(method);
    DoubleStream.of(spawners).forEach(series::add);
    return series.metrics();
  }
}
