package org.redd.fit.mcmc;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/** Finds the position at which a function is highest. */
public final class Maximizer {
  private static final int STEPS = 24;
  private static final int ATTEMPTS = 10;

  private Maximizer() {}

  /**
   * For one or two axes that start at 0. A grid along each finds the right hill, and Brent's method
   * its top. A maximum on an edge is returned exactly on it.
   */
  public static double[] onGrid(MultivariateFunction height, List<Axis> axes) {
    double[] point = new double[axes.size()];
    climb(height, axes.stream().mapToDouble(Axis::upper).toArray(), point, 0);
    return point;
  }

  /** Climbs from each start, by Powell's BOBYQA, where there are too many axes for a grid. */
  public static double[] from(List<double[]> starts, MultivariateFunction height, List<Axis> axes) {
    return starts.stream()
        .map(start -> from(start, height, axes))
        .max(Comparator.comparingDouble(height::value))
        .orElseThrow();
  }

  private static double[] from(double[] start, MultivariateFunction height, List<Axis> axes) {
    double[] lower = axes.stream().mapToDouble(Axis::lower).toArray();
    double[] upper = axes.stream().mapToDouble(Axis::upper).toArray();
    double[] best =
        IntStream.range(0, start.length).mapToDouble(i -> axes.get(i).nearest(start[i])).toArray();
    double[] highest = {height.value(best)};
    MultivariateFunction watched =
        at -> {
          double value = height.value(at);
          if (value > highest[0]) {
            highest[0] = value;
            System.arraycopy(at, 0, best, 0, best.length);
          }
          return value > -1e9 ? value : -1e9; // Its quadratics need finite heights.
        };
    // It can stall on a ridge or in rounding error, so it starts afresh until that gains nothing.
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      double before = highest[0];
      try {
        new BOBYQAOptimizer(2 * best.length + 1, 0.3, 1e-8)
            .optimize(
                new MaxEval(2000),
                new ObjectiveFunction(watched),
                GoalType.MAXIMIZE,
                new InitialGuess(best),
                new SimpleBounds(lower, upper));
      } catch (MathIllegalStateException stalled) {
        // The best point so far is kept.
      }
      if (highest[0] - before < 1e-9) {
        break;
      }
    }
    return best;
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
