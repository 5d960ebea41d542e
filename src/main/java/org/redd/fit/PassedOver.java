package org.redd.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.redd.table.Table;

/** Sentences on what a fit did not take from its table, and on where that may matter. */
final class PassedOver {
  private static final int MOST_LISTED = 20;
  private static final Set<String> YES = Set.of("1", "yes", "y", "true", "t");
  private static final Set<String> NO = Set.of("0", "no", "n", "false", "f");

  private PassedOver() {}

  static List<String> in(Table table, Columns columns, List<String> where) {
    List<String> taken =
        Stream.of(
                Stream.of(columns.year(), columns.spawners(), columns.stock()),
                columns.recruits().stream(),
                where.stream().map(condition -> condition.split("=", 2)[0].strip()))
            .flatMap(names -> names)
            .toList();
    List<String> others =
        table.columns().stream()
            .filter(heading -> taken.stream().noneMatch(heading::equalsIgnoreCase))
            .toList();
    List<String> notes = new ArrayList<>();
    if (!others.isEmpty()) {
      notes.add(
          "Columns passed over: %s%s."
              .formatted(
                  String.join(", ", others.subList(0, Math.min(others.size(), MOST_LISTED))),
                  others.size() > MOST_LISTED ? " and more" : ""));
    }
    others.forEach(heading -> noteFlag(table, heading, notes));
    noteTotal(table, columns, notes);
    if (columns.blankAges() == Columns.BlankAges.ZERO) {
      notes.add("A blank age counts as zero, if its fish have had time to return.");
    }
    return notes;
  }

  private static void noteFlag(Table table, String heading, List<String> notes) {
    String words = ColumnFinder.words(heading);
    boolean keeps = words.matches("use ?(flag)?|included?");
    if (!keeps && !words.matches("excluded?|omit")) {
      return;
    }
    int column = table.columns().indexOf(heading);
    long marked =
        table.rows().stream()
            .filter(row -> (keeps ? NO : YES).contains(row.text(column).toLowerCase(Locale.ROOT)))
            .count();
    if (marked > 0) {
      notes.add(
          "Warning: \"%s\" marks %s row(s) as not to be used, and they were not set aside. To do so, add --where %s=VALUE, with the value to keep."
              .formatted(heading, marked, heading));
    }
  }

  private static void noteTotal(Table table, Columns columns, List<String> notes) {
    List<String> parts = Recruits.headings(Recruits.beside(table, columns));
    if (parts.size() < 2 || !AgeColumn.among(columns.recruits()).isEmpty()) {
      return;
    }
    List<Table.Row> differing =
        table.rows().stream()
            .filter(
                row -> {
                  double total = Counts.known(table, row, columns.recruits());
                  double sum = Counts.known(table, row, parts);
                  return total > 0 && sum > 0 && !Counts.agree(total, sum);
                })
            .toList();
    if (!differing.isEmpty()) {
      notes.add(
          "Warning: \"%s\" is not the sum of its ages in %s row(s), first in row %s. To fit that sum, add --recruits \"%s\"."
              .formatted(
                  columns.recruits().get(0),
                  differing.size(),
                  differing.get(0).line(),
                  String.join(",", parts)));
    }
  }
}
