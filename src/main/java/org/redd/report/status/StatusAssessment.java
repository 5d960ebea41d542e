package org.redd.report.status;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.redd.fit.data.SpawnerColumns;
import org.redd.fit.data.SpawnerColumns.StockCounts;
import org.redd.status.StatusCriteria;
import org.redd.status.TrendMethod;
import org.redd.table.Table;
import org.redd.text.BadInputException;

/**
 * The status of every stock in a table.
 *
 * @param table the rows that were kept
 * @param uncounted the stocks that have rows but no count
 */
record StatusAssessment(
    StatusOptions options,
    Table table,
    SpawnerColumns columns,
    List<StockStatus> stocks,
    List<String> uncounted) {

  static StatusAssessment of(Table whole, StatusOptions options) {
    TrendMethod method = options.method();
    StatusCriteria criteria = options.criteria();
    Table table = whole;
    Map<String, String> where = Objects.requireNonNullElse(options.where(), Map.of());
    for (Map.Entry<String, String> filter : where.entrySet()) {
      table = table.where(filter.getKey(), filter.getValue());
    }
    SpawnerColumns columns =
        SpawnerColumns.find(
            table, options.year(), options.spawners(), options.trend(), options.stock());
    if (options.spawners() == null && criteria.absolute() && !columns.countsAllSpawners()) {
      throw new BadInputException(
          "%s: column \"%s\" may not be all spawners of both sexes. Add --index, or if it is, --spawners \"%2$s\"."
              .formatted(table.name(), columns.spawners().text()));
    }
    List<StockStatus> stocks = new ArrayList<>();
    List<String> uncounted = new ArrayList<>();
    String fileStem = fileName(table).replaceFirst("(?<=.)\\.\\w+$", "");
    for (StockCounts counts : columns.read(table, fileStem)) {
      if (counts.byYear().isEmpty()) {
        uncounted.add(counts.name());
      } else {
        stocks.add(StockStatus.of(counts, method, criteria));
      }
    }
    if (stocks.isEmpty()) {
      throw new BadInputException(
          "%s: column \"%s\" has no counts. Fill it, or name another with --spawners COL."
              .formatted(table.name(), columns.spawners().text()));
    }
    return new StatusAssessment(options, table, columns, stocks, uncounted);
  }

  /** Whether the limits of 1,500 and 10,000 fish may have been put to counts in another unit. */
  boolean doubtsUnit(StockStatus stock) {
    return options.criteria().absolute()
        && columns.spawners().fishPerUnit() == 1
        && stock.looksScaled();
  }

  static String fileName(Table table) {
    return table.name().replaceFirst(".*[/\\\\]", "");
  }
}
