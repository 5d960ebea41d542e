package org.redd.population;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.redd.random.Gamma;
import org.redd.random.Streams;

/** Some of a spawning's redds: each mother with the father of her eggs. */
final class Couples {
  private final Matings matings;
  private final int first;
  private final int count;

  /** Each couple's surviving young relative to the best couple's; null when all are alike. */
  private double @Nullable [] weights;

  /** The couples of the females numbered from {@code first} on the roll. */
  Couples(Matings matings, int first, int count) {
    this.matings = matings;
    this.first = first;
    this.count = count;
  }

  /** Draws each female's fecundity, and weighs it by her family's survival. */
  Mothers.Output weigh(double fecundityCv, UniformRandomProvider random) {
    if (fecundityCv == 0 && !matings.hasGenes()) {
      return new Mothers.Output(count, 1);
    }
    double[] young = new double[count];
    double eggs = 0;
    double surviving = 0;
    double most = 0;
    boolean alike = true;
    for (int i = 0; i < count; i++) {
      double fecundity = Gamma.sumOfUnitMeans(random, 1, fecundityCv);
      young[i] = matings.hasGenes() ? fecundity * matings.family(first + i).survival() : fecundity;
      eggs += fecundity;
      surviving += young[i];
      most = Math.max(most, young[i]);
      alike &= young[i] == young[0];
    }
    for (int i = 0; i < count && !alike; i++) {
      young[i] /= most;
    }
    weights = alike ? null : young;
    return new Mothers.Output(eggs, eggs > 0 ? surviving / eggs : 1);
  }

  /** The couple that an egg with this key comes from, by rejection where couples differ. */
  int pick(long key) {
    long attempt = key;
    int couple = Streams.index(attempt, count);
    while (weights != null && Streams.uniform(Streams.derive(attempt, 0)) >= weights[couple]) {
      attempt = Streams.derive(attempt, 1);
      couple = Streams.index(attempt, count);
    }
    return first + couple;
  }

  Fish.Parents parents(int couple) {
    return matings.parents(couple);
  }

  Heredity.Family family(int couple) {
    return matings.family(couple);
  }
}
