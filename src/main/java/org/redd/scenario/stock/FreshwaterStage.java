package org.redd.scenario.stock;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.agent.Mechanisms;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Keys;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.Scale;
import org.redd.scenario.value.YearsRead;

/** A stretch of life in fresh water, which N fish survive at p / (1 + p N / c). */
public record FreshwaterStage(
    Place place,
    @Key("The fish that pass through it; stages of the same fish follow in the order written")
        Period of,
    @Key(
            value = "Survival through the stage when fish are few",
            readIn = YearsRead.EARLIER_TOO,
            range = Range.PROPORTION,
            otherwise = "1")
        Rate productivity,
    @Key(
            value = "The most fish that can come out of the stage alive; no limit if left out",
            readIn = YearsRead.EARLIER_TOO,
            range = Range.COUNT)
        @Nullable Rate capacity,
    @Key(
            value = "For fry, their age in the year whose rates they meet; else lake.smoltAge",
            range = Range.AGE)
        @Nullable Integer age,
    @Key(
            value =
                "A factor on productivity from the first reported year on, up to a survival of 1",
            scale = Scale.FACTOR,
            range = Range.NOT_NEGATIVE,
            otherwise = "1")
        double productivityFactor,
    @Key(
            value = "A factor on capacity from the first reported year on",
            scale = Scale.FACTOR,
            range = Range.NOT_NEGATIVE,
            otherwise = "1")
        double capacityFactor) {

  /** The parts of life in fresh water, in the order in which a brood meets them. */
  public enum Period {
    /** Holding and spawning. */
    ADULTS,
    /** Incubation. */
    EGGS,
    /** Rearing, until they are smolts. */
    FRY,
    /** The way down to the sea. */
    SMOLTS
  }

  public FreshwaterStage {
    if (age != null && of != Period.FRY) {
      throw place.inside("age").error("only a stage of fry has an age. Remove it.");
    }
    if (capacity == null && capacityFactor != 1) {
      throw place.error("\"capacityFactor\" has no \"capacity\" to multiply. Give one.");
    }
  }

  /** The years from that of its rates to the one in which the life cycle takes its losses. */
  public int lag(Lake lake) {
    return of == Period.EGGS ? 1 : age == null ? 0 : lake.smoltAge() - age;
  }

  /** Refuses a stage that the stock's fish never meet, or whose losses are counted elsewhere. */
  static void check(
      Map<String, FreshwaterStage> stages,
      Lake lake,
      @Nullable Recruitment curve,
      Mechanisms agents) {
    for (FreshwaterStage stage : stages.values()) {
      if (stage.lag(lake) < 0) {
        throw stage
            .place
            .inside("age")
            .error(
                "the fish go to sea at age %s. Give that age or less.".formatted(lake.smoltAge()));
      }
      if (curve != null && stage.isWithin(curve)) {
        throw stage.place.error(
            "the recruitment curve gives %s, so it already holds the losses of %s. Remove the stage, or replace the curve with spawning.eggsPerFemale and spawning.eggSurvival."
                .formatted(Keys.word(curve.gives()), Keys.word(stage.of)));
      }
      if (stage.of == Period.EGGS && stage.capacity != null && agents.names().contains("redds")) {
        throw stage
            .place
            .inside("capacity")
            .error("agents.redds already holds the competition for gravel. Remove one of the two.");
      }
    }
  }

  private boolean isWithin(Recruitment curve) {
    return switch (of) {
      case ADULTS -> false;
      case EGGS -> true;
      case FRY -> curve.gives() != Recruitment.Gives.FRY;
      case SMOLTS -> curve.gives() == Recruitment.Gives.ADULTS;
    };
  }
}
