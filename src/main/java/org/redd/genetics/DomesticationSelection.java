package org.redd.genetics;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.redd.genetics.Trait.BreedingValues;
import org.redd.population.BroodTrait;
import org.redd.population.Heredity.Origin;
import org.redd.scenario.stock.Genetics;
import org.redd.scenario.stock.StockType;

/**
 * Ford's (2002) Gaussian selection on a {@link Trait}: an egg with phenotype z survives as exp(-(z
 * - optimum)² / 2ω²), with the optimum of the place where it is spawned. A family is Gaussian too,
 * so its survival and its survivors' breeding values are known exactly without following eggs.
 */
final class DomesticationSelection {
  private final Genetics.Domestication model;
  private final Trait trait;

  DomesticationSelection(Genetics.Domestication model) {
    this.model = model;
    trait = new Trait(model.start(StockType.WILD), model.variance(), model.heritability());
  }

  /**
   * The breeding values of some fish, each of which has survived selection. Those with no parents'
   * values to inherit are drawn about the mean of their brood.
   */
  double[] inherit(@Nullable Family[] bornTo, List<Origin> origins, UniformRandomProvider random) {
    double[] values = new double[bornTo.length];
    int fish = 0;
    for (Origin origin : origins) {
      BroodTrait brood = origin.trait();
      BreedingValues founders = trait.founders(brood == null ? trait.mean() : brood.mean());
      for (int end = fish + origin.count(); fish < end; fish++) {
        Family family = bornTo[fish];
        DomesticationSelection atBirth =
            family == null ? null : family.spawning().pool.domestication();
        values[fish] =
            (family != null && atBirth != null ? atBirth.survivors(family) : founders).draw(random);
      }
    }
    return values;
  }

  /** Weighs the survival of each couple's young by how well they suit the place. */
  void select(Crosses spawning, List<Origin> females) {
    double eggs = 0;
    double spared = 0;
    double values = 0;
    int female = 0;
    for (Origin origin : females) {
      for (int end = female + origin.count(); female < end; female++) {
        if (spawning.hasMate(female)) {
          Family family = spawning.family(female);
          double survival = survival(family);
          spawning.survival[female] *= survival;
          eggs += origin.success();
          spared += origin.success() * survival;
          values += origin.success() * survival * survivors(family).mean();
        }
      }
    }
    if (spared == 0) {
      return;
    }
    spawning.trait =
        new MeanSelection(model).brood(values / spared, spared / eggs, spawning.inHatchery);
    // In a hatchery, or where the brood pays later, the trait only decides who survives.
    if (spawning.inHatchery || model.fitnessLoss() != null) {
      for (int couple = 0; couple < spawning.survival.length; couple++) {
        spawning.survival[couple] /= spared / eggs;
      }
    }
  }

  /**
   * A family's mean survival. It is relative to a population at its optimum, whose losses the
   * scenario's survivals already hold.
   */
  private double survival(Family family) {
    BreedingValues eggs = eggs(family);
    double distance = optimum(family) - eggs.mean();
    return Math.sqrt((model.widthSquared() + trait.variance()) / spread(eggs))
        * StrictMath.exp(-distance * distance / (2 * spread(eggs)));
  }

  private BreedingValues survivors(Family family) {
    BreedingValues eggs = eggs(family);
    double response = eggs.variance() / spread(eggs);
    return new BreedingValues(
        eggs.mean() + response * (optimum(family) - eggs.mean()), eggs.variance() * (1 - response));
  }

  private BreedingValues eggs(Family family) {
    double[] values = family.parents().breedingValues();
    double[] inbreeding = family.parents().inbreeding();
    return trait.family(
        values[family.dam()],
        values[family.sire()],
        inbreeding[family.dam()],
        inbreeding[family.sire()]);
  }

  /** ω² plus the phenotypic variance within a family. */
  private double spread(BreedingValues eggs) {
    return model.widthSquared() + eggs.variance() + trait.environmentalVariance();
  }

  private double optimum(Family family) {
    return family.spawning().inHatchery ? model.hatcheryOptimum() : model.wildOptimum();
  }
}
