package org.redd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.Observations;
import org.redd.scenario.Quantity;
import org.redd.table.BadInputException;
import org.redd.table.Spelling;
import org.redd.table.Table;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The file of real counts, and which of its columns are which. */
final class ObservedOptions {
  private static final Pattern YEAR = Pattern.compile("(?i).*(year|(?<![a-z])yr(?![a-z])).*");
  private static final Pattern COUNT =
      Pattern.compile("(?i)n|.*(spawner|count(?!r?y)|escapement|abundance|female).*");
  private static final Pattern NOT_ALL_SPAWNERS =
      Pattern.compile(
          "(?i).*(male|eff|wild|natural|hatchery|smolt|fry|catch|recruit|(?<![a-z])run(?![a-z])).*");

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
    int years = column(table, year, YEAR, -1, "years", "--observed-year");
    int counts = column(table, count, COUNT, years, "counts", "--observed-count");
    String filtered =
        filters.stream()
            .map(filter -> ObservedRows.describe(filter.name(), filter.value()))
            .collect(Collectors.joining(" and "));
    return new Observations(
        String.valueOf(file.getFileName()),
        table.columns().get(years),
        table.columns().get(counts),
        quantity(table, table.columns().get(counts)),
        new ObservedRows(table, years, counts, filtered).of(stocks, stock));
  }

  private static int column(
      Table table, @Nullable String given, Pattern usual, int taken, String what, String option) {
    List<String> free =
        table.columns().stream()
            .filter(name -> taken < 0 || !name.equals(table.columns().get(taken)))
            .toList();
    List<String> likely =
        given != null
            ? List.of(given)
            : free.size() == 1 ? free : free.stream().filter(usual.asMatchPredicate()).toList();
    if (likely.size() != 1 || table.column(likely.get(0)) == taken) {
      throw new BadInputException(
          "%s: which column holds the %s? Add %s COL, with one of: %s."
              .formatted(
                  table.name(),
                  what,
                  option,
                  String.join(", ", likely.size() > 1 ? likely : free)));
    }
    return table.column(likely.get(0));
  }

  private Quantity quantity(Table table, String column) {
    if (quantity == null) {
      if (NOT_ALL_SPAWNERS.matcher(column).matches()) {
        throw new BadInputException(
            "%s: column \"%s\" may not be all spawners of both sexes. Say what it counts with --observed-quantity, such as spawners, femaleSpawners or smolts."
                .formatted(table.name(), column));
      }
      return Quantity.SPAWNERS;
    }
    List<String> names = Quantity.ALL.stream().map(Quantity::toString).toList();
    if (!names.contains(quantity)) {
      throw new BadInputException(
          "--observed-quantity %s: there is no such quantity. %s"
              .formatted(quantity, Spelling.hint(quantity, names)));
    }
    return Quantity.ALL.get(names.indexOf(quantity));
  }
}
