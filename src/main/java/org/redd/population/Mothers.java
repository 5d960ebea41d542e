package org.redd.population;

import org.jspecify.annotations.Nullable;
import org.redd.scenario.stock.StockType;

/**
 * Mated females of one stock type on one beach, whose young can be added now or in a later year.
 */
public final class Mothers {
  /**
   * What they produce.
   *
   * @param averageFemales their eggs, in units of an average female's
   * @param survival the factor that their genes put on the survival of those eggs
   */
  record Output(double averageFemales, double survival) {}

  private final StockType type;
  private final int beach;
  private final int year;
  private final Output output;
  private final @Nullable Couples couples;

  Mothers(StockType type, int beach, int year, Output output, @Nullable Couples couples) {
    this.type = type;
    this.beach = beach;
    this.year = year;
    this.output = output;
    this.couples = couples;
  }

  public StockType type() {
    return type;
  }

  public int beach() {
    return beach;
  }

  /** How many average females they are worth: their number, unless fecundity varies. */
  public double count() {
    return output.averageFemales();
  }

  /** The year they spawned. */
  public int year() {
    return year;
  }

  double survival() {
    return output.survival();
  }

  @Nullable Couples couples() {
    return couples;
  }
}
