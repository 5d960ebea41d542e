package org.redd.genetics;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.redd.scenario.stock.Genetics;

/**
 * Ford's (2002) domestication trait under the infinitesimal model. The young are selected towards
 * the optimum of the place where they are spawned. Both they and selection are Gaussian, so a
 * family's survival and its survivors' breeding values are known exactly without following eggs.
 */
final class Trait {
  private final Genetics.Domestication model;
  private final Pedigree pedigree;
  private final double additive;

  /** By place. */
  private double[] breedingValue = new double[0];

  /** Of a couple: the mean and SD of the breeding values of their young that survive. */
  private double[] youngMean = new double[0];

  private double[] youngSd = new double[0];

  Trait(Genetics.Domestication model, Pedigree pedigree) {
    this.model = model;
    this.pedigree = pedigree;
    additive = model.heritability() * model.variance();
  }

  /** Gives some spawners their breeding values, and returns the sum. Founders suit the wild. */
  double drop(Breeders breeders, UniformRandomProvider random) {
    if (breedingValue.length < pedigree.capacity()) {
      breedingValue = Arrays.copyOf(breedingValue, pedigree.capacity());
      youngMean = Arrays.copyOf(youngMean, pedigree.capacity());
      youngSd = Arrays.copyOf(youngSd, pedigree.capacity());
      youngMean[Pedigree.UNKNOWN] = model.wildOptimum();
      youngSd[Pedigree.UNKNOWN] = Math.sqrt(additive);
    }
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    double sum = 0;
    for (int fish = breeders.places.from(); fish < breeders.places.to(); fish++) {
      int dam = pedigree.dam[fish];
      breedingValue[fish] = youngMean[dam] + youngSd[dam] * normal.sample();
      sum += breedingValue[fish];
    }
    return sum;
  }

  /**
   * Selects each couple's young. Survival is relative to a population at its optimum, whose losses
   * the scenario's survivals already hold.
   */
  void select(Breeders breeders) {
    double optimum = breeders.inHatchery ? model.hatcheryOptimum() : model.wildOptimum();
    int first = breeders.places.from();
    double[] survivals = new double[breeders.firstMale - first];
    double sum = 0;
    for (int dam = first; dam < breeders.firstMale; dam++) {
      int sire = pedigree.mate[dam];
      double mendelian =
          additive / 2 * (1 - (pedigree.inbreeding[dam] + pedigree.inbreeding[sire]) / 2);
      // 1 over selection's squared width plus the variance of the trait within the family.
      double narrowness = 1 / (model.widthSquared() + mendelian + model.variance() - additive);
      double midParent = (breedingValue[dam] + breedingValue[sire]) / 2;
      double distance = optimum - midParent;
      double pull = mendelian * narrowness;
      youngMean[dam] = midParent + pull * distance;
      youngSd[dam] = Math.sqrt(mendelian * (1 - pull));
      survivals[dam - first] =
          Math.sqrt((model.widthSquared() + model.variance()) * narrowness)
              * StrictMath.exp(-distance * distance * narrowness / 2);
      sum += survivals[dam - first];
    }
    // People keep a hatchery's survival up, so there the trait only decides who survives.
    double scale = breeders.inHatchery && sum > 0 ? sum / survivals.length : 1;
    for (int couple = 0; couple < survivals.length; couple++) {
      pedigree.survival[first + couple] *= survivals[couple] / scale;
    }
  }
}
