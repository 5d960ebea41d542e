package org.redd.scenario.stock;

import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;

/** Pedigree genetics. Fish whose parents are not simulated are unrelated and not inbred. */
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
          double hatcheryOptimum) {}

  /** Whether genes change who survives, as opposed to being measured only. */
  public boolean affectsSurvival() {
    return lethalEquivalents > 0 || domestication != null;
  }
}
