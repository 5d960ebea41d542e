package org.redd.fit;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/**
 * Finds the highest point of a function in a box that starts at 0. A grid along each axis finds the
 * right hill, and Brent's method its top. A maximum on an edge is returned exactly on it.
 */
final class Summit {
  private static final int STEPS = 24;

  private Summit() {}

  static double[] of(MultivariateFunction height, double[] ends) {
    double[] point = new double[ends.length];
    climb(height, ends, point, 0);
    return point;
  }

  /** Moves the coordinates from {@code axis} on to their best, and returns the height there. */
  private static double climb(
      MultivariateFunction height, double[] ends, double[] point, int axis) {
    if (axis == ends.length) {
      return Math.max(height.value(point), -1e100); // Brent's parabolas need finite heights.
    }
    UnivariateFunction profile =
        share -> {
          point[axis] = share * ends[axis];
          return climb(height, ends, point, axis + 1);
        };
    double[] grid =
        IntStream.rangeClosed(0, STEPS)
            .mapToDouble(i -> profile.value((double) i / STEPS))
            .toArray();
    int best = 0;
    for (int i = 1; i <= STEPS; i++) {
      best = grid[i] > grid[best] ? i : best;
    }
    UnivariatePointValuePair top =
        new BrentOptimizer(1e-10, 1e-12)
            .optimize(
                new MaxEval(1000),
                new UnivariateObjectiveFunction(profile),
                GoalType.MAXIMIZE,
                new SearchInterval(
                    Math.max(0, best - 1.0) / STEPS, Math.min(STEPS, best + 1.0) / STEPS));
    // A gain no larger than rounding error is no reason to leave an edge.
    return profile.value(
        top.getValue() > grid[best] + 1e-11 ? top.getPoint() : (double) best / STEPS);
  }
}
