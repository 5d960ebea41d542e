package org.redd.genetics;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.redd.scenario.YearSpan;

/**
 * Effective numbers from the sibships among fish that live to spawn. A brood's effective number of
 * breeders, Nb, is 1 over the chance that two genes, from two of its spawners, came from the same
 * parent. It is known once the brood's oldest fish have returned.
 */
final class EffectiveSize {
  private final int firstYear;
  private final int generationYears;
  private final double[] young;
  private final double[] sibPairs;

  EffectiveSize(YearSpan years, int generationYears) {
    this.generationYears = generationYears;
    firstYear = years.first();
    young = new double[years.length()];
    sibPairs = new double[years.length()];
  }

  /** Counts a spawner born to a family. */
  void count(Cross origin) {
    int brood = origin.dam().year() - firstYear;
    young[brood]++;
    sibPairs[brood] += origin.dam().countYoung() + origin.sire().countYoung();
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
    double[] broods =
        IntStream.range(0, generationYears)
            .mapToDouble(back -> coancestry(lastBroodYear - back))
            .filter(Double::isFinite)
            .toArray();
    return finite((double) broods.length * broods.length / DoubleStream.of(broods).sum());
  }

  private double coancestry(int broodYear) {
    int brood = broodYear - firstYear;
    return brood < 0 ? Double.NaN : sibPairs[brood] / (2 * young[brood] * (young[brood] - 1));
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
