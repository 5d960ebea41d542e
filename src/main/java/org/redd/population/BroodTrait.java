package org.redd.population;

import org.redd.scenario.stock.StockType;

/**
 * What fish born together have of the domestication trait. It goes wherever they go.
 *
 * @param mean their mean breeding value, after selection
 * @param fitness W; 1 unless they were spawned in the wild by simulated parents
 */
public record BroodTrait(double mean, double fitness) {
  /** Selection on the trait's mean, for fish that have no genes of their own. */
  public interface Selection {
    /** Of fish whose parents are not simulated. */
    BroodTrait founders(StockType type);

    /** Of the young of parents with this mean. */
    BroodTrait young(double parents, boolean inHatchery);

    /** The factor that selection itself puts on those young's eggs. */
    double eggSurvival(BroodTrait young);
  }

  /** Of these fish and some others together, the others being this share of them all. */
  BroodTrait mixedWith(BroodTrait others, double share) {
    return new BroodTrait(
        mean + share * (others.mean - mean), fitness + share * (others.fitness - fitness));
  }
}
