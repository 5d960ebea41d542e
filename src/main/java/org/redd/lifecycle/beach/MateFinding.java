package org.redd.lifecycle.beach;

import java.util.List;
import java.util.function.Predicate;
import org.redd.lifecycle.NaturalFitness;
import org.redd.population.Fate;
import org.redd.population.FishGroup;
import org.redd.population.Mothers;
import org.redd.population.Pairing;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.stock.Mating;
import org.redd.scenario.stock.Stock;

/**
 * Mate limitation. On a beach with M males a female finds one with probability M/(M + h), and no
 * male serves more than a set number. Females left without one die unspawned.
 */
final class MateFinding {
  private final Population population;
  private final Mating mating;
  private final Pairing pairing;
  private final int beaches;
  private final boolean hasTrait;

  MateFinding(Population population, Stock stock) {
    this.population = population;
    mating = stock.spawning().mating();
    pairing = Pairing.natural(stock.spawning());
    hasTrait = stock.domestication() != null;
    beaches = stock.beaches().size();
  }

  /** Leaves only the females that have a mate, and spawns them. */
  List<Mothers> spawn(int year) {
    if (!hasTrait) {
      return mate(year);
    }
    NaturalFitness.noteTrait(population);
    List<Mothers> mothers = mate(year);
    NaturalFitness.noteFitness(population, mothers);
    return mothers;
  }

  private List<Mothers> mate(int year) {
    if (population.mechanisms().mates() != null) {
      // Each has already met her mate, or died without one: see MateEncounters.
      return population.reproduction().mothersOfRedds(year, pairing);
    }
    boolean limited = mating.malesForHalf() > 0 || mating.femalesPerMale() != null;
    for (int beach = FishGroup.NO_BEACH; limited && beach < beaches; beach++) {
      limit(beach);
    }
    return population.reproduction().spawn(Stage.SPAWNER, year, pairing);
  }

  private void limit(int beach) {
    Predicate<FishGroup> females = fish -> fish.beach() == beach && fish.isFemale();
    double males =
        population.count(Stage.SPAWNER, fish -> fish.beach() == beach && !fish.isFemale());
    if (males > 0) {
      population.survive(
          Stage.SPAWNER, fish -> females.test(fish) ? males / (males + mating.malesForHalf()) : 1);
    }
    if (mating.femalesPerMale() != null) {
      population
          .pick(
              Stage.SPAWNER,
              females,
              population.count(Stage.SPAWNER, females) - males * mating.femalesPerMale())
          .lose(Fate.DIED);
    }
  }
}
