package org.redd.population;

import org.jspecify.annotations.Nullable;

/** Passes genes from parents to young, where fish are individuals. */
public interface Heredity {
  /** The young of one couple. */
  interface Family {
    /** A factor on their survival, from their genes. */
    double survival();
  }

  /** Females and males about to spawn together, each sex numbered from 0. */
  interface Spawners {
    /** The inbreeding that their young would have. */
    double kinship(int female, int male);

    /** Pairs each female with a male, and gives her family. */
    Family[] cross(int[] mates);
  }

  /**
   * Each fish is given as the family it was born to, or null when its parents are not simulated.
   */
  Spawners gather(
      @Nullable Family[] females, @Nullable Family[] males, int year, boolean inHatchery);
}
