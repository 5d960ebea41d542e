package org.redd.fit.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redd.fit.data.Heading.Subject;
import org.redd.table.Table;
import org.redd.text.BadInputException;

/** Turns one stock's table with a row for each year and age into one with a column for each age. */
final class AgeRows {
  private static final String TOTAL = "recruits";

  private final Table table;
  private final BroodColumns columns;
  private final int age;
  private final Collection<List<Table.Row>> years;

  /** A table with one row a year, and its columns. */
  record Wide(Table table, BroodColumns columns) {}

  private AgeRows(Table table, BroodColumns columns, int age) {
    this.table = table;
    this.columns = columns;
    this.age = age;
    int year = columns.yearIn(table);
    years =
        table.rows().stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.text(year), LinkedHashMap::new, Collectors.toList()))
            .values();
  }

  /** The table as it is, unless it has a row for each age. */
  static Wide widen(Table table, BroodColumns columns) {
    return ageColumn(table, columns)
        .map(age -> new AgeRows(table, columns, age).wide())
        .orElse(new Wide(table, columns));
  }

  /** The column of ages, if it holds any and a stock's years repeat. */
  static Optional<Integer> ageColumn(Table table, BroodColumns columns) {
    List<Integer> key =
        Stream.of(columns.year(), columns.stock())
            .filter(Objects::nonNull)
            .map(table::column)
            .toList();
    if (table.rows().stream().map(row -> key.stream().map(row::text).toList()).distinct().count()
        == table.rows().size()) {
      return Optional.empty();
    }
    return Heading.in(table, Subject.AGE).stream()
        .filter(age -> age.cellsIn(table).stream().anyMatch(cell -> Heading.of(cell).age() != null))
        .map(age -> table.column(age.text()))
        .findFirst();
  }

  private Wide wide() {
    refuseRepeatedTotals();
    List<String> counts = table.rows().stream().map(this::heading).distinct().sorted().toList();
    String year = requireNonNull(columns.year());
    String spawners = requireNonNull(columns.spawners());
    List<Table.Row> rows = new ArrayList<>();
    for (List<Table.Row> ofYear : years) {
      Map<String, Table.Row> byAge = new LinkedHashMap<>();
      for (Table.Row row : ofYear) {
        Table.Row earlier = byAge.put(heading(row), row);
        if (earlier != null) {
          throw table.error(
              row,
              age,
              "this year and age are also in row %s. Keep one row for each, or add --stock COL or --where."
                  .formatted(earlier.line()));
        }
      }
      List<String> cells =
          new ArrayList<>(List.of(ofYear.get(0).text(table.column(year)), spawners(ofYear)));
      for (String count : counts) {
        Table.Row row = byAge.get(count);
        cells.add(row == null ? "" : cell(recruits(row)));
      }
      rows.add(new Table.Row(ofYear.get(0).line(), cells));
    }
    List<String> headings = new ArrayList<>(List.of(year, spawners));
    headings.addAll(counts);
    List<String> taken =
        counts.contains(TOTAL) && !columns.byReturnYear()
            ? List.of(TOTAL)
            : counts.stream().filter(count -> !count.equals(TOTAL)).toList();
    return new Wide(
        new Table(table.name(), headings, rows),
        new BroodColumns(year, spawners, taken, null, columns.blankAges(), columns.byReturnYear()));
  }

  private String heading(Table.Row row) {
    Heading cell = Heading.of(row.text(age));
    Age written = cell.age();
    if (written == null && !cell.total()) {
      throw table.error(row, age, "this is not an age. Write it like 4, 1.2 or 4_2.");
    }
    return written == null ? TOTAL : TOTAL + " age " + written;
  }

  /** A year's spawners stand in each of its rows, or in one. */
  private String spawners(List<Table.Row> ofYear) {
    int column = columns.spawnersIn(table);
    double found = Double.NaN;
    for (Table.Row row : ofYear) {
      double count = FishCounts.of(table, row, column);
      if (count > 0 && found > 0 && count != found) {
        throw table.error(
            row,
            column,
            "this year has other spawners in an earlier row. Give the year's total, of all ages, in each of its rows.");
      }
      found = Double.isNaN(found) || count > found ? count : found;
    }
    return cell(found);
  }

  private double recruits(Table.Row row) {
    return FishCounts.sum(table, row, columns.recruits(), new ArrayList<>());
  }

  private void refuseRepeatedTotals() {
    List<List<Table.Row>> several =
        years.stream().filter(rows -> rows.size() > 1 && recruits(rows.get(0)) > 0).toList();
    long repeating =
        several.stream()
            .filter(rows -> rows.stream().map(this::recruits).distinct().count() == 1)
            .count();
    if (2 * repeating > several.size()) {
      throw new BadInputException(
          "%s: \"%s\" is the same at every age, so it may be each brood's total. If so, keep one row a year with --where %s=%s. If not, name the count at each age with --recruits COL."
              .formatted(
                  table.name(),
                  String.join(" + ", columns.recruits()),
                  table.columns().get(age),
                  several.get(0).get(0).text(age)));
    }
  }

  private static String cell(double count) {
    return Double.isNaN(count) ? "" : Double.toString(count);
  }
}
