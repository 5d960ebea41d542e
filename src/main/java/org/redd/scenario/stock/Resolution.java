package org.redd.scenario.stock;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.redd.text.BadInputException;
import org.redd.text.Spelling;

/** What a fish is in a simulation. */
public enum Resolution {
  /** Itself, with an id, parents and a natal beach. */
  INDIVIDUAL,
  /** One of a whole-number count. */
  COHORT,
  /** Part of a real number: only the environment is random. */
  EXPECTED,
  /** An individual that, once mature, is an object on the schedule, with its own days and body. */
  AGENT;

  /** Whether its fish have ids and parents. */
  public boolean hasIndividuals() {
    return this == INDIVIDUAL || this == AGENT;
  }

  /** The resolution of a name, in any letter case. */
  public static Resolution named(String typed) {
    List<String> words = Stream.of(values()).map(Resolution::toString).toList();
    if (!words.contains(typed.toLowerCase(Locale.ROOT))) {
      throw new BadInputException(
          "there is no resolution \"" + typed + "\". " + Spelling.hint(typed, words));
    }
    return valueOf(typed.toUpperCase(Locale.ROOT));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
