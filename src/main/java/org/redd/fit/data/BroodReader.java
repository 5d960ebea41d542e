package org.redd.fit.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.redd.fit.data.Heading.Subject;
import org.redd.table.Table;
import org.redd.text.BadInputException;

/** Turns a table into each stock's broods, keeping account of every row that it cannot use. */
public final class BroodReader {
  private static final int MOST_STOCKS = 1000;
  private static final Pattern UNFINISHED =
      Pattern.compile(
          "(?i)((brood|returns?) (year )?)?(incomplete|unfinished|not complete)\\.?|(incomplete|unfinished|partial) (brood|return|recruit).*");

  private final Table table;
  private final BroodColumns columns;
  private final @Nullable Integer stock;

  public BroodReader(Table table, BroodColumns found) {
    this.table = table;
    int year = found.yearIn(table);
    int spawners = found.spawnersIn(table);
    columns = found;
    stock = found.stock() == null ? null : table.column(found.stock());
    List<Integer> taken = new ArrayList<>(List.of(year, spawners));
    found.recruits().forEach(heading -> taken.add(table.column(heading)));
    for (int i = 0; i < taken.size(); i++) {
      if (taken.indexOf(taken.get(i)) < i) {
        throw new BadInputException(
            "%s: column \"%s\" is taken twice. Give --year, --spawners and --recruits different columns."
                .formatted(table.name(), table.columns().get(taken.get(i))));
      }
    }
    // With assumed shares of 25, 50 and 25%, a middle age does equal the rest.
    List<AgeColumn> ages = AgeColumn.among(table, found.recruits());
    int youngest = ages.stream().mapToInt(AgeColumn::age).min().orElse(0);
    found.recruits().stream()
        .filter(
            name -> ages.stream().noneMatch(c -> c.heading().equals(name) && c.age() > youngest))
        .forEach(this::refuseTotalAmongParts);
  }

  private void refuseTotalAmongParts(String total) {
    List<String> parts = columns.recruits().stream().filter(part -> !part.equals(total)).toList();
    if (parts.size() > 1 && FishCounts.mostlyAgree(table, List.of(total), parts)) {
      throw new BadInputException(
          "%s: \"%s\" is the total of the other columns in --recruits, so each fish would count twice. Name the total or its parts."
              .formatted(table.name(), total));
    }
  }

  /** Names the stock in every row, if each is named once only, at the top of its rows. */
  static Table withStocksFilledDown(Table table, @Nullable String heading) {
    if (heading == null || table.rows().isEmpty()) {
      return table;
    }
    int column = table.column(heading);
    List<String> names =
        table.rows().stream().map(row -> row.text(column)).filter(name -> !name.isEmpty()).toList();
    if (table.rows().get(0).text(column).isEmpty()
        || names.stream().distinct().count() < names.size()) {
      return table;
    }
    List<Table.Row> rows = new ArrayList<>();
    String above = "";
    for (Table.Row row : table.rows()) {
      above = row.text(column).isEmpty() ? above : row.text(column);
      List<String> cells = new ArrayList<>(row.cells());
      while (cells.size() <= column) {
        cells.add("");
      }
      cells.set(column, above);
      rows.add(new Table.Row(row.line(), cells));
    }
    return table.with(rows);
  }

