package org.redd.population;

import org.jspecify.annotations.Nullable;
import org.redd.scenario.StockType;

/**
 * Mated females of one stock type on one beach, whose young can be added now or in a later year.
 */
public final class Mothers {
  private final StockType type;
  private final int beach;
  private final double count;
  private final int year;
  private final @Nullable Couples couples;

  Mothers(StockType type, int beach, double count, int year, @Nullable Couples couples) {
    this.type = type;
    this.beach = beach;
    this.count = count;
    this.year = year;
    this.couples = couples;
  }

  public StockType type() {
    return type;
  }

  public int beach() {
    return beach;
  }

  public double count() {
    return count;
  }

  /** The year they spawned. */
  public int year() {
    return year;
  }

  @Nullable Couples couples() {
    return couples;
  }
}
