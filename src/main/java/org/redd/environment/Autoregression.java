package org.redd.environment;

import org.redd.scenario.value.Place;
import org.redd.scenario.value.YearSpan;

/**
 * x(t) = rho x(t - step) + shock(t), through one year in which x is known. With rho = 1 it is a
 * random walk. The process looks the same backwards, so earlier years follow from later ones by the
 * same rule.
 *
 * @param place of rho, for a refusal
 * @param step in years
 * @param knownValue NaN where x is not known, and then it starts from its long-run spread
 */
public record Autoregression(
    Place place, int step, Series rho, Series shock, Series knownYear, Series knownValue) {

  void fill(Series x, YearSpan years) {
    for (int first = years.first();
        first <= Math.min(years.last(), years.first() + step - 1);
        first++) {
      fillLine(x, first, first + (years.last() - first) / step * step);
    }
  }

  /** Years a whole number of steps apart. The known value says nothing of other such lines. */
  private void fillLine(Series x, int first, int last) {
    int known = (int) Math.round(knownYear.in(first));
    int start = Math.max(first, Math.min(last, known));
    double value = (known - first) % step == 0 ? knownValue.in(start) : Double.NaN;
    if (Double.isNaN(value)) {
      start = first;
      x.set(start, stationary(start));
    } else {
      x.set(start, across(Math.abs(start - known) / step, value, start));
    }
    for (int year = start + step; year <= last; year += step) {
      x.set(year, rho.in(year) * x.in(year - step) + shock.in(year));
    }
    for (int year = start - step; year >= first; year -= step) {
      x.set(year, rho.in(year) * x.in(year + step) + shock.in(year));
    }
  }

  /** One shock stands for those of k steps that are not simulated: 1 + rho^2 + ... in variance. */
  private double across(int k, double value, int year) {
    double kept = 1;
    double variance = 0;
    for (int i = 0; i < k; i++) {
      variance += kept * kept;
      kept *= rho.in(year);
    }
    return kept * value + Math.sqrt(variance) * shock.in(year);
  }

  private double stationary(int year) {
    double fresh = 1 - rho.in(year) * rho.in(year);
    if (fresh <= 0) {
      throw place.error(
          "an autocorrelation of 1 or -1 has no long-run spread to start from. Keep it between them.");
    }
    return shock.in(year) / Math.sqrt(fresh);
  }
}
