package org.redd.experiment.metrics;

import static java.util.Objects.requireNonNull;

import org.redd.population.Body;
import org.redd.population.Fate;
import org.redd.population.Stage;

/** Where and why an agent's life ended, in the order of its journey. */
enum AdultOutcome {
  CAUGHT("Fishery", "caught"),
  DIED_AFTER_RELEASE("Fishery", "died after release"),
  DIED_AT_SEA("Coast", "died"),
  STRAYED("Coast", "strayed to another stock"),
  EATEN("Mouth", "eaten while waiting"),
  KEPT_OUT("Mouth", "too little flow to go up"),
  HEAT_IN_RIVER("River", "heat"),
  DIED_IN_RIVER("River", "other causes"),
  HEAT_IN_LAKE("Lake", "heat"),
  DIED_IN_LAKE("Lake", "other causes"),
  HATCHERY("Hatchery", "broodstock or captive"),
  REMOVED("Removed", "by people, a limit or a real count"),
  UNMATED_FEMALE("Beach", "female that found no male"),
  NO_SITE("Beach", "female that found no site"),
  UNMATED_MALE("Beach", "male that never mated"),
  SPAWNED("Beach", "spawned");

  final String place;
  final String cause;

  AdultOutcome(String place, String cause) {
    this.place = place;
    this.cause = cause;
  }

  static AdultOutcome of(Body adult) {
    Body.End end = requireNonNull(adult.end());
    AdultOutcome unmated = adult.isFemale() ? UNMATED_FEMALE : UNMATED_MALE;
    if (end.stage().habitat() == Stage.Area.HATCHERY && end.fate() != Fate.REMOVED) {
      return HATCHERY;
    } else if (end.fate() == Fate.STRAYED) {
      return STRAYED;
    } else if (end.cause() != null) {
      return switch (end.cause()) {
        case PREDATORS -> EATEN;
        case LOW_FLOW -> KEPT_OUT;
        case HEAT -> end.stage() == Stage.ESCAPEMENT ? HEAT_IN_RIVER : HEAT_IN_LAKE;
        case NO_MATE -> unmated;
        case NO_SITE -> NO_SITE;
      };
    } else if (end.fate() == Fate.DIED_AFTER_RELEASE) {
      return DIED_AFTER_RELEASE;
    } else if (end.fate() != Fate.DIED) {
      return end.fate() == Fate.CAUGHT ? CAUGHT : end.fate() == Fate.SPAWNED ? SPAWNED : REMOVED;
    }
    return switch (end.stage()) {
      case RETURNING -> DIED_AT_SEA;
      case ESCAPEMENT -> DIED_IN_RIVER;
      case HOLDING -> DIED_IN_LAKE;
      default -> unmated;
    };
  }
}
