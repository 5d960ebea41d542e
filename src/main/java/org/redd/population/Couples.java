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
      return new Mothers.Output(count, 1);
    }
    double[] young;
    if (families == null) {
      young = new double[count];
      Arrays.fill(young, 1);
    } else {
      young = families.survivals(first, first + count);
    }
    double eggs = fecundityCv == 0 ? count : vary(young, fecundityCv, random);
    double surviving = 0;
    double most = 0;
    for (double ofCouple : young) {
      surviving += ofCouple;
      // Math.max, which must mind NaN, is slower.
      if (ofCouple > most) {
        most = ofCouple;
      }
    }
    weights = areAlike(young) ? null : young;
    this.most = most;
    return new Mothers.Output(eggs, eggs > 0 ? surviving / eggs : 1);
  }

  /** Multiplies each by a fecundity, and returns the sum of those. */
  private static double vary(double[] young, double fecundityCv, UniformRandomProvider random) {
    double eggs = 0;
    for (int i = 0; i < young.length; i++) {
      double fecundity = Gamma.sumOfUnitMeans(random, 1, fecundityCv);
      young[i] *= fecundity;
      eggs += fecundity;
    }
    return eggs;
  }

  private static boolean areAlike(double[] young) {
    for (double ofCouple : young) {
      if (ofCouple != young[0]) {
        return false;
      }
    }
    return true;
  }

  /** The couple that an egg with this key comes from, by rejection where couples differ. */
  int pick(long key) {
    int couple = Streams.index(key, count);
    return first + (accepts(couple, key) ? couple : pickAgain(key));
  }

  /** The same for a brood's fish from a serial number on, with an offset added to each couple. */
  void pick(long broodKey, long firstSerial, int[] couples, int from, int to, int offset) {
    long shift = firstSerial - from;
    int base = first + offset;
    int next = pickUntilRejected(broodKey, shift, couples, from, to, base);
    while (next < to) {
      couples[next] = base + pickAgain(Streams.derive(broodKey, shift + next));
      next = pickUntilRejected(broodKey, shift, couples, next + 1, to, base);
    }
  }

  /** Returns where it stopped. A loop with no retries in it is much the faster. */
  private int pickUntilRejected(
      long broodKey, long shift, int[] couples, int from, int to, int base) {
    for (int i = from; i < to; i++) {
      long key = Streams.derive(broodKey, shift + i);
      int couple = Streams.index(key, count);
      if (!accepts(couple, key)) {
        return i;
      }
      couples[i] = base + couple;
    }
    return to;
  }

  /** The whole part of key × count / 2^64 chose the couple, and the fraction is a fresh draw. */
  private boolean accepts(int couple, long key) {
    return weights == null || Streams.uniform(key * count) * most < weights[couple];
  }

  private int pickAgain(long key) {
    long attempt = key;
    int couple;
    do {
      attempt = Streams.derive(attempt, 1);
      couple = Streams.index(attempt, count);
    } while (!accepts(couple, attempt));
    return couple;
  }

  Fish.Parents parents(int couple) {
    return matings.parents(couple);
  }

  Heredity.@Nullable Families families() {
    return matings.families();
  }
}
