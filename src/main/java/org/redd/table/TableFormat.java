package org.redd.table;

import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a table's file. Null means that the file must show it.
 *
 * @param inScenario whether a scenario names the table, so that advice gives keys and not options
 */
public record TableFormat(@Nullable String sheet, @Nullable Decimal decimal, boolean inScenario) {
  public static final TableFormat UNSTATED = new TableFormat(null, null, false);

  /** The mark between a number's whole part and its fraction. */
  public enum Decimal {
    POINT,
    COMMA
  }

  /** How the user gives a setting, to follow "Add". */
  String setting(String key, String value) {
    return inScenario
        ? "\"%s\": \"%s\" to the table's entry under \"data\" (see docs/tables.md)"
            .formatted(key, value)
        : "--%s %s".formatted(key, value.matches("\\w+") ? value : '"' + value + '"');
  }
}
