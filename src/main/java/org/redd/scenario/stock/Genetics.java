package org.redd.scenario.stock;

import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.text.Numbers;

/**
 * Inbreeding and domestication. Fish whose parents are not simulated are unrelated and not inbred.
 */
public record Genetics(
    Place place,
    @Key(
            value = "B: an egg with inbreeding F survives exp(-B F / 2) as well",
            range = Range.LOAD,
            otherwise = "0")
        double lethalEquivalents,
    @Key(
            value = "The share of B that is recessive lethals, which can be purged",
            range = Range.PROPORTION,
            otherwise = "0.5")
        double recessiveLethalShare,
    @Key(
            value =
                "Years in a generation, for effective size; the youngest age of maturity if left out",
            range = Range.AGE)
        @Nullable Integer generationYears,
    @Key(
            value = "The most parents in one spawning whose kinships are kept one by one",
            range = Range.EXACT_PARENTS,
            otherwise = "100")
        int exactUpTo,
    @Key("A heritable trait that the hatchery and the wild select differently")
        @Nullable Domestication domestication) {

  /** Ford's (2002) model. The defaults are those of salmonMSE. */
  public record Domestication(
      @Key(value = "The phenotypic variance of the trait", range = Range.POSITIVE, otherwise = "10")
          double variance,
      @Key(value = "Its heritability", range = Range.PROPORTION, otherwise = "0.5")
          double heritability,
      @Key(
              value = "The squared width of Gaussian selection",
              range = Range.POSITIVE,
              otherwise = "100")
          double widthSquared,
      @Key(value = "The best value in the wild", range = Range.NOT_NEGATIVE, otherwise = "100")
          double wildOptimum,
      @Key(value = "The best value in the hatchery", range = Range.NOT_NEGATIVE, otherwise = "80")
          double hatcheryOptimum,
      @Key(
              value =
                  "The mean of natural-origin fish whose parents are not simulated; wildOptimum if left out",
              range = Range.NOT_NEGATIVE)
          @Nullable Double naturalStart,
      @Key(
              value = "The same of hatchery-origin fish, stocked ones too; wildOptimum if left out",
              range = Range.NOT_NEGATIVE)
          @Nullable Double hatcheryStart,
      @Key("Spreads the loss of fitness over life, as salmonMSE does; all on the eggs if left out")
          @Nullable FitnessLoss fitnessLoss) {

    /** The mean among fish whose parents are not simulated. */
    public double start(StockType type) {
      Double given = type == StockType.HATCHERY ? hatcheryStart : naturalStart;
      return given == null ? wildOptimum : given;
    }
  }

  /** Where a natural brood with fitness W pays for it. */
  public record FitnessLoss(
      Place place,
      @Key(value = "The least that fitness W can be", range = Range.PROPORTION, otherwise = "0.5")
          double floor,
      @Key(value = "The power of W on egg survival", range = Range.PROPORTION, otherwise = "0.5")
          double eggs,
      @Key(value = "The power of W on smolt output", range = Range.PROPORTION, otherwise = "0.4")
          double smolts,
      @Key(value = "The power of W on marine survival", range = Range.PROPORTION, otherwise = "0.1")
          double marine) {

    public FitnessLoss {
      // Forgives thirds written as 0.33.
      if (Math.abs(eggs + smolts + marine - 1) > 0.011) {
        throw place.error(
            "\"eggs\", \"smolts\" and \"marine\" share one loss, but add up to %s. Give all three, adding up to 1."
                .formatted(Numbers.readable(eggs + smolts + marine)));
      }
    }
  }
}
