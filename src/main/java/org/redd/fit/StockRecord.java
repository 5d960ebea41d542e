package org.redd.fit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.redd.table.Table;

/**
 * What a brood table says of a stock beyond its curve, in the file's units.
 *
 * @param spawners every year that has a count, with recruits or without
 * @param recruitsByAge summed over the fitted broods; empty when the table gives no ages
 */
public record StockRecord(
    NavigableMap<Integer, Double> spawners,
    NavigableMap<Integer, Double> recruitsByAge,
    double recruitsPerSpawner) {

  /** Reads one of the stocks of an earlier fit from the table and options that it saved. */
  public static StockRecord of(Table table, FitOptions options, String stock) {
    Columns columns = options.columns();
    Table rows =
        BroodReader.select(
            BroodReader.withStocksFilledDown(table, columns.stock()), options.where());
    rows = columns.stock() == null ? rows : rows.where(columns.stock(), stock);
    Broods broods = new BroodReader(rows, columns).stocks().get(0);
    NavigableMap<Integer, Table.Row> byYear =
        rows.byYear(rows.column(requireNonNull(columns.year())));
    NavigableMap<Integer, Double> spawners = new TreeMap<>();
    for (Map.Entry<Integer, Table.Row> year : byYear.entrySet()) {
      rows.number(year.getValue(), rows.column(requireNonNull(columns.spawners()))).stream()
          .filter(count -> count >= 0)
          .forEach(count -> spawners.put(year.getKey(), count));
    }
    List<AgeColumn> summed = AgeColumn.among(columns.recruits());
    NavigableMap<Integer, Double> byAge = new TreeMap<>();
    for (AgeColumn age : summed.isEmpty() ? Recruits.beside(rows, columns) : summed) {
      for (Broods.Brood brood : broods.used()) {
        Table.Row row = byYear.get(brood.year() + (columns.byReturnYear() ? age.age() : 0));
        double fish =
            row == null || !age.certain() ? 0 : Counts.known(rows, row, List.of(age.heading()));
        if (fish > 0) {
          byAge.merge(age.age(), fish, Double::sum);
        }
      }
    }
    return new StockRecord(spawners, byAge, broods.typicalRecruits() / broods.typicalSpawners());
  }

  /** Whether it spawns only every other year, as one line of pink salmon does. */
  public boolean isBiennial() {
    return spawners.entrySet().stream()
            .filter(year -> year.getValue() > 0)
            .map(year -> year.getKey() % 2)
            .distinct()
            .count()
        == 1;
  }
}
