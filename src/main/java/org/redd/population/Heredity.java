package org.redd.population;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Passes genes from parents to young, where fish are individuals. */
public interface Heredity {
  /** In place of a male's number, for a female who had no mate. Her family's survival is 0. */
  int NO_MATE = -1;

  /** The young of one spawning's couples. A family has the number of its mother. */
  interface Families {
    /** A new array of factors on survival, for the families {@code from} to before {@code to}. */
    double[] survivals(int from, int to);

    /** Of all the young that survive; null without domestication. */
    default @Nullable BroodTrait trait() {
      return null;
    }
  }

  /** Some fish born in one spawning. */
  interface Origin {
    int count();

    /** Null when their parents are not simulated. */
    @Nullable Families spawning();

    /** The number of the family that one of them, counted from 0, was born to. */
    int family(int fish);

    /** That of their brood; null without domestication. */
    default @Nullable BroodTrait trait() {
      return null;
    }

    /** Their reproductive success, beside a natural-origin spawner's. */
    default double success() {
      return 1;
    }
  }

  /** Females and males about to spawn together, each sex numbered from 0. */
  interface Spawners {
    /** A spawner's own pedigree F. */
    double inbreeding(Sex sex, int fish);

    /** The inbreeding that their young would have. */
    double kinship(int female, int male);

    /**
     * Pairs each female with a male or {@link #NO_MATE}. The array is kept, and must not change.
     */
    Families cross(int[] mates);
  }

  Spawners gather(List<Origin> females, List<Origin> males, int year, boolean inHatchery);
}
