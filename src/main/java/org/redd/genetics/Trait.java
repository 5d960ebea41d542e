package org.redd.genetics;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.redd.scenario.Genetics;

/**
 * Ford's (2002) domestication trait under the infinitesimal model. The young are selected towards
 * the optimum of the place where they are spawned. Both they and selection are Gaussian, so a
 * family's survival and its survivors' breeding values are known exactly without following eggs.
 */
final class Trait {
  private final Genetics.Domestication model;
  private final ZigguratSampler.NormalizedGaussian normal;
  private final double additive;

  Trait(Genetics.Domestication model, UniformRandomProvider random) {
    this.model = model;
    normal = ZigguratSampler.NormalizedGaussian.of(random);
    additive = model.heritability() * model.variance();
  }

  /** Founders are adapted to the wild. */
  double ofFounder() {
    return model.wildOptimum() + Math.sqrt(additive) * normal.sample();
  }

  /**
   * Relative to a population at its optimum, whose losses the scenario's survivals already hold.
   */
  double survival(Breeder dam, Breeder sire, boolean inHatchery) {
    double width = width(dam, sire);
    double distance = optimum(inHatchery) - midParent(dam, sire);
    return Math.sqrt((model.widthSquared() + model.variance()) / width)
        * StrictMath.exp(-distance * distance / (2 * width));
  }

  double ofSurvivor(Cross family) {
    double mendelian = mendelian(family.dam(), family.sire());
    double pull = mendelian / width(family.dam(), family.sire());
    double middle = midParent(family.dam(), family.sire());
    return middle
        + pull * (optimum(family.inHatchery()) - middle)
        + Math.sqrt(mendelian * (1 - pull)) * normal.sample();
  }

  /** Selection's squared width plus the variance of the trait within a family. */
  private double width(Breeder dam, Breeder sire) {
    return model.widthSquared() + mendelian(dam, sire) + model.variance() - additive;
  }

  private double mendelian(Breeder dam, Breeder sire) {
    return additive / 2 * (1 - (dam.inbreeding() + sire.inbreeding()) / 2);
  }

  private double optimum(boolean inHatchery) {
    return inHatchery ? model.hatcheryOptimum() : model.wildOptimum();
  }

  private static double midParent(Breeder dam, Breeder sire) {
    return (dam.breedingValue() + sire.breedingValue()) / 2;
  }
}
