package org.redd.fit.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.redd.fit.data.Heading.Subject;
import org.redd.table.Table;

/** Sentences on what a fit did not take from its table, and on where that may matter. */
public final class UnusedData {
  private static final int MOST_LISTED = 20;

  private UnusedData() {}

  public static List<String> in(
      Table table, BroodColumns columns, List<String> where, boolean msy) {
    List<String> taken =
        Stream.of(
                Stream.of(columns.year(), columns.spawners(), columns.stock()),
                columns.recruits().stream(),
                where.stream().map(condition -> condition.split("=", 2)[0].strip()))
            .flatMap(names -> names)
            .toList();
    boolean rowPerAge = AgeRows.ageColumn(table, columns).isPresent();
    List<String> others =
        table.columns().stream()
            .filter(heading -> taken.stream().noneMatch(heading::equalsIgnoreCase))
            .filter(heading -> !Heading.of(heading).is(Subject.COMPLETE, Subject.INCOMPLETE))
            .filter(heading -> !(rowPerAge && Heading.of(heading).is(Subject.AGE)))
            .toList();
    List<String> notes = new ArrayList<>();
    if (rowPerAge) {
      notes.add("The table has a row for each age. A brood's recruits are summed over its ages.");
    }
    if (!others.isEmpty()) {
      notes.add(
          "Columns passed over: %s%s."
              .formatted(
                  String.join(", ", others.subList(0, Math.min(others.size(), MOST_LISTED))),
                  others.size() > MOST_LISTED ? " and more" : ""));
    }
    others.forEach(heading -> noteFlag(table, heading, notes));
    List<AgeColumn> summed = AgeColumn.among(table, columns.recruits());
    List<AgeColumn> beside =
        summed.isEmpty() ? AgeColumn.beside(table, columns.recruits()) : List.of();
    AgeColumn.reading(summed.isEmpty() ? beside : summed).ifPresent(notes::add);
    noteTotal(table, columns, AgeColumn.headings(beside), notes);
    noteMeaning(table, columns, msy, notes);
    if (columns.blankAges() == BroodColumns.BlankAges.ZERO) {
      notes.add("A blank age counts as zero, if its fish have had time to return.");
    }
    return notes;
  }

  private static void noteFlag(Table table, String heading, List<String> notes) {
    Heading flag = Heading.of(heading);
    if (!flag.is(Subject.USE, Subject.EXCLUDE)) {
      return;
    }
    int column = table.columns().indexOf(heading);
    long marked =
        table.rows().stream()
            .filter(row -> FishCounts.says(row.text(column), flag.is(Subject.EXCLUDE)))
            .count();
    if (marked > 0) {
      notes.add(
          "Warning: \"%s\" marks %s row(s) as not to be used, and they were not set aside. To do so, add --where %s=VALUE, with the value to keep."
              .formatted(heading, marked, heading));
    }
  }

  private static void noteMeaning(
      Table table, BroodColumns columns, boolean msy, List<String> notes) {
    Heading spawners = columns.spawnersHeading().within(table);
    Heading recruits = columns.recruitsHeading().within(table);
    if (spawners.sex() == Heading.Sexes.FEMALES) {
      notes.add(
          "The spawners are taken as %sfemales, so productivity is per female."
              .formatted(spawners.effective() ? "effective " : ""));
    }
    if (spawners.fishPerUnit() != recruits.fishPerUnit()) {
      notes.add(
          "Warning: \"%s\" and \"%s\" may be in different units, which would shift alpha. Give both in one unit."
              .formatted(spawners.text(), recruits.text()));
    }
    if (msy && (spawners.sex() != recruits.sex() || recruits.is(Subject.JUVENILES))) {
      notes.add(
          "Warning: Smsy and Umsy mean nothing here, because \"%s\" and \"%s\" do not count the same kind of fish. Drop --msy."
              .formatted(spawners.text(), recruits.text()));
    }
  }

  private static void noteTotal(
      Table table, BroodColumns columns, List<String> parts, List<String> notes) {
    if (parts.size() < 2 || columns.recruits().size() > 1) {
      return;
    }
    List<Table.Row> differing =
        table.rows().stream()
            .filter(
                row -> {
                  double total = FishCounts.known(table, row, columns.recruits());
                  double sum = FishCounts.known(table, row, parts);
                  return total > 0 && sum > 0 && !FishCounts.agree(total, sum);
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
