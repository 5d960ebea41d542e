package org.redd.scenario;

/** What is counted each year, for years.csv and for metrics. Both sexes unless it says. */
public enum Quantity {
  SPAWNERS("spawners"),
  FEMALE_SPAWNERS("female spawners"),
  WILD_SPAWNERS("wild spawners"),
  UNCLIPPED_SPAWNERS("unclipped spawners"),
  HATCHERY_SPAWNERS("hatchery spawners"),
  NATURAL_ORIGIN_SPAWNERS("wild and unclipped spawners"),
  HATCHERY_SHARE("hatchery share of spawners"),
  RUN("returning adults"),
  CATCH("fish caught"),
  HARVEST_RATE("harvest rate"),
  TARGET_HARVEST_RATE("target harvest rate"),
  ESCAPEMENT("adults past the fisheries"),
  FRY("fry emerged"),
  SMOLTS("smolts entering the sea"),
  HATCHERY_SMOLTS("hatchery smolts"),
  BROODSTOCK("adults taken for broodstock"),
  PREDATORS("adult predators"),
  BEACH_CAPACITY("room for females"),
  OCCUPANCY("share of the beach in use");

  private final String label;
  private final String word = Keys.word(this);

  Quantity(String label) {
    this.label = label;
  }

  /** The quantity in a sentence. */
  public String label() {
    return label;
  }

  /** Whether it runs from 0 to 1, as opposed to counting fish. */
  public boolean isProportion() {
    return this == HARVEST_RATE
        || this == TARGET_HARVEST_RATE
        || this == HATCHERY_SHARE
        || this == OCCUPANCY;
  }

  @Override
  public String toString() {
    return word;
  }
}
