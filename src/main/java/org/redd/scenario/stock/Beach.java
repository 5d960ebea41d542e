package org.redd.scenario.stock;

import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.Scale;
import org.redd.scenario.value.YearSpan;

/** A spawning beach. Its state scales its capacity and its egg survival. */
public record Beach(
    Place place,
    @Key(value = "The most females that can spawn on it in a year", range = Range.COUNT)
        Rate capacity,
    @Key(value = "Its mean egg survival, in place of the stock's", range = Range.PROPORTION)
        @Nullable Rate eggSurvival,
    @Key(
            value = "A factor on its egg survival, or on the recruits from its spawners",
            scale = Scale.FACTOR,
            range = Range.NOT_NEGATIVE,
            otherwise = "1")
        Rate quality,
    @Key(value = "Its state, in the years that \"changes\" leaves out", otherwise = "open")
        State state,
    @Key(value = "Other states, by year or span of years", otherwise = "{}")
        Map<YearSpan, State> changes,
    @Key(
            value = "The share of its capacity left when degraded",
            range = Range.PROPORTION,
            otherwise = "1")
        double degradedCapacity,
    @Key(
            value = "The share of its egg survival left when degraded",
            range = Range.PROPORTION,
            otherwise = "1")
        double degradedQuality,
    @Key(
            value = "A factor on its capacity when restored",
            scale = Scale.MULTIPLE,
            range = Range.NOT_NEGATIVE,
            otherwise = "1")
        double restoredCapacity,
    @Key(
            value = "A factor on its egg survival when restored",
            scale = Scale.MULTIPLE,
            range = Range.NOT_NEGATIVE,
            otherwise = "1")
        double restoredQuality,
    @Key(value = "The cost of keeping it, for `redd habitat`", range = Range.NOT_NEGATIVE)
        @Nullable Double cost,
    @Key(value = "The further cost of restoring it", range = Range.NOT_NEGATIVE)
        @Nullable Double restorationCost) {

  /** The states of a beach. */
  public enum State {
    OPEN,
    DEGRADED,
    RESTORED,
    /** Lost: no fish spawn there. */
    CLOSED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Beach {
    YearSpan.requireDisjoint(changes.keySet(), place.inside("changes"));
    Predicate<State> used = wanted -> state == wanted || changes.containsValue(wanted);
    if (used.test(State.DEGRADED) && degradedCapacity == 1 && degradedQuality == 1) {
      throw place.error(
          "it is degraded, but that changes nothing. Give \"degradedCapacity\" or \"degradedQuality\".");
    }
    if (used.test(State.RESTORED) && restoredCapacity == 1 && restoredQuality == 1) {
      throw place.error(
          "it is restored, but that changes nothing. Give \"restoredCapacity\" or \"restoredQuality\".");
    }
  }

  public State stateIn(int year) {
    for (Map.Entry<YearSpan, State> change : changes.entrySet()) {
      if (change.getKey().contains(year)) {
        return change.getValue();
      }
    }
    return state;
  }

  public double capacityFactor(int year) {
    return switch (stateIn(year)) {
      case OPEN -> 1;
      case DEGRADED -> degradedCapacity;
      case RESTORED -> restoredCapacity;
      case CLOSED -> 0;
    };
  }

  public double qualityFactor(int year) {
    return switch (stateIn(year)) {
      case OPEN, CLOSED -> 1;
      case DEGRADED -> degradedQuality;
      case RESTORED -> restoredQuality;
    };
  }
}
