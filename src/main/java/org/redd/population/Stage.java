package org.redd.population;

import java.util.List;
import java.util.Locale;

/** The stages of life, in order. Each has its own cause of loss, so the ledger tells them apart. */
public enum Stage {
  EGG("Eggs in the gravel", Area.BEACH, ""),
  FRY("Fry in the lake", Area.LAKE, "emerged"),
  /** Juveniles from a curve that gives smolts: it has already allowed for their deaths. */
  PRESMOLT("Juveniles from the curve", Area.LAKE, "recruited"),
  HATCHERY_EGG("Eggs from broodstock", Area.HATCHERY, ""),
  CAPTIVE_EGG("Eggs from captive brood", Area.HATCHERY, ""),
  HATCHERY_FRY("Fry in the hatchery", Area.HATCHERY, "hatched"),
  HATCHERY_SMOLT("Fry kept to be smolts", Area.HATCHERY, "kept_to_smolt"),
  CAPTIVE("Captive brood", Area.HATCHERY, "kept_captive"),
  UNFED_FRY("Released unfed fry in the lake", Area.LAKE, "released_unfed"),
  FED_FRY("Released fed fry in the lake", Area.LAKE, "released_fed"),
  STOCKED_FRY("Stocked fry in the lake", Area.LAKE, "released"),
  RELEASED_SMOLT("Released smolts", Area.LAKE, "released_as_smolt"),
  SMOLT("Smolts in the outlet", Area.OUTLET, "smolted"),
  POST_SMOLT("First year at sea", Area.OCEAN, "entered_sea"),
  OCEAN("Later years at sea", Area.OCEAN, "survived_first_winter"),
  RETURNING("Adults in the fisheries", Area.FISHERY, "matured"),
  ESCAPEMENT("Adults in the outlet", Area.OUTLET, "escaped"),
  HOLDING("Adults in the lake", Area.LAKE, "entered_lake"),
  SPAWNER("Spawners on the beach", Area.BEACH, "reached_beach"),
  BROODSTOCK("Broodstock", Area.HATCHERY, "taken_for_broodstock"),
  CAPTIVE_SPAWNER("Mature captive brood", Area.HATCHERY, "matured");

  /** Every stage, in order. */
  public static final List<Stage> ALL = List.of(values());

  /** The stages that rear in the lake. */
  public static final List<Stage> REARING = List.of(FRY, PRESMOLT, UNFED_FRY, FED_FRY, STOCKED_FRY);

  /** Where fish are. */
  public enum Area {
    BEACH,
    LAKE,
    OUTLET,
    OCEAN,
    FISHERY,
    HATCHERY;

    private final String word = name().toLowerCase(Locale.ROOT);

    @Override
    public String toString() {
      return word;
    }
  }

  private final String label;
  private final Area habitat;
  private final String arrival;
  private final String word = name().toLowerCase(Locale.ROOT);

  Stage(String label, Area habitat, String arrival) {
    this.label = label;
    this.habitat = habitat;
    this.arrival = arrival;
  }

  public String label() {
    return label;
  }

  public Area habitat() {
    return habitat;
  }

  /** The event of reaching this stage, in a life history. */
  public String arrival() {
    return arrival;
  }

  public boolean isAdult() {
    return compareTo(RETURNING) >= 0;
  }

  /** Whether its fish spawn and die, which is no loss. */
  public boolean isLast() {
    return compareTo(SPAWNER) >= 0;
  }

  /** Life histories start at hatching: eggs are in the ledger alone. */
  public boolean isEgg() {
    return arrival.isEmpty();
  }

  @Override
  public String toString() {
    return word;
  }
}
