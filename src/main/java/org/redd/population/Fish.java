package org.redd.population;

import org.jspecify.annotations.Nullable;
import org.redd.scenario.stock.StockType;

/**
 * One fish, as it is shown or traced.
 *
 * @param parents null for a fish whose parents are not simulated
 */
public record Fish(
    long id, @Nullable Parents parents, Sex sex, StockType type, int broodYear, int natalBeach) {

  /** A fish's parents, by id. */
  public record Parents(long mother, long father, StockType fatherType) {}
}
