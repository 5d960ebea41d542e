package org.redd.genetics;

import org.redd.scenario.value.YearSpan;
import org.redd.text.Numbers;

/**
 * Effective numbers from the sibships among fish that live to spawn. A brood's effective number of
 * breeders, Nb, is 1 over the chance that two genes, from two of its spawners, came from the same
 * parent. It is known once the brood's oldest fish have returned.
 */
final class EffectiveSize {
  private final int firstYear;
  private final int generationYears;

  /** By brood year: the young that have come to spawn. */
  private final double[] young;

  /** By brood year: their pairs with a parent in common. Full sibs count once through each. */
  private final double[] sibPairs;

  EffectiveSize(YearSpan years, int generationYears) {
    this.generationYears = generationYears;
    firstYear = years.first();
    young = new double[years.length()];
    sibPairs = new double[years.length()];
  }

  /** Counts one of a family's young that has come to spawn, and pairs it with its earlier sibs. */
  void countReturn(Family family) {
    int[] returns = family.spawning().returns;
    int brood = family.spawning().year - firstYear;
    young[brood]++;
    sibPairs[brood] += returns[family.dam()] + returns[family.sire()];
    returns[family.dam()]++;
    returns[family.sire()]++;
  }

  /** Nb; NaN when the brood has no two sibs to estimate it from. */
  double breeders(int broodYear) {
    return Numbers.finiteOrNaN(1 / coancestry(broodYear));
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
    return Numbers.finiteOrNaN(broods * broods / sum);
  }

  private double coancestry(int broodYear) {
    int brood = broodYear - firstYear;
    return brood < 0 ? Double.NaN : sibPairs[brood] / (2 * young[brood] * (young[brood] - 1));
  }
}
