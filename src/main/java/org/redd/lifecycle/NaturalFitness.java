package org.redd.lifecycle;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.population.BroodTrait;
import org.redd.population.FishGroup;
import org.redd.population.Mothers;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;
import org.redd.scenario.stock.Genetics;
import org.redd.scenario.stock.Stock;

/**
 * What domestication costs fish spawned in the wild, where the loss is spread over life. A brood
 * with fitness W has its egg survival, smolt output and marine survival each multiplied by a power
 * of W, as in salmonMSE. The eggs' loss comes before any crowding, and the smolts' after it.
 */
public record NaturalFitness(double eggPower, double smoltPower, double marinePower) {
  public static NaturalFitness of(Stock stock) {
    Genetics.FitnessLoss loss =
        stock.domestication() == null ? null : stock.domestication().fitnessLoss();
    return loss == null
        ? new NaturalFitness(0, 0, 0)
        : new NaturalFitness(loss.eggs(), loss.smolts(), loss.marine());
  }

  public double onEggs(Mothers mothers) {
    return factor(mothers.trait(), eggPower);
  }

  /** For a curve that gives adults, and so has no smolts and no first year at sea. */
  public double afterEggs(Mothers mothers) {
    return factor(mothers.trait(), smoltPower + marinePower);
  }

  public double atSea(FishGroup fish) {
    return factor(fish.trait(), marinePower);
  }

  /** The loss of smolts, as they leave the lake. */
  public List<LifeProcess> onSmolts(Population population) {
    return smoltPower == 0
        ? List.of()
        : List.of(
            LifeProcess.at(
                Phase.SMOLT_RELEASE,
                year -> population.survive(Stage.SMOLT, fish -> factor(fish.trait(), smoltPower))));
  }

  /** Notes the mean trait of the spawners. Where they have genes, those have the last word. */
  public static void noteTrait(Population population) {
    double sum = 0;
    double fish = 0;
    for (FishGroup group : population.in(Stage.SPAWNER)) {
      if (group.trait() != null) {
        sum += group.count() * group.trait().mean();
        fish += group.count();
      }
    }
    population.ledger().note(Quantity.TRAIT, sum / fish);
  }

  /** Notes the mean fitness of the year's natural brood, over its eggs. */
  public static void noteFitness(Population population, List<Mothers> spawned) {
    double sum = 0;
    double females = 0;
    for (Mothers mothers : spawned) {
      if (mothers.trait() != null) {
        sum += mothers.count() * mothers.trait().fitness();
        females += mothers.count();
      }
    }
    population.ledger().note(Quantity.FITNESS, sum / females);
  }

  private static double factor(@Nullable BroodTrait trait, double power) {
    return trait == null || power == 0 ? 1 : StrictMath.pow(trait.fitness(), power);
  }
}
