package org.redd.population;

import org.jspecify.annotations.Nullable;
import org.redd.scenario.stock.StockType;

/**
 * Mated females of one stock type on one beach, whose young can be added now or in a later year. At
 * the agent resolution each female is one of these, so that her young stay together.
 */
public final class Mothers {
  /**
   * What they produce.
   *
   * @param averageFemales their eggs, in units of an average female's
   * @param survival the factor that their genes put on the survival of those eggs
   */
  record Output(double averageFemales, double survival) {}

  /** The one mother, and what her young have from her and her mate. */
  record Agent(Body body, Parentage parentage) {}

  private final FishGroup kind;
  private final int year;
  private final Output output;
  private final @Nullable Couples couples;
  private final @Nullable Agent agent;

  /**
   * @param kind any of their groups
   */
  Mothers(
      FishGroup kind, int year, Output output, @Nullable Couples couples, @Nullable Agent agent) {
    this.kind = kind;
    this.year = year;
    this.output = output;
    this.couples = couples;
    this.agent = agent;
  }

  public StockType type() {
    return kind.type();
  }

  public int beach() {
    return kind.beach();
  }

  /** How many average females they are worth: their number, unless fecundity varies. */
  public double count() {
    return output.averageFemales() * (agent == null ? 1 : agent.body().traits().fecundity());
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

  @Nullable Agent agent() {
    return agent;
  }
}
