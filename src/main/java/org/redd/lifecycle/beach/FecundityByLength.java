package org.redd.lifecycle.beach;

import org.jspecify.annotations.Nullable;
import org.redd.random.NormalMean;
import org.redd.scenario.agent.Length;
import org.redd.scenario.stock.Ocean;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.RateValues;

/**
 * A female's eggs go as her length^k (k is assumed). They are scaled by the mean of length^k over
 * the starting lengths, at the ages that the scenario's central rates give, so {@code
 * eggsPerFemale} is still the mean until lengths change.
 */
public final class FecundityByLength {
  private final double exponent;
  private final double referenceMean;

  public FecundityByLength(Length length, Ocean ocean) {
    exponent = length.fecundityExponent();
    double atSea = 1;
    double adults = 0;
    double sum = 0;
    for (int age = ocean.youngestAge(); age <= ocean.oldestAge(); age++) {
      double maturing = atSea * central(ocean.maturity().get(age));
      double mean = length.byAge().getOrDefault(age, 0.0);
      if (maturing > 0) {
        sum += maturing * NormalMean.of(z -> StrictMath.pow(mean + length.sd() * z, exponent));
      }
      adults += maturing;
      atSea = (atSea - maturing) * central(ocean.yearlySurvival());
    }
    referenceMean = sum / adults;
  }

  /** Her eggs over an average female's. */
  public double of(double length) {
    return StrictMath.pow(length, exponent) / referenceMean;
  }

  private static double central(@Nullable Rate rate) {
    return RateValues.central(rate).average().orElse(0);
  }
}
