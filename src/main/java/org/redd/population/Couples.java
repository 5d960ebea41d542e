package org.redd.population;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.redd.scenario.StockType;

/** The parents of a year's redds: each mother with the father of her eggs. */
final class Couples {
  /** Two ids and a stock type. */
  static final int BYTES_EACH = 24;

  private final long[] mothers;
  private final long[] fathers;
  private final StockType[] fatherTypes;

  /** Each female takes one male at random. A male may serve any number of females. */
  Couples(List<Shoal> females, List<Shoal> males, UniformRandomProvider random) {
    int count = (int) Shoal.total(females);
    mothers = new long[count];
    fathers = new long[count];
    fatherTypes = new StockType[count];
    long maleCount = (long) Shoal.total(males);
    int couple = 0;
    for (Shoal shoal : females) {
      for (long female = 0; female < shoal.count(); female++, couple++) {
        mothers[couple] = shoal.id(female);
        long male = random.nextLong(maleCount);
        int group = 0;
        while (male >= males.get(group).count()) {
          male -= (long) males.get(group++).count();
        }
        fathers[couple] = males.get(group).id(male);
        fatherTypes[couple] = males.get(group).type();
      }
    }
  }

  int size() {
    return mothers.length;
  }

  Fish.Parents parents(int couple) {
    return new Fish.Parents(mothers[couple], fathers[couple], fatherTypes[couple]);
  }
}
