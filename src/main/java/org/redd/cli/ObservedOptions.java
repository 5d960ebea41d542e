package org.redd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.fit.data.ObservedColumns;
import org.redd.fit.data.ObservedRows;
import org.redd.scenario.Observations;
import org.redd.scenario.Quantity;
import org.redd.table.Table;
import org.redd.text.BadInputException;
import org.redd.text.Spelling;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The file of real counts, and which of its columns are which. */
final class ObservedOptions {
  @Option(
      names = "--observed",
      paramLabel = "FILE",
      description = "Lays real counts over the fan, and writes observed.csv.")
  private @Nullable Path file;

  @Option(names = "--observed-year", paramLabel = "COL", description = "Its column of years.")
  private @Nullable String year;

  @Option(names = "--observed-count", paramLabel = "COL", description = "Its column of counts.")
  private @Nullable String count;

  @Option(
      names = "--observed-stock",
      paramLabel = "COL",
      description = "Its column of stock names.")
  private @Nullable String stock;

  @Option(
      names = "--observed-where",
      paramLabel = "COL=VALUE",
      description = "Keeps only these rows of it. May be repeated.")
  private List<String> where = new ArrayList<>();

  @Option(
      names = "--observed-quantity",
      paramLabel = "QUANTITY",
      description = "What it counts, as years.csv names it. Default: spawners, of both sexes.")
  private @Nullable String quantity;

  @Mixin private TableOptions format;
  @Spec private CommandSpec spec;

  /** The counts for these stocks; null when no file is given. */
  @Nullable Observations read(Collection<String> stocks) {
    if (file == null) {
      if (!where.isEmpty()
          || format.given()
          || Stream.of(year, count, stock, quantity).anyMatch(Objects::nonNull)) {
        throw new BadInputException("name the file of counts too, with --observed FILE.");
      }
      return null;
    }
    Table table = format.read(file);
    table.notes().forEach(note -> spec.commandLine().getErr().println(file + ": " + note));
    List<ScenarioOptions.Assignment> filters =
        ScenarioOptions.Assignment.parse("--observed-where", where);
    for (ScenarioOptions.Assignment filter : filters) {
      table = table.where(filter.name(), filter.value());
    }
    Quantity asked = quantity == null ? null : named(quantity);
    ObservedColumns columns = ObservedColumns.find(table, year, count, asked);
    if (columns.count().fishPerUnit() > 1) {
      spec.commandLine()
          .getErr()
          .printf(
              "%s: Each count in \"%s\" is multiplied by %s.%n",
              file, columns.count().text(), columns.count().fishPerUnit());
    }
    String filtered =
        filters.stream()
            .map(filter -> ObservedRows.describe(filter.name(), filter.value()))
            .collect(Collectors.joining(" and "));
    return new Observations(
        String.valueOf(file.getFileName()),
        columns.year().text(),
        columns.count().text(),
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
