package org.redd.population;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Passes genes from parents to young, where fish are individuals. */
public interface Heredity {
  /** The young of one spawning's couples. A family has the number of its mother. */
  interface Families {
    /** A new array of factors on survival, for the families {@code from} to before {@code to}. */
    double[] survivals(int from, int to);
  }

  /** Some fish born in one spawning. */
  interface Origin {
    int count();

    /** Null when their parents are not simulated. */
    @Nullable Families spawning();

    /** Writes from an index on the number of the family that each was born to, plus an offset. */
    void writeFamilies(int[] families, int from, int offset);
  }

  /** Females and males about to spawn together, each sex numbered from 0. */
  interface Spawners {
    /** The inbreeding that their young would have. */
    double kinship(int female, int male);

    /** Pairs each female with a male. */
    Families cross(int[] mates);
  }

  Spawners gather(List<Origin> females, List<Origin> males, int year, boolean inHatchery);
}
