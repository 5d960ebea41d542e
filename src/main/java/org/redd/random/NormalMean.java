package org.redd.random;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/** The mean of a function of a standard normal deviate. */
public final class NormalMean {
  private static final double STEP = 0.1;
  private static final int STEPS = 40;

  private NormalMean() {}

  /** By a weighted sum out to four SDs. */
  public static double of(DoubleUnaryOperator function) {
    double sum = 0;
    double weights = 0;
    for (int step = -STEPS; step <= STEPS; step++) {
      double z = step * STEP;
      double weight = FastMath.exp(-z * z / 2);
      sum += weight * function.applyAsDouble(z);
      weights += weight;
    }
    return sum / weights;
  }
}