  /** The rows that meet every COL=VALUE. */
  public static Table select(Table table, BroodColumns columns, List<String> conditions) {
    Table kept = withStocksFilledDown(table, columns.stock());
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

  public List<StockRecord> stocks() {
    if (table.rows().isEmpty()) {
      throw new BadInputException(
          table.name()
              + " has too few rows: there are none below the header. Add one for each brood.");
    }
    Map<String, List<Table.Row>> byStock = new LinkedHashMap<>();
    for (Table.Row row : table.rows()) {
      byStock.computeIfAbsent(keyOf(row), name -> new ArrayList<>()).add(row);
    }
    if (byStock.size() > MOST_STOCKS) {
      throw new BadInputException(
          "%s holds more than %s stocks, the most one fit takes. Check --stock, or add --where."
              .formatted(table.name(), MOST_STOCKS));
    }
    return byStock.values().stream().map(rows -> record(rows, Integer.MAX_VALUE)).toList();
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

  /** One of the stocks as if the table ended with this brood: no later one bears on it. */
  public Broods upTo(String name, int lastBrood) {
    String key = name.toLowerCase(Locale.ROOT);
    List<Table.Row> rows = table.rows().stream().filter(row -> keyOf(row).equals(key)).toList();
    return record(rows, lastBrood).broods();
  }

  /** Letter case is ignored, as it is by --where. */
  private String keyOf(Table.Row row) {
    return stockOf(row).toLowerCase(Locale.ROOT);
  }

  private StockRecord record(List<Table.Row> rows, int lastBrood) {
    AgeRows.Wide wide = AgeRows.widen(table.with(rows), columns);
    Table years = wide.table();
    int spawners = columns.spawnersIn(years);
    List<Broods.BroodYear> used = new ArrayList<>();
    List<Broods.LeftOut> leftOut = new ArrayList<>();
    // By year and not by row, so that a gap in the years is a gap in the lags.
    NavigableMap<Integer, Double> spawnersByYear = new TreeMap<>();
    NavigableMap<Integer, Table.Row> everyYear =
        byYear(
            years,
            String.valueOf(columns.year()),
            stock == null ? " If the file holds several stocks, add --stock COL." : "");
    NavigableMap<Integer, Table.Row> byYear = everyYear.headMap(lastBrood, true);
    Recruits recruits = new Recruits(years, wide.columns(), everyYear, lastBrood);
    Set<Integer> unfinished = markedUnfinished(rows);
    byYear.forEach(
        (broodYear, row) ->
            years.number(row, spawners).ifPresent(count -> spawnersByYear.put(broodYear, count)));
    for (Map.Entry<Integer, Table.Row> brood : byYear.entrySet()) {
      int year = brood.getKey();
      Table.Row row = brood.getValue();
      List<String> reasons = new ArrayList<>();
      double parents = FishCounts.sum(years, row, List.of(years.columns().get(spawners)), reasons);
      double offspring = recruits.of(year, row, reasons);
      if (reasons.isEmpty() && unfinished.contains(row.line())) {
        reasons.add("the table marks the brood as incomplete");
      }
      if (reasons.isEmpty()) {
        List<Double> earlier =
            IntStream.rangeClosed(1, Broods.LONGEST_LAG)
                .mapToObj(lag -> spawnersByYear.getOrDefault(year - lag, Double.NaN))
                .toList();
        double logRatio = FastMath.log(offspring / parents);
        used.add(new Broods.BroodYear(row.line(), year, parents, offspring, logRatio, earlier));
      } else {
        leftOut.add(new Broods.LeftOut(row.line(), year, String.join(" and ", reasons)));
      }
    }
    return new StockRecord(
        new Broods(
            stockOf(rows.get(0)),
            List.copyOf(used),
            List.copyOf(leftOut),
            spawnersByYear.values().stream().reduce(0.0, Math::max)),
        spawnersByYear,
        recruits.byAge(used.stream().map(Broods.BroodYear::year).toList()),
        columns.spawnersHeading().within(table.with(rows)),
        columns.recruitsHeading().within(table.with(rows)),
        Heading.of(String.join(" ", table.wordsPassedOver())));
  }

  /** The lines of the rows that a column such as "complete", or a remark, marks as unfinished. */
  private Set<Integer> markedUnfinished(List<Table.Row> rows) {
    Set<Integer> lines = new HashSet<>();
    for (Heading flag : Heading.in(table, Subject.COMPLETE, Subject.INCOMPLETE, Subject.REMARK)) {
      int column = table.columns().indexOf(flag.text());
      boolean ticked = rows.stream().anyMatch(row -> FishCounts.says(row.text(column), true));
      for (Table.Row row : rows) {
        String cell = row.text(column);
        boolean no = FishCounts.says(cell, false);
        if (UNFINISHED.matcher(cell).matches()
            || (flag.is(Subject.COMPLETE) && (ticked ? !FishCounts.says(cell, true) : no))
            || (flag.is(Subject.INCOMPLETE) && !no && !row.isMissing(column))) {
          lines.add(row.line());
        }
      }
    }
    return lines;
  }

  /** The rows by year. Where years repeat, the refusal ends with this further mend. */
  static NavigableMap<Integer, Table.Row> byYear(Table rows, String year, String mend) {
    try {
      return rows.byYear(rows.column(year));
    } catch (BadInputException e) {
      throw Heading.of(year).repeatsIn(rows) ? new BadInputException(e.getMessage() + mend, e) : e;
    }
  }
}
