package org.redd.fit.data;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An age as it is written: total (4), European (1.2, the winters in fresh water and at sea) or
 * Gilbert-Rich (4_2, the total age and the year of life in which the fish went to sea).
 *
 * @param second null for a total age
 * @param mark what stands between the two figures
 */
public record Age(int first, @Nullable Integer second, String mark) {
  private static final Pattern WRITTEN =
      Pattern.compile("(?<!\\d)(\\d)(?:([._,-]|[ _]?sub[ _]?|\\(|)([1-9])|\\.0)?(?!\\d)");

  /** The one age in some lower-case text; null if it has none, or has other figures too. */
  static @Nullable Age in(String text) {
    Matcher age = WRITTEN.matcher(text);
    if (!age.find()
        || text.replaceAll("\\D", "").length() > age.group().replaceAll("\\D", "").length()) {
      return null;
    }
    int first = Integer.parseInt(age.group(1));
    return age.group(3) == null
        ? new Age(first, null, "")
        : new Age(first, Integer.valueOf(age.group(3)), age.group(2));
  }

  @Override
  public String toString() {
    return second == null ? String.valueOf(first) : first + mark + second;
  }

  /** Years from spawning to return. */
  int total(List<Age> inTable) {
    return second != null && isEuropean(inTable) ? first + second + 1 : first;
  }

  /**
   * R and Excel change the mark, so the table's other ages come first: Gilbert-Rich has no 1.2, and
   * few fish spend four winters in fresh water.
   */
  private boolean isEuropean(List<Age> inTable) {
    List<Age> alike =
        inTable.stream().filter(other -> other.second != null && other.mark.equals(mark)).toList();
    if (alike.stream().anyMatch(Age::isOnlyEuropean)) {
      return true;
    }
    return mark.equals(".") && alike.stream().allMatch(other -> other.first < 4);
  }

  /** Not 2_2, which is a coho jack. */
  private boolean isOnlyEuropean() {
    return second != null && (first < second || first == 1);
  }
}
