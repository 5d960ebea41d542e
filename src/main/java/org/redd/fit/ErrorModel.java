package org.redd.fit;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;

/** How recruits scatter about the curve: Pestal et al. 2012, section 2.2.9. */
public enum ErrorModel {
  /** ln R = ln(curve) + sigma z. */
  LOGNORMAL,
  /** R = curve + sigma z, so sigma is a number of recruits. */
  NORMAL;

  /** The forms that the word of --errors names. */
  public static List<ErrorModel> named(String typed) {
    String word = OptionWords.among("--errors", typed, List.of("lognormal", "normal", "both"));
    return word.equals("both")
        ? List.of(values())
        : List.of(valueOf(word.toUpperCase(Locale.ROOT)));
  }

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
