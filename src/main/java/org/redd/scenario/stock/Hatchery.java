package org.redd.scenario.stock;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.YearsRead;

/** A hatchery that rears the young of broodstock and releases them as fry and smolts. */
public record Hatchery(
    @Key(value = "Mean eggs from a female of the broodstock", range = Range.COUNT)
        Rate eggsPerFemale,
    @Key(
            value = "Survival from egg to unfed fry, by brood year",
            readIn = YearsRead.ALL_BUT_LAST,
            range = Range.PROPORTION)
        Rate eggSurvival,
    @Key(
            value = "The most unfed fry it can feed; the rest are released",
            readIn = YearsRead.SPRINGS,
            range = Range.COUNT)
        Rate fryCapacity,
    @Key(value = "Survival from unfed to fed fry", range = Range.PROPORTION, otherwise = "1")
        Rate feedingSurvival,
    @Key(
            value = "The most smolts it can rear, by the year they are fry",
            range = Range.COUNT,
            otherwise = "0")
        Rate smoltCapacity,
    @Key(
            value = "Survival from fed fry to smolt in the hatchery",
            range = Range.PROPORTION,
            otherwise = "1")
        double rearingSurvival,
    @Key("Survival from release to the outlet, by the year the smolts leave")
        AfterRelease releaseSurvival,
    @Key("Fish reared to maturity in the hatchery") @Nullable Captive captive,
    @Key(
            value = "How it pairs its spawners; either way it uses its males evenly",
            otherwise = "random")
        Crosses crosses) {

  /** The ways to pair a hatchery's spawners. */
  public enum Crosses {
    RANDOM,
    MINIMUM_KINSHIP
  }

  /** Survival in the lake, by the stage at release. */
  public record AfterRelease(
      @Key(
              value = "Survival of released unfed fry to the outlet",
              readIn = YearsRead.SPRINGS,
              range = Range.PROPORTION)
          Rate unfedFry,
      @Key(
              value = "Survival of released fed fry to the outlet",
              readIn = YearsRead.SPRINGS,
              range = Range.PROPORTION)
          Rate fedFry,
      @Key(
              value = "Survival of released smolts to the outlet",
              readIn = YearsRead.SPRINGS,
              range = Range.PROPORTION,
              otherwise = "1")
          Rate smolts) {}

  /** A captive brood. */
  public record Captive(
      Place place,
      @Key(value = "Eggs kept to found a captive brood, by brood year", range = Range.COUNT)
          Rate eggs,
      @Key(value = "Survival from egg to maturity in captivity", range = Range.PROPORTION)
          Rate survival,
      @Key(
              value = "Share of the immature captives that mature at each age",
              readIn = YearsRead.EARLIER_TOO,
              range = Range.PROPORTION)
          Map<Integer, Rate> maturity,
      @Key(value = "Mean eggs from a captive female", range = Range.COUNT) Rate eggsPerFemale,
      @Key(
              value = "Survival of captives' eggs to unfed fry, by brood year",
              range = Range.PROPORTION)
          Rate eggSurvival,
      @Key(
              value = "Whether captives' own eggs make up what the broodstock's leave short",
              otherwise = "false")
          boolean renews) {
    public Captive {
      Ocean.requireAllMature(maturity, place.inside("maturity"));
    }
  }
}
