package org.redd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.fit.data.ObservedRequest;
import org.redd.scenario.Observations;
import org.redd.scenario.read.Assignment;
import org.redd.text.BadInputException;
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

  @Mixin private TableOptions table;
  @Spec private CommandSpec spec;

  /** The counts for these stocks; null when no file is given. */
  @Nullable Observations read(Collection<String> stocks) {
    if (file == null) {
      if (!where.isEmpty()
          || table.given()
          || Stream.of(year, count, stock, quantity).anyMatch(Objects::nonNull)) {
        throw new BadInputException("name the file of counts too, with --observed FILE.");
      }
      return null;
    }
    List<Map.Entry<String, String>> filters =
        Assignment.parse("--observed-where", where).stream()
            .map(filter -> Map.entry(filter.name(), filter.value()))
            .toList();
    return new ObservedRequest(year, count, stock, quantity, filters)
        .read(
            file,
            table.format(),
            stocks,
            note -> spec.commandLine().getErr().println(file + ": " + note));
  }
}
