package org.redd.scenario.stock;

import static org.apache.commons.math3.util.FastMath.exp;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * A median stock-recruit curve with the same spawners every year, and its benchmarks. Each is 0
 * when the stock cannot replace itself, and otherwise NaN when beta is 0.
 *
 * @param beta 0 or more; for a Larkin curve, the sum of its betas
 * @param delta 0 without depensation
 */
public record YieldCurve(CurveShape shape, double alpha, double beta, double delta) {
  public static YieldCurve ricker(double alpha, double beta) {
    return new YieldCurve(CurveShape.RICKER, alpha, beta, 0);
  }

  /** ln(R/S) at the spawners where it is greatest. Below 0, the stock never replaces itself. */
  public double bestLogRecruitsPerSpawner() {
    return beta == 0 ? alpha : logRecruitsPerSpawner(mostProductive());
  }

  /** The spawners that give the most recruits. NaN where there is no peak, as for Beverton-Holt. */
  public double smax() {
    if (shape == CurveShape.BEVERTON_HOLT || beta == 0) {
      return Double.NaN;
    }
    // The positive root of 1 + delta / (S + delta) = beta S.
    double product = beta * delta;
    return (1 - product + Math.sqrt((1 - product) * (1 - product) + 8 * product)) / (2 * beta);
  }

  /** The spawners that give the greatest R - S. */
  public double smsy() {
    if (bestLogRecruitsPerSpawner() <= 0) {
      return 0;
    }
    if (beta == 0) {
      return Double.NaN;
    }
    if (shape == CurveShape.BEVERTON_HOLT) {
      return (exp(alpha / 2) - 1) / beta;
    }
    // dR/dS = 1, solved for beta S so that the tolerance has no unit.
    UnivariateFunction excessSlope =
        scaled -> {
          double spawners = scaled / beta;
          double depensation = delta == 0 ? 0 : delta / (spawners + delta);
          return 1 + depensation - scaled - exp(-logRecruitsPerSpawner(spawners));
        };
    return new BrentSolver(1e-12).solve(1000, excessSlope, beta * mostProductive(), 2) / beta;
  }

  /** The harvest rate that holds the stock at Smsy. */
  public double umsy() {
    double smsy = smsy();
    return smsy == 0 ? 0 : 1 - smsy / recruits(smsy);
  }

  /** The spawners that give Smsy recruits, and so reach Smsy in one generation with no harvest. */
  public double sgen() {
    double smsy = smsy();
    if (!(smsy > 0) || recruits(smsy) <= smsy) {
      return smsy;
    }
    UnivariateFunction excess = share -> recruits(share * smsy) / smsy - 1;
    return smsy * new BrentSolver(1e-14).solve(1000, excess, 0, 1);
  }

  private double recruits(double spawners) {
    return spawners == 0 ? 0 : spawners * exp(logRecruitsPerSpawner(spawners));
  }

  private double logRecruitsPerSpawner(double spawners) {
    return shape.logRecruitsPerSpawner(alpha, beta * spawners, delta, spawners);
  }

  /** Where R/S peaks: the root of delta / (S (S + delta)) = beta. */
  private double mostProductive() {
    return (Math.sqrt(delta * delta + 4 * delta / beta) - delta) / 2;
  }
}
