package org.redd.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a table's file. Null means that the file must show it.
 *
 * @param encoding the name of a text file's encoding
 * @param missing the codes that stand for a missing value, beside the usual ones
 * @param inScenario whether a scenario names the table, so that advice gives keys and not options
 */
public record TableFormat(
    @Nullable String sheet,
    @Nullable Decimal decimal,
    @Nullable String encoding,
    List<String> missing,
    boolean inScenario) {
  public static final TableFormat UNSTATED = new TableFormat(null, null, null, List.of(), false);
  public static final TableFormat UNSTATED_IN_SCENARIO =
      new TableFormat(null, null, null, List.of(), true);

  /** The mark between a number's whole part and its fraction. */
  public enum Decimal {
    POINT,
    COMMA
  }

  /** How the user gives a setting, to follow "Add". */
  String setting(String key, String value) {
    String quoted = '"' + value + '"';
    return inScenario
        ? "\"%s\": %s to the table's entry under \"data\" (see docs/scenarios.md)"
            .formatted(key, key.equals("missing") ? "[" + quoted + "]" : quoted)
        : "--%s %s".formatted(key, value.matches("[-.\\w]+") ? value : quoted);
  }

  String missingAdvice(String code) {
    return "If %s stands for a missing value, add %s.".formatted(code, setting("missing", code));
  }
}
