package org.redd.scenario.value;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The years from {@code first} to {@code last}, both included. */
public record YearSpan(int first, int last) {
  private static final Pattern WRITTEN = Pattern.compile("(\\d{1,4})(?: ?[-–] ?(\\d{1,4}))?");

  public static YearSpan parse(String text, Place place) {
    Matcher matcher = WRITTEN.matcher(text);
    if (matcher.matches()) {
      int first = Integer.parseInt(matcher.group(1));
      int last = matcher.group(2) == null ? first : Integer.parseInt(matcher.group(2));
      if (first <= last) {
        return new YearSpan(first, last);
      }
    }
    throw place.error("\"" + text + "\" is not a year or a span. Write \"2005\" or \"2005-2010\".");
  }

  public static void requireDisjoint(Collection<YearSpan> all, Place place) {
    List<YearSpan> spans = all.stream().sorted(Comparator.comparingInt(YearSpan::first)).toList();
    for (int i = 1; i < spans.size(); i++) {
      if (spans.get(i).first() <= spans.get(i - 1).last()) {
        throw place.error(
            "%s and %s overlap. Give each year one value."
                .formatted(spans.get(i - 1), spans.get(i)));
      }
    }
  }

  public int length() {
    return Math.max(0, last - first + 1);
  }

  public IntStream stream() {
    return IntStream.rangeClosed(first, last);
  }

  public boolean contains(int year) {
    return year >= first && year <= last;
  }

  /** The years in both spans; of length 0 when there are none. */
  public YearSpan overlap(YearSpan other) {
    return new YearSpan(Math.max(first, other.first), Math.min(last, other.last));
  }

  /** The same span, some years earlier. */
  public YearSpan earlier(int years) {
    return new YearSpan(first - years, last - years);
  }

  @Override
  public String toString() {
    return first == last ? String.valueOf(first) : first + "-" + last;
  }
}
