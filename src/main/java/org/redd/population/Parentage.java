package org.redd.population;

import org.jspecify.annotations.Nullable;

/**
 * What full sibs have from their parents, at the agent resolution. It does not hold the parents
 * themselves, or no ancestor could ever be forgotten.
 *
 * @param redd null for fish spawned in a hatchery
 */
public record Parentage(
    @Nullable Nest redd, Values dam, Values sire, double damInbreeding, double sireInbreeding) {

  /**
   * A fish's breeding values.
   *
   * @param length its departure from the mean for its age, in mm
   */
  public record Values(double runDay, double length) {}
}
