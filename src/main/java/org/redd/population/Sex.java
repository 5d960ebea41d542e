package org.redd.population;

import java.util.Locale;

/** A fish's sex. */
public enum Sex {
  FEMALE,
  MALE;

  private final String word = name().toLowerCase(Locale.ROOT);

  @Override
  public String toString() {
    return word;
  }
}
