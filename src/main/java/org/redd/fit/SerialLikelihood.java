package org.redd.fit;

import static org.apache.commons.math3.util.FastMath.log;
import static org.apache.commons.math3.util.FastMath.pow;
import static org.apache.commons.math3.util.FastMath.sin;

import java.util.Arrays;
import java.util.List;
import org.redd.fit.data.Broods;

/**
 * The likelihood of a Ricker or Beverton-Holt curve whose residuals are autocorrelated, or whose
 * alpha drifts.
 *
 * <p>A point's first coordinate, from 0 to 1, says how much a brood remembers of those before it.
 * Given that, either model is a regression on independent innovations. The second is beta times the
 * most spawners. The last is alpha's distance from its best value, scaled to count as one more
 * innovation. With drift, alpha is that of the last brood. Beverton-Holt's ln(1 + beta S) is beta
 * times ln(1 + beta S) / beta, so it is the same regression with that in the place of S.
 */
final class SerialLikelihood implements Likelihood {
  /** At a rho of 1 the residuals have no stationary variance. */
  private static final double MOST_RHO = 0.9999;

  /** Below this, Beverton-Holt's curve is the Ricker's to within rounding. */
  private static final double NO_BEND = 1e-8;

  private final boolean drifts;
  private final boolean saturates;
  private final double mostSpawners;
  private final double[] counted;
  private final double[] logRatios;

  /** The steps since the brood before. */
  private final int[] gaps;

  /** The spawners that beta multiplies, as shares of the most. */
  private final double[] spawners;

  /** The beta that Beverton-Holt's spawners were last worked out for. */
  private double bend;

  // The rest depends only on those and the first coordinate, and is kept until they change.
  private double memory = Double.NaN;
  private Innovations innovations = new Innovations();

  /** Alpha is best at alphaIntercept + alphaSlope beta, give or take alphaSpread errors. */
  private double alphaIntercept;

  private double alphaSlope;
  private double alphaSpread;
  private double logDeterminant;

  /** Sums of products of the innovations of x, spawners, and y, ln(R/S), over their variances. */
  private static final class Innovations {
    double xx;
    double xy;
    double yy;
    private double product = 1;
    private double logs;

    void add(double x, double y, double variance) {
      double weight = 1 / variance;
      xx += x * x * weight;
      xy += x * y * weight;
      yy += y * y * weight;
      // A logarithm for each brood would be most of the work.
      product *= variance;
      if (product > 1e100 || product < 1e-100) {
        logs += log(product);
        product = 1;
      }
    }

    double logDeterminant() {
      return logs + log(product);
    }
  }

  SerialLikelihood(Curve curve, Broods stock) {
    List<Broods.BroodYear> broods = stock.used();
    drifts = curve.drifts();
    mostSpawners = stock.mostSpawners();
    saturates = curve.saturates();
    counted = broods.stream().mapToDouble(brood -> brood.spawners() / mostSpawners).toArray();
    spawners = counted.clone();
    logRatios = broods.stream().mapToDouble(Broods.BroodYear::logRecruitsPerSpawner).toArray();
    gaps = new int[broods.size()];
    int step = stock.step();
    for (int row = 1; row < gaps.length; row++) {
      gaps[row] = (broods.get(row).year() - broods.get(row - 1).year()) / step;
    }
  }

  @Override
  public int rows() {
    return gaps.length;
  }

  @Override
  public List<Parameter> terms() {
    return List.of(drifts ? Parameter.DRIFT_SD : Parameter.RHO, Parameter.BETA, Parameter.ALPHA);
  }

  @Override
  public double unit(Parameter shape) {
    return 1 / mostSpawners;
  }

  @Override
  public double standardError(int term) {
    moveTo(new double[] {0.5, 0});
    return term == 0 ? 0.25 : term == 1 ? 1 / Math.sqrt(innovations.xx) : 1;
  }

  @Override
  public double squares(double[] point) {
    moveTo(point);
    double beta = point[1];
    double squares = innovations.yy + beta * (2 * innovations.xy + beta * innovations.xx);
    return Math.max(squares, rows() * LEAST_SIGMA * LEAST_SIGMA) + point[2] * point[2];
  }

