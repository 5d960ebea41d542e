package org.redd.scenario;

import java.util.List;
import org.redd.scenario.value.Keys;
import org.redd.status.Status;

/** What is counted each year, for years.csv and for metrics. Both sexes unless it says. */
public enum Quantity {
  SPAWNERS("spawners", Kind.COUNT),
  FEMALE_SPAWNERS("female spawners", Kind.COUNT),
  WILD_SPAWNERS("wild spawners", Kind.COUNT),
  UNCLIPPED_SPAWNERS("unclipped spawners", Kind.COUNT),
  HATCHERY_SPAWNERS("hatchery spawners", Kind.COUNT),
  NATURAL_ORIGIN_SPAWNERS("wild and unclipped spawners", Kind.COUNT),
  RUN("returning adults", Kind.COUNT),
  CATCH("fish caught", Kind.COUNT),
  OCEAN_CATCH("fish caught in the ocean", Kind.COUNT),
  TERMINAL_CATCH("fish caught in the river", Kind.COUNT),
  HARVEST_RATE("harvest rate", Kind.PROPORTION),
  TARGET_HARVEST_RATE("target harvest rate", Kind.PROPORTION),
  ESCAPEMENT("adults past the fisheries", Kind.COUNT),
  FRY("fry emerged", Kind.COUNT),
  SMOLTS("smolts entering the sea", Kind.COUNT),
  FISH_ALIVE("fish of any age", Kind.COUNT),
  HATCHERY_SMOLTS("hatchery smolts", Kind.COUNT),
  HATCHERY_RECRUITS("hatchery fish surviving their first year at sea", Kind.COUNT),
  BROODSTOCK("adults taken for broodstock", Kind.COUNT),
  CAPTIVE_SPAWNERS("mature captive fish", Kind.COUNT),
  P_HOS("hatchery share of spawners (pHOS)", Kind.PROPORTION),
  EFFECTIVE_P_HOS(
      "hatchery share of spawners, weighted by success (effective pHOS)", Kind.PROPORTION),
  P_NOB("natural-origin share of hatchery parents (pNOB)", Kind.PROPORTION),
  PNI("proportionate natural influence (PNI)", Kind.PROPORTION),
  MARKED_SPAWNERS("marked fish on the spawning grounds", Kind.COUNT),
  APPARENT_P_HOS("marked share of spawners (apparent pHOS)", Kind.PROPORTION),
  RELEASES("fry and smolts released from the hatchery", Kind.COUNT),
  WEIR_REMOVALS("marked adults removed at the weir", Kind.COUNT),
  HATCHERY_SURPLUS("adults back at the hatchery and not spawned", Kind.COUNT),
  RELEASE_TARGET_MISSED("chance of too few fry for the release target", Kind.PROPORTION),
  PNOB_TARGET_MISSED("chance of too few unmarked adults for the pNOB target", Kind.PROPORTION),
  PREDATORS("adult predators", Kind.COUNT),
  BEACH_CAPACITY("room for females", Kind.COUNT),
  OCCUPANCY("share of the beach in use", Kind.PROPORTION),
  RELEASE_DEATHS("fish that die after release", Kind.COUNT),
  IMMATURE_CATCH("immature fish caught", Kind.COUNT),
  ADULT_EQUIVALENTS_KILLED("adult equivalents killed at sea", Kind.COUNT),
  EXPLOITATION_RATE("exploitation rate in adult equivalents", Kind.PROPORTION),
  HARVEST_TARGET_MISSED("chance that a selective fishery cannot reach its rate", Kind.PROPORTION),
  STRAYS_IN("adults that stray in", Kind.COUNT),
  STRAYS_OUT("adults that stray out", Kind.COUNT),
  STATUS_RED("chance of red status", Kind.PROPORTION),
  STATUS_AMBER("chance of amber status", Kind.PROPORTION),
  STATUS_GREEN("chance of green status", Kind.PROPORTION),
  COUNTED_SPAWNERS("counted spawners", Kind.COUNT),
  COUNTED_CATCH("counted catch", Kind.COUNT),
  COUNTED_GENERATION_MEAN("generation mean of the counts", Kind.MEAN),
  ESTIMATED_LOWER("estimated lower benchmark", Kind.MEAN),
  ESTIMATED_UPPER("estimated upper benchmark", Kind.MEAN),
  BELIEVED_RED("chance of being believed red", Kind.PROPORTION),
  BELIEVED_AMBER("chance of being believed amber", Kind.PROPORTION),
  BELIEVED_GREEN("chance of being believed green", Kind.PROPORTION),
  STATUS_TOO_HOPEFUL("chance of too hopeful a status", Kind.PROPORTION),
  STATUS_TOO_GLOOMY("chance of too gloomy a status", Kind.PROPORTION),
  STATUS_UNKNOWN("chance of too few counts for a status", Kind.PROPORTION),
  TRIGGER_TOO_HOPEFUL("chance of being wrongly believed above a trigger", Kind.PROPORTION),
  TRIGGER_TOO_GLOOMY("chance of being wrongly believed below a trigger", Kind.PROPORTION),
  TRIGGER_UNKNOWN("chance of too few counts for a trigger", Kind.PROPORTION),
  BREEDERS("fish that spawn, in the wild or the hatchery", Kind.COUNT),
  INBREEDING("inbreeding coefficient F", Kind.MEAN),
  HETEROZYGOSITY("heterozygosity kept", Kind.PROPORTION),
  FOUNDER_ALLELES("founder alleles kept at a locus", Kind.COUNT),
  LETHAL_ALLELES("recessive lethal alleles in a spawner", Kind.MEAN),
  EFFECTIVE_BREEDERS("effective number of breeders (Nb)", Kind.COUNT),
  EFFECTIVE_SIZE("effective population size (Ne)", Kind.COUNT),
  TRAIT("domestication trait", Kind.MEAN),
  FITNESS("fitness of the natural brood", Kind.MEAN),
  RUN_DAY("day of the run at the fishery", Kind.MEAN),
  SPAWNING_DAY("day of spawning", Kind.MEAN),
  EMERGENCE_DAY("day on which redds emerge", Kind.MEAN),
  LENGTH("length of adults (mm)", Kind.MEAN),
  SMOLT_MASS("mass of wild-born smolts (g)", Kind.MEAN),
  DAYS_WAITED("days waited at the mouth", Kind.MEAN),
  RIVER_TEMPERATURE("river temperature met by adults (°C)", Kind.MEAN),
  DEGREE_DAYS("degree-days on reaching the beach", Kind.MEAN),
  DIED_WAITING("adults that die at the mouth", Kind.COUNT),
  DIED_OF_HEAT("adults that die of heat", Kind.COUNT),
  UNMATED_SHARE("share of females on the beach that find no male", Kind.PROPORTION),
  SITELESS_SHARE("share of females on the beach that find no site", Kind.PROPORTION),
  REDDS("redds dug", Kind.COUNT),
  REDDS_LOST_SHARE("share of redds dug up", Kind.PROPORTION);

