package org.redd.scenario.stock;

import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;

/** From the last weeks in the lake to the fry's emergence. */
public record Spawning(
    @Key(value = "Where the spawners of the results are counted", otherwise = "beach")
        CountedAt countedAt,
    @Key(
            value = "Share of adults that die in the lake before they spawn",
            range = Range.PROPORTION,
            otherwise = "0")
        Rate preSpawnMortality,
    @Key(value = "Mean eggs a female lays", range = Range.COUNT) @Nullable Rate eggsPerFemale,
    @Key(value = "Share of eggs that are female", range = Range.PROPORTION, otherwise = "0.5")
        double femaleShare,
    @Key(value = "Survival from egg to fry, by brood year", range = Range.PROPORTION)
        @Nullable Rate eggSurvival,
    @Key(
            value = "Fewer spawners than this on the beach count as none",
            range = Range.COUNT,
            otherwise = "0")
        Rate extinctionFloor,
    @Key(value = "How spawners choose among beaches", otherwise = "bestFirst")
        ChoiceRule beachChoice,
    @Key(
            value = "Share of homing fish that go to another beach",
            range = Range.PROPORTION,
            otherwise = "0")
        Rate straying,
    @Key(
            value = "Correlation between beaches in a year's conditions",
            range = Range.PROPORTION,
            otherwise = "1")
        double beachCorrelation,
    @Key(value = "Mate limitation and differences among spawners", otherwise = "{}") Mating mating,
    @Key(
            value =
                "What a hatchery-origin spawner in the wild is worth, beside a natural one; 1 if left out",
            range = Range.PROPORTION)
        @Nullable Double relativeSuccess) {

  /** The relative reproductive success g of hatchery-origin spawners. */
  public double hatcherySuccess() {
    return relativeSuccess == null ? 1 : relativeSuccess;
  }

  /** The ways in which spawners choose a beach. */
  public enum ChoiceRule {
    BEST_FIRST,
    HOMING
  }

  /** The points at which papers count spawners. */
  public enum CountedAt {
    /** Past the fisheries, before any loss on the way to the beach. */
    ESCAPEMENT,
    /** Alive on the beach. */
    BEACH
  }
}
