package org.redd.fit;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import java.util.stream.Stream;

/** The priors of the Ricker and Larkin curves, wherever no option gives one. */
public enum PriorSet {
  /** Pestal et al.'s for lags or normal errors; flat for the Ricker with lognormal errors. */
  DEFAULT,
  FLAT,
  /** Pestal et al. 2012, Appendix 1. */
  PESTAL;

  public static PriorSet named(String typed) {
    String word =
        OptionWords.among("--priors", typed, Stream.of(values()).map(String::valueOf).toList());
    return valueOf(word.toUpperCase(Locale.ROOT));
  }

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
