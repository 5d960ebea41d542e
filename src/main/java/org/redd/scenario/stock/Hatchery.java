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
    Place place,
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
        @Nullable Rate fryCapacity,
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
    @Key(
            value = "Survival from release to the outlet, by the year the smolts leave",
            otherwise = "{}")
        AfterRelease releaseSurvival,
    @Key("Fish reared to maturity in the hatchery") @Nullable Captive captive,
    @Key(
            value = "How it pairs its spawners; either way it uses its males evenly",
            otherwise = "random")
        Crosses crosses,
    @Key("The fish to release from each brood, in place of the two capacities; it sets the brood")
        @Nullable Releases releaseTarget) {

  public Hatchery {
    if ((fryCapacity == null) == (releaseTarget == null)
        || (releaseTarget != null && !isZero(smoltCapacity))) {
      throw place.error(
          "give either \"fryCapacity\", with any \"smoltCapacity\", or a \"releaseTarget\".");
    }
    if (releaseSurvival.unfedFry() == null
        && (releaseTarget == null || !isZero(releaseTarget.unfedFry()))) {
      throw place.error("it releases unfed fry. Give their survival, as releaseSurvival.unfedFry.");
    }
    if (releaseSurvival.fedFry() == null
        && (releaseTarget == null || !isZero(releaseTarget.fedFry()))) {
      throw place.error("it releases fed fry. Give their survival, as releaseSurvival.fedFry.");
    }
    if (releaseTarget != null) {
      boolean rears = !isZero(releaseTarget.smolts());
      boolean feeds = rears || !isZero(releaseTarget.fedFry());
      boolean hatches = feeds || !isZero(releaseTarget.unfedFry());
      if ((rears && rearingSurvival == 0)
          || (feeds && isZero(feedingSurvival))
          || (hatches && (isZero(eggSurvival) || isZero(eggsPerFemale)))) {
        throw place.error(
            "no brood can meet the \"releaseTarget\", as the eggs or a survival are 0. Raise that.");
      }
    }
  }

  private static boolean isZero(Rate rate) {
    return rate instanceof Rate.Constant constant && constant.value() == 0;
  }

  /** Numbers to release. When fry are short, smolts come first and unfed fry last. */
  public record Releases(
      @Key(value = "Unfed fry to release, by brood year", range = Range.COUNT, otherwise = "0")
          Rate unfedFry,
      @Key(value = "Fed fry to release, by brood year", range = Range.COUNT, otherwise = "0")
          Rate fedFry,
      @Key(value = "Smolts to release, by brood year", range = Range.COUNT, otherwise = "0")
          Rate smolts) {}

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
          @Nullable Rate unfedFry,
      @Key(
              value = "Survival of released fed fry to the outlet",
              readIn = YearsRead.SPRINGS,
              range = Range.PROPORTION)
          @Nullable Rate fedFry,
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
