package org.redd.fit.data;

import java.util.List;
import java.util.NavigableMap;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.redd.table.Table;

/**
 * What a brood table says of a stock, in the file's units.
 *
 * @param spawners every year that has a count, with recruits or without
 * @param recruitsByAge summed over the fitted broods; empty when the table gives no ages
 * @param aside what a title, a row of units or a footnote says of sex or unit
 */
public record StockRecord(
    Broods broods,
    NavigableMap<Integer, Double> spawners,
    NavigableMap<Integer, Double> recruitsByAge,
    Heading spawnersHeading,
    Heading recruitsHeading,
    Heading aside) {

  /** Reads one of the stocks of an earlier fit from the table and options that it saved. */
  public static StockRecord of(
      Table table, BroodColumns columns, List<String> where, String stock) {
    Table rows = BroodReader.select(table, columns, where);
    rows = columns.stock() == null ? rows : rows.where(columns.stock(), stock);
    return new BroodReader(rows, columns).stocks().get(0);
  }

  /** In a typical brood. */
  public double recruitsPerSpawner() {
    return broods.typicalRecruits() / broods.typicalSpawners();
  }

  /**
   * Whether it spawns only every other year, as one line of pink salmon does. One cycle line of
   * sockeye does not.
   */
  public boolean isBiennial() {
    int first = broods.used().get(0).year();
    return spawners.entrySet().stream()
            .filter(year -> year.getValue() > 0)
            .mapToInt(year -> year.getKey() - first)
            .reduce(0, ArithmeticUtils::gcd)
        == 2;
  }
}
