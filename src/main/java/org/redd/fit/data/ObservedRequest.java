package org.redd.fit.data;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.Observations;
import org.redd.scenario.Quantity;
import org.redd.table.Table;
import org.redd.table.TableFormat;
import org.redd.table.TableReader;
import org.redd.text.BadInputException;
import org.redd.text.Spelling;

/**
 * Which real counts to take from a table. Null means not named.
 *
 * @param where the columns and values of the rows to keep
 */
public record ObservedRequest(
    @Nullable String year,
    @Nullable String count,
    @Nullable String stock,
    @Nullable String quantity,
    List<Map.Entry<String, String>> where) {
  /** The counts for these stocks. What the user should know of the reading goes to the notes. */
  public Observations read(
      Path file, TableFormat format, Collection<String> stocks, Consumer<String> notes) {
    Table table = TableReader.read(file, format);
    table.notes().forEach(notes);
    for (Map.Entry<String, String> filter : where) {
      table = table.where(filter.getKey(), filter.getValue());
    }
    ObservedColumns columns =
        ObservedColumns.find(table, year, count, quantity == null ? null : named(quantity));
    Heading counts = columns.count();
    if (counts.fishPerUnit() > 1) {
      notes.accept(
          "Each count in \"%s\" is multiplied by %s."
              .formatted(counts.text(), counts.fishPerUnit()));
    }
    String filtered =
        where.stream()
            .map(filter -> ObservedRows.describe(filter.getKey(), filter.getValue()))
            .collect(Collectors.joining(" and "));
    return new Observations(
        String.valueOf(file.getFileName()),
        columns.year().text(),
        counts.text(),
        columns.quantity(),
        new ObservedRows(table, columns, filtered).of(stocks, stock));
  }

  private static Quantity named(String quantity) {
    List<String> names = Quantity.ALL.stream().map(Quantity::toString).toList();
    if (!names.contains(quantity)) {
      throw new BadInputException(
          "--observed-quantity %s: there is no such quantity. %s"
              .formatted(quantity, Spelling.hint(quantity, names)));
    }
    return Quantity.ALL.get(names.indexOf(quantity));
  }
}
