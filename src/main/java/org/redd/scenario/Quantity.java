package org.redd.scenario;

/** What is counted each year, for years.csv and for metrics. Both sexes unless it says. */
public enum Quantity {
  SPAWNERS("spawners"),
  FEMALE_SPAWNERS("female spawners"),
  WILD_SPAWNERS("wild spawners"),
  UNCLIPPED_SPAWNERS("unclipped spawners"),
  HATCHERY_SPAWNERS("hatchery spawners"),
  NATURAL_ORIGIN_SPAWNERS("wild and unclipped spawners"),
  RUN("returning adults"),
  CATCH("fish caught"),
  HARVEST_RATE("harvest rate"),
  ESCAPEMENT("adults past the fisheries"),
  FRY("fry emerged"),
  SMOLTS("smolts");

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
    return this == HARVEST_RATE;
  }

  @Override
  public String toString() {
    return word;
  }
}
