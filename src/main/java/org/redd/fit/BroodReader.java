package org.redd.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.redd.table.BadInputException;
import org.redd.table.Table;

/** Turns a table into each stock's broods, keeping account of every row that it cannot use. */
final class BroodReader {
  /** Beyond any count in any unit, and well short of overflowing a sum of squares. */
  private static final double LARGEST = 1e30;

  private final Table table;
  private final int year;
  private final int spawners;
  private final List<Integer> recruits;
  private final @Nullable Integer stock;

  BroodReader(Table table, Columns found) {
    this.table = table;
    year = table.column(requireNonNull(found.year()));
    spawners = table.column(requireNonNull(found.spawners()));
    recruits = found.recruits().stream().map(table::column).toList();
    stock = found.stock() == null ? null : table.column(found.stock());
    List<Integer> taken = new ArrayList<>(List.of(year, spawners));
    taken.addAll(recruits);
    for (int i = 0; i < taken.size(); i++) {
      if (taken.indexOf(taken.get(i)) < i) {
        throw new BadInputException(
            "%s: column \"%s\" is taken twice. Give --year, --spawners and --recruits different columns."
                .formatted(table.name(), table.columns().get(taken.get(i))));
      }
    }
  }

  /** The rows that meet every COL=VALUE. */
  static Table select(Table table, List<String> conditions) {
    Table kept = table;
    for (String condition : conditions) {
      String[] sides = condition.split("=", 2);
      if (sides.length < 2) {
        throw new BadInputException(
            "--where %s: write it as COL=VALUE, such as excluded=no.".formatted(condition));
      }
      kept = kept.where(sides[0].strip(), sides[1].strip());
    }
    return kept;
  }

  List<Broods> stocks() {
    if (table.rows().isEmpty()) {
      throw new BadInputException(
          table.name()
              + " has too few rows: there are none below the header. Add one for each brood.");
    }
    Map<String, List<Table.Row>> byStock = new LinkedHashMap<>();
    for (Table.Row row : table.rows()) {
      // Letter case is ignored, as it is by --where.
      byStock
          .computeIfAbsent(stockOf(row).toLowerCase(Locale.ROOT), name -> new ArrayList<>())
          .add(row);
    }
    return byStock.values().stream().map(this::broods).toList();
  }

  private String stockOf(Table.Row row) {
    if (stock == null) {
      return table.name().replaceFirst(".*[/\\\\]", "").replaceFirst("(?<=.)\\.[^.]*$", "");
    }
    if (row.text(stock).isEmpty()) {
      throw table.error(row, stock, "the stock is blank. Name it in every row.");
    }
    return row.text(stock);
  }

  private Broods broods(List<Table.Row> rows) {
    List<Broods.Brood> used = new ArrayList<>();
    List<Broods.LeftOut> leftOut = new ArrayList<>();
    // By year and not by row, so that a gap in the years is a gap in the lags.
    Map<Integer, Double> spawnersByYear = new HashMap<>();
    Map<Integer, Table.Row> byYear = byYear(rows);
    byYear.forEach(
        (broodYear, row) ->
            table.number(row, spawners).ifPresent(count -> spawnersByYear.put(broodYear, count)));
    byYear.forEach(
        (broodYear, row) -> {
          List<String> reasons = new ArrayList<>();
          double parents = total(row, List.of(spawners), reasons);
          double offspring = total(row, recruits, reasons);
          if (reasons.isEmpty()) {
            List<Double> earlier =
                IntStream.rangeClosed(1, Broods.LONGEST_LAG)
                    .mapToObj(lag -> spawnersByYear.getOrDefault(broodYear - lag, Double.NaN))
                    .toList();
            used.add(
                new Broods.Brood(
                    row.line(),
                    broodYear,
                    parents,
                    offspring,
                    FastMath.log(offspring / parents),
                    earlier));
          } else {
            leftOut.add(new Broods.LeftOut(row.line(), broodYear, String.join(" and ", reasons)));
          }
        });
    return new Broods(
        stockOf(rows.get(0)),
        List.copyOf(used),
        List.copyOf(leftOut),
        spawnersByYear.values().stream().reduce(0.0, Math::max));
  }

  private Map<Integer, Table.Row> byYear(List<Table.Row> rows) {
    try {
      return new Table(table.name(), table.columns(), rows).byYear(year);
    } catch (BadInputException e) {
      if (stock == null
          && rows.stream().map(row -> row.text(year)).distinct().count() < rows.size()) {
        throw new BadInputException(
            e.getMessage() + " If the file holds several stocks, add --stock COL.", e);
      }
      throw e;
    }
  }

  /** A sum with a part missing is missing: a brood short of an age would look unproductive. */
  private double total(Table.Row row, List<Integer> columns, List<String> reasons) {
    double total = 0;
    for (int column : columns) {
      double count = table.number(row, column).orElse(Double.NaN);
      if (count < 0 || count > LARGEST || (count > 0 && count < 1 / LARGEST)) {
        throw table.error(
            row,
            column,
            "%s cannot be a number of fish. If it is unknown, leave the cell blank."
                .formatted(row.text(column)));
      }
      if (Double.isNaN(count)) {
        reasons.add(table.columns().get(column) + " is missing");
      }
      total += count;
    }
    if (total == 0) {
      reasons.add(
          columns.stream().map(table.columns()::get).collect(Collectors.joining(" + "))
              + " is zero");
    }
    return total;
  }
}
