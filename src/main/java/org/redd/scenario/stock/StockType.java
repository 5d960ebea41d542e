package org.redd.scenario.stock;

import java.util.Locale;

/** A fish's origin. */
public enum StockType {
  /** Born in the wild to a wild or unclipped mother. */
  WILD,
  /** Released from a hatchery. Its adipose fin is clipped, unless the mark rate is under 1. */
  HATCHERY,
  /** Born in the wild to a hatchery mother. */
  UNCLIPPED;

  private final String word = name().toLowerCase(Locale.ROOT);

  /** The type of a fish born in the wild to a mother of this type. */
  public StockType offspring() {
    return this == HATCHERY ? UNCLIPPED : WILD;
  }

  @Override
  public String toString() {
    return word;
  }
}
