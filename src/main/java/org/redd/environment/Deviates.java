package org.redd.environment;

import java.util.Arrays;
import org.redd.random.Streams;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.YearSpan;

/** The standard normal deviates behind one rate: how good or bad each year is. */
final class Deviates {
  /** Autocorrelated chains all start this far back, so that rates sharing one agree on it. */
  private static final int LEAD_YEARS = 40;

  private final Rate.Distribution rate;
  private final long ownPurpose;
  private final long sharedPurpose;
  private final long sitePurpose;
  private final double siteCorrelation;
  private final int firstYear;
  private final double[] known;
  private final double[] deviates;

  Deviates(Rate.Distribution rate, DrawStream stream, YearSpan span, int firstSimulatedYear) {
    this.rate = rate;
    ownPurpose = Streams.purpose(stream.name());
    sitePurpose = Streams.purpose(stream.name() + " at " + stream.site());
    siteCorrelation = stream.siteCorrelation();
    sharedPurpose = Streams.purpose("shared " + rate.sharedDeviate());
    firstYear =
        rate.autocorrelation() == 0
            ? span.first()
            : Math.min(span.first(), firstSimulatedYear - LEAD_YEARS);
    deviates = new double[Math.max(0, span.last() - firstYear + 1)];
    known = new double[deviates.length];
    Arrays.fill(known, Double.NaN);
    rate.knownDeviates()
        .forEach(
            (years, deviate) -> {
              YearSpan part = years.overlap(new YearSpan(firstYear, span.last()));
              for (int year = part.first(); year <= part.last(); year++) {
                known[year - firstYear] = deviate;
              }
            });
  }

  /** z[t] = rho z[t-1] + sqrt(1 - rho^2) e[t] (Korman & Grout 2008, equation 4). */
  void draw(long trialKey) {
    long own = Streams.derive(trialKey, ownPurpose);
    long shared = Streams.derive(trialKey, sharedPurpose);
    double rho = rate.autocorrelation();
    double fresh = Math.sqrt(1 - rho * rho);
    for (int i = 0; i < deviates.length; i++) {
      int year = rate.per() == Rate.Period.TRIAL ? -1 : firstYear + i;
      double shock = shock(own, shared, year);
      if (siteCorrelation < 1) {
        shock =
            blend(
                shock,
                Streams.derive(Streams.derive(trialKey, sitePurpose), year),
                siteCorrelation);
      }
      double deviate = i == 0 ? shock : rho * deviates[i - 1] + fresh * shock;
      deviates[i] = Double.isNaN(known[i]) ? deviate : known[i];
    }
  }

  /** As if every shock were 0. Known deviates stay, and fade as they would. */
  void hold() {
    for (int i = 0; i < deviates.length; i++) {
      double deviate = i == 0 ? 0 : rate.autocorrelation() * deviates[i - 1];
      deviates[i] = Double.isNaN(known[i]) ? deviate : known[i];
    }
  }

  double in(int year) {
    return deviates[year - firstYear];
  }

  private double shock(long own, long shared, int year) {
    if (rate.sharedDeviate() == null) {
      return Streams.normal(Streams.derive(own, year));
    }
    return blend(
        Streams.normal(Streams.derive(shared, year)),
        Streams.derive(own, year),
        rate.correlation());
  }

  /** Two deviates blended from the same common one have this correlation. */
  private static double blend(double common, long ownKey, double correlation) {
    return Math.sqrt(correlation) * common + Math.sqrt(1 - correlation) * Streams.normal(ownKey);
  }
}
