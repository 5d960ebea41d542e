package org.redd.genetics;

import org.redd.population.BroodTrait;
import org.redd.scenario.stock.Genetics;
import org.redd.scenario.stock.StockType;

/**
 * Ford's (2002) selection on a brood's mean, which is what {@link DomesticationSelection} comes to
 * in a large population. The parents' mean moves toward the optimum of the place where they spawn
 * by the share h² σ² / (ω² + σ²).
 */
public record MeanSelection(Genetics.Domestication model) implements BroodTrait.Selection {
  @Override
  public BroodTrait founders(StockType type) {
    return new BroodTrait(model.start(type), 1);
  }

  @Override
  public BroodTrait young(double parents, boolean inHatchery) {
    double optimum = inHatchery ? model.hatcheryOptimum() : model.wildOptimum();
    double mean =
        parents + model.heritability() * model.variance() / spread() * (optimum - parents);
    return brood(mean, fitnessAt(parents), inHatchery);
  }

  @Override
  public double eggSurvival(BroodTrait young) {
    return model.fitnessLoss() == null ? young.fitness() : 1;
  }

  /**
   * A brood's fitness is the share of its eggs that selection spares. With {@code fitnessLoss} it
   * is salmonMSE's: read from the new mean, and never under the floor. People keep a hatchery's up.
   */
  BroodTrait brood(double mean, double spared, boolean inHatchery) {
    Genetics.FitnessLoss loss = model.fitnessLoss();
    return new BroodTrait(
        mean, inHatchery ? 1 : loss == null ? spared : Math.max(loss.floor(), fitnessAt(mean)));
  }

  /** W = exp(-(z - optimum)² / 2(ω² + σ²)). */
  private double fitnessAt(double mean) {
    double distance = mean - model.wildOptimum();
    return StrictMath.exp(-distance * distance / (2 * spread()));
  }

  private double spread() {
    return model.widthSquared() + model.variance();
  }
}
