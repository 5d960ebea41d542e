package org.redd.status;

import java.util.Arrays;

/** The logarithms of one count a year, with NaN for a gap. */
final class LogSeries {
  private double[] logs = new double[64];
  private int years;
  private int counted;
  private double sum;
  private double zeroCountsAs = 1;

  /** Zero has no logarithm: it counts as 1, or as half the least count so far if that is less. */
  void addCount(double count) {
    if (count > 0) {
      zeroCountsAs = Math.min(zeroCountsAs, Math.max(count / 2, Double.MIN_NORMAL));
    }
    addLog(StrictMath.log(count == 0 ? zeroCountsAs : count));
  }

  void addLog(double log) {
    if (years == logs.length) {
      logs = Arrays.copyOf(logs, 2 * years);
    }
    logs[years++] = log;
    if (!Double.isNaN(log)) {
      counted++;
      sum += log;
    }
  }

  int years() {
    return years;
  }

  int counted() {
    return counted;
  }

  double mean() {
    return sum / counted;
  }

  /** NaN unless the series is that long, and at least half of those years have a count. */
  double meanOfLast(int span) {
    if (years < span) {
      return Double.NaN;
    }
    double total = 0;
    int known = 0;
    for (int i = years - span; i < years; i++) {
      if (!Double.isNaN(logs[i])) {
        total += logs[i];
        known++;
      }
    }
    return 2 * known >= span ? total / known : Double.NaN;
  }

  /** The least-squares slope a year; NaN where the mean is. */
  double slopeOfLast(int span) {
    double mean = meanOfLast(span);
    if (Double.isNaN(mean)) {
      return Double.NaN;
    }
    double known = 0;
    double sumX = 0;
    double sumXx = 0;
    double sumXy = 0;
    for (int x = 0; x < span; x++) {
      double y = logs[years - span + x] - mean;
      if (!Double.isNaN(y)) {
        known++;
        sumX += x;
        sumXx += x * x;
        sumXy += x * y;
      }
    }
    return sumXy / (sumXx - sumX * sumX / known);
  }
}
