package org.redd.fit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redd.table.Table;

/**
 * A column of fish of one age, such as r4, recruits.4 or Age 1.2.
 *
 * @param family the heading's word: "rec", "r", "age", or none
 * @param age years from spawning to return
 * @param certain false for 4.2 or 42, whose meaning depends on the notation
 */
record AgeColumn(String heading, String family, int age, boolean certain) {
  private static final Pattern HEADING =
      Pattern.compile(
          "(r|rec|recruits?|ret|returns?|run|age|)[ ._-]*(?:(?:at|of)[ ._-]*)?(?:age|a)?[ ._-]*"
              + "(\\d)(?:([._]?)(\\d))?(?:[ ._-]*(recruits?|returns?))?");

  static Optional<AgeColumn> of(String heading) {
    Matcher parts = HEADING.matcher(heading.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      return Optional.empty();
    }
    String family = parts.group(5) != null ? parts.group(5) : parts.group(1);
    int first = Integer.parseInt(parts.group(2));
    if (parts.group(4) == null) {
      return Optional.of(new AgeColumn(heading, family, first, true));
    }
    // European 1.2 counts winters in fresh water and at sea; Gilbert-Rich 4_2 starts with the age.
    int second = Integer.parseInt(parts.group(4));
    boolean european = parts.group(3).equals(".") && first <= 3;
    return Optional.of(
        new AgeColumn(heading, family, european ? first + second + 1 : first, false));
  }

  static List<AgeColumn> among(List<String> headings) {
    return headings.stream().flatMap(heading -> of(heading).stream()).toList();
  }

  /**
   * The table's age columns that hold anything, less those that only say "age" if others do not.
   */
  static List<AgeColumn> in(Table table) {
    List<AgeColumn> filled =
        among(table.columns()).stream()
            .filter(
                age -> {
                  int column = table.columns().indexOf(age.heading);
                  return table.rows().stream().anyMatch(row -> !row.isMissing(column));
                })
            .toList();
    List<AgeColumn> named = filled.stream().filter(AgeColumn::saysRecruits).toList();
    return named.isEmpty() ? filled : named;
  }

  boolean saysRecruits() {
    return family.equals("r") || family.startsWith("rec");
  }
}
