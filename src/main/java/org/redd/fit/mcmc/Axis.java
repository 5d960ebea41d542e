package org.redd.fit.mcmc;

/**
 * The range of one coordinate, and how its positions stand for values.
 *
 * @param scale 0 where the position is the value. Otherwise a value x, from 0 up, has the position
 *     x / (x + scale), so that a search or a chain can take in its whole range at once.
 * @param lower the least position, as upper is the greatest
 * @param spread a first guess at the positions' standard deviation
 */
public record Axis(double scale, double lower, double upper, double spread) {
  /** This many times the scale stands for "without end". */
  private static final double FAR = 1e6;

  public static Axis linear(double least, double most, double spread) {
    return new Axis(0, Math.max(-FAR, least), Math.min(FAR, most), spread);
  }

  public static Axis compressed(double scale, double most) {
    double upper = Math.min(1 - 1 / FAR, 1 / (1 + scale / most));
    return new Axis(scale, 0, upper, upper / 2);
  }

  boolean isCompressed() {
    return scale > 0;
  }

  public double value(double position) {
    return isCompressed() ? scale * position / (1 - position) : position;
  }

  /** The derivative of the value by the position, up to a constant factor. */
  public double stretch(double position) {
    return isCompressed() ? 1 / ((1 - position) * (1 - position)) : 1;
  }

  /** Whether a search that ended on this value had found no top. */
  public boolean isFar(double value) {
    return value > FAR / 10 * (isCompressed() ? scale : 1);
  }

  double nearest(double position) {
    return Math.max(lower, Math.min(upper, position));
  }
}
