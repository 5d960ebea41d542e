package org.redd.lifecycle.management;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.redd.scenario.stock.YieldCurve;
import org.redd.scenario.value.YearSpan;
import org.redd.status.StatusCriteria.Benchmarks;

/**
 * The managers' own brood table, and the Ricker curve that they fit to it by least squares: ln(R/S)
 * = alpha - beta S. A brood is fitted once its oldest fish are back, if no count of it is missing
 * and neither S nor R is 0.
 */
final class CountedBroods {
  /** The upper benchmark, as a share of Smsy. */
  private static final double UPPER_SHARE = 0.8;

  /** A smaller spread or slope than this, as a share, is rounding error. */
  private static final double NEGLIGIBLE = 1e-6;

  private final int firstYear;
  private final int youngestAge;
  private final int oldestAge;

  /** By brood year. A missing count makes either NaN. */
  private final double[] spawners;

  private final double[] recruits;
  private final SimpleRegression line = new SimpleRegression();
  private double least;
  private double most;

  CountedBroods(YearSpan years, int youngestAge, int oldestAge) {
    firstYear = years.first();
    this.youngestAge = youngestAge;
    this.oldestAge = oldestAge;
    spawners = new double[years.length()];
    recruits = new double[years.length()];
    clear();
  }

  void clear() {
    Arrays.fill(recruits, 0);
    line.clear();
    least = Double.POSITIVE_INFINITY;
    most = 0;
  }

  /**
   * Enters a year's counts.
   *
   * @param run the natural-origin adults counted, caught or not
   * @param shareByAge their ages, which are read without error
   */
  void add(int year, double spawnersCounted, double run, double[] shareByAge) {
    int now = year - firstYear;
    spawners[now] = spawnersCounted;
    for (int age = youngestAge; age <= Math.min(oldestAge, now); age++) {
      recruits[now - age] += run * shareByAge[age];
    }
    int complete = now - oldestAge;
    if (complete >= 0 && spawners[complete] > 0 && recruits[complete] > 0) {
      line.addData(spawners[complete], StrictMath.log(recruits[complete] / spawners[complete]));
      least = Math.min(least, spawners[complete]);
      most = Math.max(most, spawners[complete]);
    }
  }

  /** How many can be fitted. */
  long size() {
    return line.getN();
  }

  /** Sgen and 0.8 Smsy. Empty if the fit has no density dependence, or never replaces the stock. */
  Optional<Benchmarks> benchmarks() {
    double alpha = line.getIntercept();
    double beta = -line.getSlope();
    if (!(most - least > NEGLIGIBLE * most && beta * most > NEGLIGIBLE && alpha > NEGLIGIBLE)) {
      return Optional.empty();
    }
    YieldCurve curve = YieldCurve.ricker(alpha, beta);
    double lower = curve.sgen();
    // In a barely productive stock, Sgen passes 0.8 Smsy.
    return Optional.of(new Benchmarks(lower, Math.max(lower, UPPER_SHARE * curve.smsy())));
  }
}
