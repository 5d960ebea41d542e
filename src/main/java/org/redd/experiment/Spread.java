package org.redd.experiment;

import java.util.Arrays;

/**
 * The mean and quantiles of one quantity in one year, in memory that does not grow with trials. Up
 * to 1,024 values are kept, and their quantiles are exact. After that they are counted in bins 0.4%
 * wide, which is still exact for whole numbers under 512.
 */
final class Spread {
  private static final int KEPT = 1024;

  /** A bin is the sign, the exponent and the first 8 bits of the mantissa. */
  private static final int DROPPED_BITS = 44;

  private static final int BINS_AN_OCTAVE = 256;

  /** A dying stock's fractions of a fish shrink without end. Below this they count as none. */
  private static final double SMALLEST = 1e-9;

  /** Zeros are counted apart, or the bins would have to reach down to them. */
  private int zeros;

  /** Counts from bin {@code firstBin} up, in whole octaves. */
  private int[] bins = {};

  private int firstBin;

  private double[] kept = new double[1];
  private int count;
  private double sum;
  private double least = Double.POSITIVE_INFINITY;
  private double most;
  private boolean allWhole = true;

  /** About the most bytes one takes over some trials. */
  static long bytes(int trials) {
    return 300 + (long) Double.BYTES * Math.min(2L * trials, KEPT + KEPT / 2);
  }

  /** Adds a value of 0 or more. NaN is left out. */
  void add(double value) {
    if (Double.isNaN(value)) {
      return;
    }
    if (count < KEPT) {
      kept = count == kept.length ? Arrays.copyOf(kept, 2 * count) : kept;
      kept[count] = value;
    } else {
      for (double earlier : kept) {
        bin(earlier);
      }
      kept = count == KEPT ? new double[0] : kept;
      bin(value);
    }
    count++;
    sum += value;
    least = Math.min(least, value);
    most = Math.max(most, value);
    allWhole &= value == Math.rint(value);
  }

  UnitResult.Band band() {
    if (count <= KEPT) {
      Arrays.sort(kept, 0, count);
    }
    return new UnitResult.Band(sum / count, at(0.05), at(0.2), at(0.5), at(0.8), at(0.95));
  }

  private double at(double p) {
    return Estimates.quantileByRank(rank -> count <= KEPT ? kept[rank] : binned(rank), count, p);
  }

  private void bin(double value) {
    if (value < SMALLEST) {
      zeros++;
      return;
    }
    int bin = (int) (Double.doubleToLongBits(value) >>> DROPPED_BITS);
    if (bin < firstBin || bin >= firstBin + bins.length) {
      widenTo(bin - bin % BINS_AN_OCTAVE);
    }
    bins[bin - firstBin]++;
  }

  private void widenTo(int octave) {
    int last = bins.length == 0 ? octave : firstBin;
    int first = Math.min(octave, last);
    int[] wider = new int[Math.max(octave + BINS_AN_OCTAVE, last + bins.length) - first];
    System.arraycopy(bins, 0, wider, last - first, bins.length);
    bins = wider;
    firstBin = first;
  }

  private double binned(int rank) {
    int passed = zeros;
    for (int i = 0; i < bins.length && rank >= zeros; i++) {
      passed += bins[i];
      if (passed > rank) {
        return middle((long) firstBin + i);
      }
    }
    return least;
  }

  private double middle(long bin) {
    double low = Double.longBitsToDouble(bin << DROPPED_BITS);
    double middle = (low + Double.longBitsToDouble((bin + 1) << DROPPED_BITS)) / 2;
    return Math.max(least, Math.min(most, allWhole ? Math.floor(middle) : middle));
  }
}
