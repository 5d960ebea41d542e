package org.redd.fit.mcmc;

import static org.apache.commons.math3.util.FastMath.log;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A Markov chain that slice samples along each of a set of directions (Neal 2003). The warm-up
 * turns them to where the draws are uncorrelated; after it they are fixed. Only the first direction
 * moves the first coordinate.
 */
public final class SliceSampler {
  /** The length of the interval that is shrunk, in standard deviations. */
  private static final double WIDTH = 8;

  private static final int STAGES = 3;

  /** Fewer draws than this say too little about a covariance. */
  private static final int SHORTEST_STAGE = 30;

  private final MultivariateFunction logDensity;
  private final Axis[] axes;
  private final UniformRandomProvider random;
  private double[][] directions;
  private double[] point;
  private double density;

  /**
   * Starts at random about a centre, so that chains that agree have not merely started together.
   */
  public SliceSampler(
      MultivariateFunction logDensity,
      List<Axis> axes,
      double[] centre,
      UniformRandomProvider random) {
    this.logDensity = logDensity;
    this.axes = axes.toArray(Axis[]::new);
    this.random = random;
    directions = new double[centre.length][centre.length];
    point = new double[centre.length];
    for (int i = 0; i < point.length; i++) {
      Axis axis = axes.get(i);
      double low = axis.nearest(centre[i] - 2 * axis.spread());
      point[i] = low + (axis.nearest(centre[i] + 2 * axis.spread()) - low) * random.nextDouble();
      directions[i][i] = axis.spread();
    }
    density = logDensity.value(point);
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
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The chain was stopped");
    }
    for (int i = 0; i < axes.length; i++) {
      if (axes[i].isCompressed()) {
        // The whole range, so that a long tail or a second hill is one step away.
        double pace = directions[i][i];
        slice(directions[i], -point[i] / pace, (axes[i].upper() - point[i]) / pace);
      } else {
        double low = -WIDTH * random.nextDouble();
        slice(directions[i], low, low + WIDTH);
      }
    }
    return point;
  }

  private void slice(double[] direction, double low, double high) {
    double level = density + log(1 - random.nextDouble());
    double[] tried = new double[point.length];
    while (high - low > 1e-15) {
      double step = low + (high - low) * random.nextDouble();
      boolean inside = true;
      for (int i = 0; i < tried.length; i++) {
        tried[i] = point[i] + step * direction[i];
        inside &= tried[i] >= axes[i].lower() && tried[i] <= axes[i].upper();
      }
      double there = inside ? logDensity.value(tried) : Double.NaN;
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
