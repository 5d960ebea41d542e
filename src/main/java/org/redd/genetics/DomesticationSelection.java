package org.redd.genetics;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.redd.genetics.Trait.BreedingValues;
import org.redd.scenario.stock.Genetics;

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
    // Founders suit the wild.
    trait = new Trait(model.wildOptimum(), model.variance(), model.heritability());
  }

  /** The breeding values of some fish, each of which has survived selection. */
  double[] inherit(@Nullable Family[] bornTo, UniformRandomProvider random) {
    double[] values = new double[bornTo.length];
    for (int fish = 0; fish < values.length; fish++) {
      Family family = bornTo[fish];
      values[fish] = (family == null ? trait.founders() : survivors(family)).draw(random);
    }
    return values;
  }

  /** Weighs the survival of each couple's young by how well they suit the place. */
  void select(Crosses spawning) {
    int couples = 0;
    double sum = 0;
    for (int female = 0; female < spawning.survival.length; female++) {
      if (spawning.hasMate(female)) {
        double survival = survival(spawning.family(female));
        spawning.survival[female] *= survival;
        sum += survival;
        couples++;
      }
    }
    // People keep a hatchery's survival up, so there the trait only decides who survives.
    if (spawning.inHatchery && sum > 0) {
      for (int female = 0; female < spawning.survival.length; female++) {
        spawning.survival[female] /= sum / couples;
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
