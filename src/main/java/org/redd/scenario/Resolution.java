package org.redd.scenario;

import java.util.Locale;

/** What a fish is in a simulation. */
public enum Resolution {
  /** Itself, with an id, parents and a natal beach. */
  INDIVIDUAL,
  /** One of a whole-number count. */
  COHORT,
  /** Part of a real number: only the environment is random. */
  EXPECTED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
