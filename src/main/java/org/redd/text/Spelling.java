package org.redd.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests what a misspelt name was meant to be. */
public final class Spelling {
  private static final int MOST_LISTED = 30;

  /** Comparing names takes time in the product of their lengths. */
  private static final int LONGEST_COMPARED = 200;

  private Spelling() {}

  /** A sentence that names the nearest choice, or lists the choices when none is near. */
  public static String hint(String typed, Collection<String> choices) {
    return nearest(typed, choices)
        .map(choice -> "Did you mean \"" + choice + "\"?")
        .orElseGet(() -> list(choices));
  }

  /** The choice that is a slip of the fingers away, if there is one. */
  public static Optional<String> nearest(String typed, Collection<String> choices) {
    int tolerance = Math.max(2, typed.length() / 3);
    return choices.stream()
        .min(Comparator.comparingInt(choice -> distance(typed, choice)))
        .filter(choice -> distance(typed, choice) <= Math.min(tolerance, choice.length() - 1));
  }

  private static String list(Collection<String> choices) {
    if (choices.isEmpty()) {
      return "There are none to choose from.";
    }
    String shown =
        choices.stream()
            .limit(MOST_LISTED)
            .map(Spelling::excerpt)
            .collect(Collectors.joining(", "));
    return "Choose from: " + shown + (choices.size() > MOST_LISTED ? " and more." : ".");
  }

  private static int distance(String typed, String choice) {
    if (Math.max(typed.length(), choice.length()) > LONGEST_COMPARED) {
      return Integer.MAX_VALUE;
    }
    String a = typed.toLowerCase(Locale.ROOT);
    String b = choice.toLowerCase(Locale.ROOT);
    int edits = LevenshteinDistance.getDefaultInstance().apply(a, b);
    return a.length() >= 4 && b.startsWith(a) ? Math.min(edits, 2) : edits;
  }

  /** Short enough for a message. */
  public static String excerpt(String text) {
    return text.length() <= 60 ? text : text.substring(0, 57) + "...";
  }
}
