package org.redd.environment;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.redd.random.Streams;
import org.redd.scenario.agent.DailyValue;
import org.redd.scenario.value.YearSpan;

/**
 * A temperature or a flow on each day of some years: (seasonal curve or table + the year's anomaly
 * + daily noise) × factor + trend. The noise is e[d] = ρ e[d-1] + √(1 - ρ²) z[d]. A flow's anomaly
 * and noise are on the log scale, and keep its mean.
 */
public final class DailySeries {
  private static final int DAYS = 365;

  /** Enough years of reference conditions to average over their anomalies. */
  private static final YearSpan REFERENCE_YEARS = new YearSpan(1, 1000);

  private final DailyValue value;
  private final boolean logScale;
  private final YearSpan years;

  /** Each day of each simulated year before chance. The reference years go round and round it. */
  private final double[] given;

  /** It runs a year past the last, whose spawning and incubation end in the next. */
  private final double[] values;

  DailySeries(DailyValue value, boolean logScale, YearSpan years) {
    this(value, logScale, years, new double[(years.length() + 1) * DAYS]);
    Arrays.setAll(given, i -> value.on(years.first() + i / DAYS, i % DAYS + 1));
  }

  private DailySeries(DailyValue value, boolean logScale, YearSpan years, double[] given) {
    this.value = value;
    this.logScale = logScale;
    this.years = years;
    this.given = given;
    values = new double[(years.length() + 1) * DAYS];
  }

  /** Days count from 1 on 1 January, and may run on into the next year. */
  public double on(int year, int day) {
    return values[(year - years.first()) * DAYS + day - 1];
  }

  public YearSpan years() {
    return years;
  }

  /** Many years of the reference water, with no trend and no factor, the same in every trial. */
  public DailySeries reference() {
    double[] usual = new double[years.length() * DAYS];
    Arrays.setAll(usual, i -> value.referenceOn(years.first() + i / DAYS, i % DAYS + 1));
    DailySeries reference = new DailySeries(value, logScale, REFERENCE_YEARS, usual);
    reference.draw(Streams.purpose("reference " + value.place().path()), true);
    return reference;
  }

  /** Draws the water with no trend and no factor, or with no chance gives its seasonal curve. */
  void draw(long key, boolean withChance) {
    ZigguratSampler.NormalizedGaussian normal =
        ZigguratSampler.NormalizedGaussian.of(Streams.generator(key));
    double yearSd = withChance ? value.yearSd() : 0;
    double daySd = withChance ? value.daySd() : 0;
    double rho = value.autocorrelation();
    double fresh = Math.sqrt(1 - rho * rho);
    double meanCorrection = (yearSd * yearSd + daySd * daySd) / 2;
    double anomaly = 0;
    double noise = normal.sample();
    for (int i = 0; i < values.length; i++) {
      anomaly = i % DAYS == 0 ? normal.sample() : anomaly;
      noise = rho * noise + fresh * normal.sample();
      double departure = yearSd * anomaly + daySd * noise;
      values[i] =
          logScale
              ? given[i % given.length] * FastMath.exp(departure - meanCorrection)
              : given[i % given.length] + departure;
    }
  }

  /** Applies the factor, and a trend that starts from nothing in the first of some years. */
  void change(YearSpan trendYears) {
    for (int i = 0; i < values.length; i++) {
      int elapsed = Math.max(0, years.first() + i / DAYS - trendYears.first());
      double along = Math.min(1, elapsed / Math.max(1.0, trendYears.length() - 1));
      values[i] = Math.max(0, values[i] * value.factor() + along * value.trend());
    }
  }
}
