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
   * @param trait of the young; null without domestication
   */
  record Output(double averageFemales, double survival, @Nullable BroodTrait trait) {
    Output times(double eggs, double surviving) {
      return new Output(averageFemales * eggs, survival * surviving, trait);
    }
  }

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

  /** How many average females they are worth: their number, unless success or fecundity varies. */
  public double count() {
    return output.averageFemales() * (agent == null ? 1 : agent.body().traits().fecundity());
  }

  /** The year they spawned. */
  public int year() {
    return year;
  }

  /** Of their young; null without domestication. */
  public @Nullable BroodTrait trait() {
    return output.trait();
  }

  /** The same mothers, with another factor on the survival of their eggs. */
  public Mothers surviving(double factor) {
    return factor == 1 ? this : new Mothers(kind, year, output.times(1, factor), couples, agent);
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
