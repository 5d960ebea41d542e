package org.redd.lifecycle.lake;

import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.lifecycle.StageChain;
import org.redd.population.Fate;
import org.redd.population.Population;
import org.redd.population.Stage;

/**
 * The stages of fry, for the brood that leaves this spring. Their productivity is for fry born in
 * the wild, since released fry have a survival of their own. The X smolts that all would then give
 * compete alike, and X / (1 + X / C) are left.
 */
public record RearingStages(Population population, StageChain chain, int smoltAge) {
  /** The step that comes before {@link LakeRearing}. */
  public LifeProcess productivity() {
    return LifeProcess.at(
        Phase.LAKE_REARING,
        year -> {
          double survival = chain.in(year).productivity();
          population.survive(Stage.FRY, fry -> fry.ageIn(year) < smoltAge ? 1 : survival);
        });
  }

  /** The step that comes after it. As at the lake's capacity, the rest never count as smolts. */
  public LifeProcess crowding() {
    return LifeProcess.at(
        Phase.LAKE_REARING,
        year -> {
          double spared = chain.in(year).spared(population.count(Stage.SMOLT));
          population.lose(Stage.SMOLT, Fate.REMOVED, smolts -> 1 - spared);
        });
  }
}
