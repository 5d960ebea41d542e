package org.redd.fit.data;

import java.util.List;
import org.redd.table.Table;
import org.redd.text.BadInputException;

/** Numbers of fish in a table's cells. */
final class FishCounts {
  /** Beyond any count in any unit, and well short of overflowing a sum of squares. */
  private static final double LARGEST = 1e30;

  /** Parts that were rounded one by one miss their total by about this share at most. */
  private static final double ROUNDING = 0.01;

  private FishCounts() {}

  /** NaN when the cell is blank. */
  static double of(Table table, Table.Row row, int column) {
    double count = table.number(row, column).orElse(Double.NaN);
    if (count < 0 || count > LARGEST || (count > 0 && count < 1 / LARGEST)) {
      throw table.error(
          row,
          column,
          "%s cannot be a number of fish. If it is unknown, leave the cell blank."
              .formatted(row.text(column)));
    }
    return count;
  }

  /** The sum of some columns. If it is missing or zero, the reason is added. */
  static double sum(Table table, Table.Row row, List<String> headings, List<String> reasons) {
    double total = 0;
    for (String heading : headings) {
      int column = table.column(heading);
      double count = of(table, row, column);
      if (Double.isNaN(count)) {
        reasons.add(table.columns().get(column) + " is missing");
      }
      total += count;
    }
    if (total == 0) {
      reasons.add(String.join(" + ", headings) + " is zero");
    }
    return total;
  }

  /** The sum of those cells that are numbers, for checking one column against others. */
  static double known(Table table, Table.Row row, List<String> headings) {
    double total = 0;
    for (String heading : headings) {
      int column = table.column(heading);
      try {
        total += table.number(row, column).orElse(0);
      } catch (BadInputException text) {
        // Text is refused only in a column that is fitted.
      }
    }
    return total;
  }

  static boolean anyIn(Table table, String heading) {
    return table.rows().stream().anyMatch(row -> known(table, row, List.of(heading)) > 0);
  }

  /** Whether some columns add up to others in most of the rows that have both. */
  static boolean mostlyAgree(Table table, List<String> total, List<String> parts) {
    int counted = 0;
    int agreeing = 0;
    for (Table.Row row : table.rows()) {
      double count = known(table, row, total);
      double sum = known(table, row, parts);
      if (count > 0 && sum > 0) {
        counted++;
        agreeing += agree(count, sum) ? 1 : 0;
      }
    }
    return agreeing > 2 && 2 * agreeing > counted;
  }

  /** Whether a yes-or-no cell gives this answer. */
  static boolean says(String cell, boolean answer) {
    return cell.matches(
        answer ? "(?i)1(\\.0+)?|100|x|y|yes|t|true|complete" : "(?i)0(\\.0+)?|n|no|f|false");
  }

  static boolean agree(double total, double parts) {
    return Math.abs(total - parts) <= ROUNDING * total;
  }
}
