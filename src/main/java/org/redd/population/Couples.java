package org.redd.population;

import org.apache.commons.rng.UniformRandomProvider;
import org.redd.random.Streams;

/** The parents of a year's redds: each mother with the father of her eggs. */
final class Couples {
  /** What a spawner costs to remember. */
  static final int BYTES_EACH = Integer.BYTES;

  private final Roll females;
  private final Roll males;
  private final int[] mates;

  /** Each female takes one male at random. A male may serve any number of females. */
  Couples(Roll females, Roll males, UniformRandomProvider random) {
    this.females = females;
    this.males = males;
    mates = new int[females.size()];
    for (int female = 0; female < mates.length; female++) {
      mates[female] = Streams.index(random.nextLong(), males.size());
    }
  }

  /** The couple that an egg with this key comes from. */
  int pick(long key) {
    return Streams.index(key, mates.length);
  }

  Fish.Parents parents(int couple) {
    return new Fish.Parents(females.id(couple), males.id(mates[couple]), males.type(mates[couple]));
  }
}
