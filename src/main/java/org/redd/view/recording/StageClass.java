package org.redd.view.recording;

import org.redd.population.Stage;

/** Stages that are counted together and drawn at one scale. */
public enum StageClass {
  EGGS("Eggs", 0, 0),
  JUVENILES("Young in the lake", 12, 220),
  SMOLTS("Smolts leaving", 14, 160),
  AT_SEA("At sea", 14, 160),
  RETURNING("Adults returning", 27, 160),
  SPAWNERS("On the beaches", 27, 160),
  HATCHERY_YOUNG("Hatchery young", 15, 50),
  HATCHERY_BROOD("Hatchery brood", 24, 16);

  /** However large the trial's peak, a group keeps this share of its most symbols, if it can. */
  private static final double FEWEST_DRAWN = 0.1;

  private final String label;
  private final int length;
  private final int mostDrawn;

  StageClass(String label, int length, int mostDrawn) {
    this.label = label;
    this.length = length;
    this.mostDrawn = mostDrawn;
  }

  public static StageClass of(Stage stage) {
    if (stage.isEgg()) {
      return EGGS;
    }
    return switch (stage.habitat()) {
      case BEACH -> SPAWNERS;
      case LAKE ->
          stage == Stage.HOLDING ? RETURNING : stage == Stage.RELEASED_SMOLT ? SMOLTS : JUVENILES;
      case OUTLET -> stage == Stage.SMOLT ? SMOLTS : RETURNING;
      case OCEAN -> AT_SEA;
      case FISHERY -> RETURNING;
      case HATCHERY ->
          stage == Stage.HATCHERY_FRY || stage == Stage.HATCHERY_SMOLT
              ? HATCHERY_YOUNG
              : HATCHERY_BROOD;
    };
  }

  String label() {
    return label;
  }

  /** The length of a symbol in pixels. */
  int length() {
    return length;
  }

  /** Whether these are the adults between the sea and the gravel. */
  boolean isOnItsWay() {
    return this == RETURNING || this == SPAWNERS;
  }

  boolean isDrawn() {
    return mostDrawn > 0;
  }

  /**
   * One fish in how many is drawn: a power of two. It is set by the trial's peak, so that more
   * symbols mean more fish, and is lowered only where the group would all but vanish.
   */
  long oneIn(double fish, double peak) {
    long n = 1;
    while (peak / n > mostDrawn && fish / (2 * n) >= FEWEST_DRAWN * mostDrawn) {
      n *= 2;
    }
    return n;
  }
}
