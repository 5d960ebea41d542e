package org.redd.random;

/** ln(n!), from a table and then Stirling's series. */
final class LogFactorial {
  private static final double HALF_LOG_TWO_PI = 0.9189385332046728;
  private static final double[] TABLE = new double[1024];

  static {
    for (int n = 2; n < TABLE.length; n++) {
      TABLE[n] = TABLE[n - 1] + StrictMath.log(n);
    }
  }

  private LogFactorial() {}

  static double of(double n) {
    return n < TABLE.length
        ? TABLE[(int) n]
        : (n + 0.5) * Math.log(n) - n + HALF_LOG_TWO_PI + 1 / (12 * n);
  }

  /** ln(a / b). Math.log1p keeps the digits when a and b are huge and close, but it is slow. */
  static double logOfRatio(double a, double b) {
    return b < 1e7 ? Math.log(a / b) : Math.log1p((a - b) / b);
  }

  /** ln(a! / b!), without the cancellation that subtracting two huge logarithms would bring. */
  static double ratio(double a, double b) {
    if (a < TABLE.length || b < TABLE.length) {
      return of(a) - of(b);
    }
    double step = a - b;
    return (a + 0.5) * logOfRatio(a, b) + step * (Math.log(b) - 1) - step / (12 * a * b);
  }
}
