package org.redd.experiment.metrics;

import java.util.Arrays;
import java.util.function.DoublePredicate;

/**
 * The mean and quantiles of one quantity in one year, in memory that does not grow with trials. Up
 * to 1,024 values are kept, and their quantiles are exact. After that they are counted in bins 0.4%
 * wide, which is still exact for whole numbers under 512.
 */
public final class YearlyDistribution {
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
  public static long bytes(int trials) {
    return 300 + (long) Double.BYTES * Math.min(2L * trials, KEPT + KEPT / 2);
  }

  /** Adds a value of 0 or more. NaN is left out. */
  public void add(double value) {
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

  public UnitResult.Band band() {
    return new UnitResult.Band(sum / count, at(0.05), at(0.2), at(0.5), at(0.8), at(0.95));
  }

  int count() {
    return count;
  }

  /** How many values pass a test. Those in a bin are taken to be at its middle. */
  int count(DoublePredicate test) {
    if (count <= KEPT) {
      return (int) Arrays.stream(kept, 0, count).filter(test).count();
    }
    int passing = test.test(least) ? zeros : 0;
    for (int i = 0; i < bins.length; i++) {
      passing += test.test(within(firstBin + i, 0.5)) ? bins[i] : 0;
    }
    return passing;
  }

  /** A quantile rounded down: to a value that was added, or to the foot of its bin. */
  double atMost(double p) {
    return atRank((int) Math.floor((count - 1) * p), 0);
  }

  /** A quantile rounded up: to a value that was added, or to the top of its bin. */
  double atLeast(double p) {
    return atRank((int) Math.ceil((count - 1) * p), 1);
  }

  private double at(double p) {
    return Estimates.quantileByRank(rank -> atRank(rank, 0.5), count, p);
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

  private double atRank(int rank, double placeInBin) {
    if (count <= KEPT) {
      Arrays.sort(kept, 0, count);
      return kept[rank];
    }
    int passed = zeros;
    for (int i = 0; i < bins.length && rank >= zeros; i++) {
      passed += bins[i];
      if (passed > rank) {
        return within(firstBin + i, placeInBin);
      }
    }
    return least;
  }

  /** The value at a place in a bin, from 0 at its foot to 1 at its top. */
  private double within(long bin, double place) {
    double low = Double.longBitsToDouble(bin << DROPPED_BITS);
    double next = Double.longBitsToDouble((bin + 1) << DROPPED_BITS);
    double value = Math.min(low + place * (next - low), Math.nextDown(next));
    return Math.max(least, Math.min(most, allWhole ? Math.floor(value) : value));
  }
}