  /** Every quantity, in order. */
  public static final List<Quantity> ALL = List.of(values());

  private enum Kind {
    COUNT,
    PROPORTION,
    MEAN
  }

  private final String label;
  private final Kind kind;

  Quantity(String label, Kind kind) {
    this.label = label;
    this.kind = kind;
  }

  /** The quantity that is 1 in a year of this true status, and 0 in others. */
  public static Quantity of(Status zone) {
    return switch (zone) {
      case RED -> STATUS_RED;
      case AMBER -> STATUS_AMBER;
      case GREEN -> STATUS_GREEN;
      case NONE -> throw new IllegalArgumentException("none is not a zone");
    };
  }

  /** Whether only a stock with a {@code status} key has it. */
  public boolean isStatus() {
    return this == STATUS_RED || this == STATUS_AMBER || this == STATUS_GREEN;
  }

  /** The quantity in a sentence. */
  public String label() {
    return label;
  }

  /** Whether it adds up over stocks. */
  public boolean isCount() {
    return kind == Kind.COUNT;
  }

  /** Whether it runs from 0 to 1 and reads best as a percentage. */
  public boolean isProportion() {
    return kind == Kind.PROPORTION;
  }

  /** Whether it is a day of the year. */
  public boolean isDay() {
    return this == RUN_DAY || this == SPAWNING_DAY || this == EMERGENCE_DAY;
  }

  /** Whether only a stock with monitoring has it. */
  public boolean needsMonitoring() {
    return compareTo(COUNTED_SPAWNERS) >= 0 && compareTo(TRIGGER_UNKNOWN) <= 0;
  }

  /** Whether only a stock with genetics has it. */
  public boolean isGenetic() {
    return compareTo(BREEDERS) >= 0 && !needsAgents();
  }

  /** Whether it is genetic, and counts of fish cannot give it. */
  public boolean needsPedigree() {
    return isGenetic() && this != TRAIT && this != FITNESS;
  }

  /** Whether only a stock at the agent resolution has it. */
  public boolean needsAgents() {
    return compareTo(RUN_DAY) >= 0;
  }

  @Override
  public String toString() {
    return Keys.word(this);
  }
}
