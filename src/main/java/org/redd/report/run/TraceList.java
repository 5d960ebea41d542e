package org.redd.report.run;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redd.text.BadInputException;

/** Reads the trials that a flag names: {@code 7}, {@code 1,4} or {@code 1-3}. */
final class TraceList {
  private static final Pattern SPAN = Pattern.compile("(\\d{1,9})(?:[-:](\\d{1,9}))?");
  private static final int MOST = 100_000;

  private TraceList() {}

  static List<Integer> parse(String flag, @Nullable String text, int trials) {
    if (text == null) {
      return List.of();
    }
    Set<Integer> chosen = new TreeSet<>();
    for (String part : text.split(",", -1)) {
      Matcher span = SPAN.matcher(part.strip());
      boolean valid = span.matches();
      int first = valid ? Integer.parseInt(span.group(1)) : 0;
      int last = valid && span.group(2) != null ? Integer.parseInt(span.group(2)) : first;
      if (first < 1 || last < first || last > trials) {
        throw new BadInputException(
            "%s %s: name trials from 1 to %s, as in 1, or 1,4, or 1-3."
                .formatted(flag, text, trials));
      }
      if (chosen.size() + last - first >= MOST) {
        throw new BadInputException("%s %s: name at most %s trials.".formatted(flag, text, MOST));
      }
      IntStream.rangeClosed(first, last).forEach(chosen::add);
    }
    return List.copyOf(chosen);
  }
}
