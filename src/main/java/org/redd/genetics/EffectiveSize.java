package org.redd.genetics;

import java.util.Arrays;
import org.redd.scenario.value.YearSpan;

/**
 * Effective numbers from the sibships among fish that live to spawn. A brood's effective number of
 * breeders, Nb, is 1 over the chance that two genes, from two of its spawners, came from the same
 * parent. It is known once the brood's oldest fish have returned.
 */
final class EffectiveSize {
  private final Pedigree pedigree;
  private final int firstYear;
  private final int generationYears;
  private final double[] young;
  private final double[] sibPairs;

  /** By male of the spawning being counted: his young that have come to spawn. */
  private int[] sired = new int[0];

  EffectiveSize(Pedigree pedigree, YearSpan years, int generationYears) {
    this.pedigree = pedigree;
    this.generationYears = generationYears;
    firstYear = years.first();
    young = new double[years.length()];
    sibPairs = new double[years.length()];
  }

  void clear() {
    Arrays.fill(young, 0);
    Arrays.fill(sibPairs, 0);
  }

  /** Counts a spawning's young into its brood, once the last of them has come to spawn. */
  void count(Breeders parents) {
    int males = parents.places.to() - parents.firstMale;
    if (males == 0) {
      return;
    }
    if (sired.length < males) {
      sired = new int[males + males / 4];
    }
    Arrays.fill(sired, 0, males, 0);
    long all = 0;
    long pairs = 0;
    for (int dam = parents.places.from(); dam < parents.firstMale; dam++) {
      int family = pedigree.young[dam];
      int male = pedigree.mate[dam] - parents.firstMale;
      // Full sibs are a pair through each parent, and half sibs through the sire.
      pairs += family * (family - 1L + sired[male]);
      sired[male] += family;
      all += family;
    }
    young[parents.year - firstYear] += (double) all;
    sibPairs[parents.year - firstYear] += (double) pairs;
  }

  /** Nb; NaN when the brood has no two sibs to estimate it from. */
  double breeders(int broodYear) {
    return finite(1 / coancestry(broodYear));
  }

  /** Ne of a generation: its broods times their harmonic mean Nb (Waples 2002). */
  double ofGeneration(int lastBroodYear) {
    if (lastBroodYear - generationYears + 1 < firstYear) {
      return Double.NaN;
    }
    double broods = 0;
    double sum = 0;
    for (int back = 0; back < generationYears; back++) {
      double coancestry = coancestry(lastBroodYear - back);
      if (Double.isFinite(coancestry)) {
        broods++;
        sum += coancestry;
      }
    }
    return finite(broods * broods / sum);
  }

  private double coancestry(int broodYear) {
    int brood = broodYear - firstYear;
    return brood < 0 ? Double.NaN : sibPairs[brood] / (2 * young[brood] * (young[brood] - 1));
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