  @Override
  public double logWeight(double[] point) {
    moveTo(point);
    // The mean alpha's flat prior is stretched by the change of coordinate. A drifting alpha has
    // the filter's normal density, which cancels the stretch.
    return -logDeterminant / 2 + (drifts ? 0 : log(alphaSpread));
  }

  @Override
  public double profile(double[] point) {
    double variance = squares(point) / predicted();
    return -predicted() / 2.0 * (log(2 * Math.PI * variance) + 1) - logDeterminant / 2;
  }

  @Override
  public double alpha(double[] point) {
    moveTo(point);
    return alphaIntercept + alphaSlope * point[1] + alphaSpread * point[2];
  }

  @Override
  public ParameterDraw best(double[] point) {
    return draw(point, Math.sqrt(squares(point) / predicted()));
  }

  /** With drift, the size of errors is the root of sigma squared plus driftSd squared. */
  @Override
  public ParameterDraw draw(double[] point, double errorSize) {
    double beta = point[1] / mostSpawners;
    double driftSd = errorSize * driftShare(point[0]);
    return drifts
        ? ParameterDraw.serial(alpha(point), beta, errorSize * driftShare(1 - point[0]), 0, driftSd)
        : ParameterDraw.serial(alpha(point), beta, errorSize, rho(point[0]), 0);
  }

  /** The first brood only starts the filter of a drifting alpha. */
  private int predicted() {
    return drifts ? rows() - 1 : rows();
  }

  private static double rho(double memory) {
    return MOST_RHO * (2 * memory - 1);
  }

  /** Even steps in memory give driftSd / sigma a half-Cauchy distribution. */
  private static double driftShare(double memory) {
    return sin(memory * Math.PI / 2);
  }

  private void moveTo(double[] point) {
    if (saturates && point[1] != bend) {
      bend = point[1];
      memory = Double.NaN;
      Arrays.setAll(
          spawners, row -> bend < NO_BEND ? counted[row] : log(1 + bend * counted[row]) / bend);
    }
    double to = point[0];
    if (to != memory) {
      memory = to;
      innovations = new Innovations();
      if (drifts) {
        filterDrift(pow(driftShare(to), 2), pow(driftShare(1 - to), 2));
      } else {
        removeAutocorrelation(rho(to));
      }
      logDeterminant = innovations.logDeterminant();
    }
  }

  /** The Kalman filter of Peterman et al. 2003, run on spawners and ln(R/S) alike. */
  private void filterDrift(double driftVariance, double noiseVariance) {
    alphaSlope = spawners[0];
    alphaIntercept = logRatios[0];
    double doubt = noiseVariance;
    for (int row = 1; row < gaps.length; row++) {
      doubt += gaps[row] * driftVariance;
      double x = spawners[row] - alphaSlope;
      double y = logRatios[row] - alphaIntercept;
      double gain = doubt / (doubt + noiseVariance);
      innovations.add(x, y, doubt + noiseVariance);
      alphaSlope += gain * x;
      alphaIntercept += gain * y;
      doubt = gain * noiseVariance;
    }
    alphaSpread = Math.sqrt(doubt);
  }

  /** Takes from each brood what the one before foretold, and then fits alpha by least squares. */
  private void removeAutocorrelation(double rho) {
    double ones = 0;
    double sumX = 0;
    double sumY = 0;
    for (int row = 0; row < gaps.length; row++) {
      int before = Math.max(0, row - 1);
      double carried = row == 0 ? 0 : gaps[row] == 1 ? rho : pow(rho, gaps[row]);
      double variance = (1 - carried * carried) / (1 - rho * rho);
      double x = spawners[row] - carried * spawners[before];
      double y = logRatios[row] - carried * logRatios[before];
      innovations.add(x, y, variance);
      double weight = (1 - carried) / variance;
      ones += weight * (1 - carried);
      sumX += weight * x;
      sumY += weight * y;
    }
    alphaSlope = sumX / ones;
    alphaIntercept = sumY / ones;
    alphaSpread = 1 / Math.sqrt(ones);
    innovations.xx -= sumX * alphaSlope;
    innovations.xy -= sumX * alphaIntercept;
    innovations.yy -= sumY * alphaIntercept;
  }
}
