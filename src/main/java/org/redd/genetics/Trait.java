package org.redd.genetics;

import org.apache.commons.rng.UniformRandomProvider;
import org.redd.random.Streams;

/**
 * A quantitative trait under the infinitesimal model. A fish's phenotype is its breeding value plus
 * a normal deviation that is not inherited. Breeding values are on the trait's own scale, so the
 * founders' are centred on its mean and not on 0.
 *
 * @param mean among founders
 * @param variance of the phenotype among founders, V_P
 * @param heritability the additive share of that variance, V_A / V_P
 */
public record Trait(double mean, double variance, double heritability) {
  /** The normal distribution of the breeding values of some fish. */
  public record BreedingValues(double mean, double variance) {
    public double draw(UniformRandomProvider random) {
      return normal(mean, variance, random);
    }
  }

  /** Of fish whose parents are not simulated. */
  public BreedingValues founders() {
    return founders(mean);
  }

  /** The same, of fish from a brood with another mean. */
  BreedingValues founders(double broodMean) {
    return new BreedingValues(broodMean, additiveVariance());
  }

  /** Of a couple's young: the mid-parent, with segregation variance V_A / 2 × (1 - mean F). */
  public BreedingValues family(
      double damValue, double sireValue, double damInbreeding, double sireInbreeding) {
    return new BreedingValues(
        (damValue + sireValue) / 2,
        additiveVariance() / 2 * (1 - (damInbreeding + sireInbreeding) / 2));
  }

  /** Draws what a fish with this breeding value shows. */
  public double phenotype(double breedingValue, UniformRandomProvider random) {
    return normal(breedingValue, environmentalVariance(), random);
  }

  double environmentalVariance() {
    return (1 - heritability) * variance;
  }

  private double additiveVariance() {
    return heritability * variance;
  }

  private static double normal(double mean, double variance, UniformRandomProvider random) {
    return mean + Math.sqrt(variance) * Streams.normal(random);
  }
}
