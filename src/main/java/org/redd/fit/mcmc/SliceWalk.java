package org.redd.fit.mcmc;

import static org.apache.commons.math3.util.FastMath.log;

import java.util.Arrays;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A Markov chain that slice samples along each of a set of directions (Neal 2003). The warm-up
 * turns them to where the draws are uncorrelated; after it they are fixed.
 */
public final class SliceWalk {
  /** The length of the interval that is shrunk, in standard deviations. */
  private static final double WIDTH = 8;

  private static final int STAGES = 3;

  /** Fewer draws than this say too little about a covariance. */
  private static final int SHORTEST_STAGE = 30;

  private final MultivariateFunction logDensity;
  private final UniformRandomProvider random;
  private double[][] directions;
  private double[] point;
  private double density;

  public SliceWalk(
      MultivariateFunction logDensity,
      double[] start,
      double[] spreads,
      UniformRandomProvider random) {
    this.logDensity = logDensity;
    this.random = random;
    directions = MatrixUtils.createRealDiagonalMatrix(spreads).getData();
    point = start;
    density = logDensity.value(start);
  }

  public void warmUp(int iterations) {
    for (int stage = 0; stage < STAGES; stage++) {
      double[][] visited = new double[iterations / STAGES][];
      Arrays.setAll(visited, i -> next());
      if (visited.length >= SHORTEST_STAGE) {
        RealMatrix covariance = new Covariance(visited).getCovarianceMatrix();
        for (int i = 0; i < point.length; i++) {
          // Keeps the matrix positive definite, however alike the draws are.
          covariance.addToEntry(i, i, 1e-6 * covariance.getEntry(i, i) + 1e-100);
        }
        directions = new CholeskyDecomposition(covariance, 1e-9, 0).getLT().getData();
      }
    }
  }

  /** The next point, which is never written to again. */
  public double[] next() {
    for (double[] direction : directions) {
      slice(direction);
    }
    return point;
  }

  private void slice(double[] direction) {
    double level = density + log(1 - random.nextDouble());
    double low = -WIDTH * random.nextDouble();
    double high = low + WIDTH;
    double[] tried = new double[point.length];
    while (high - low > 1e-15) {
      double step = low + (high - low) * random.nextDouble();
      for (int i = 0; i < tried.length; i++) {
        tried[i] = point[i] + step * direction[i];
      }
      double there = logDensity.value(tried);
      if (there >= level) {
        point = tried;
        density = there;
        return;
      }
      if (step < 0) {
        low = step;
      } else {
        high = step;
      }
    }
  }
}
