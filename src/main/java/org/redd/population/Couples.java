package org.redd.population;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.redd.random.Gamma;
import org.redd.random.Streams;

/** Some of a spawning's redds: each mother with the father of her eggs. */
final class Couples {
  private final Matings matings;
  private final int first;
  private final int count;

  /** Each couple's surviving young, in an average female's eggs; null when all are alike. */
  private double @Nullable [] weights;

  /** The largest of the weights. */
  private double most;

  /** The couples of the females numbered from {@code first} on the roll. */
  Couples(Matings matings, int first, int count) {
    this.matings = matings;
    this.first = first;
    this.count = count;
  }

  /** Draws each female's fecundity, and weighs it by her family's survival. */
  Mothers.Output weigh(double fecundityCv, UniformRandomProvider random) {
    Heredity.Families families = families();
    if (fecundityCv == 0 && families == null) {
      return new Mothers.Output(count, 1, null);
    }
    double[] young = families == null ? ones(count) : families.survivals(first, first + count);
    double eggs = 0;
    double surviving = 0;
    for (int couple = 0; couple < count; couple++) {
      double fecundity = fecundityCv == 0 ? 1 : Gamma.sumOfUnitMeans(random, 1, fecundityCv);
      young[couple] *= fecundity;
      eggs += fecundity;
      surviving += young[couple];
      most = Math.max(most, young[couple]);
    }
    weights = young;
    return new Mothers.Output(
        eggs, eggs > 0 ? surviving / eggs : 1, families == null ? null : families.trait());
  }

  /**
   * The couple that an egg with this key comes from. One is drawn at random, and accepted with a
   * chance in proportion to its weight. With equal weights that is always the first drawn.
   */
  int pick(long key) {
    long attempt = key;
    while (true) {
      int couple = Streams.index(attempt, count);
      if (weights == null
          || Streams.uniform(Streams.derive(attempt, 0)) * most <= weights[couple]) {
        return first + couple;
      }
      attempt = Streams.derive(attempt, 1);
    }
  }

  Fish.Parents parents(int couple) {
    return matings.parents(couple);
  }

  Heredity.@Nullable Families families() {
    return matings.families();
  }

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }
}
