package org.redd.scenario.value;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.redd.table.Table;
import org.redd.text.BadInputException;
import org.redd.text.Numbers;

/** A stressor-response table: straight lines between its points, and level beyond its ends. */
public final class ResponseCurve {
  private static final Pattern PERCENT_HEADING = Pattern.compile("(?i)%|per ?cent|(\\b|_)pct\\b");

  /** A point as it was written, with the refusal that names its place. */
  private record Point(double x, double y, Function<String, BadInputException> error) {}

  private final NavigableMap<Double, Double> points = new TreeMap<>();

  /** Reads the points, in any order, and holds each to the range of the rate's key. */
  public ResponseCurve(Rate.Response rate) {
    Table table = rate.table() == null ? null : TableColumns.rows(rate.table(), rate.where());
    List<Point> written = table == null ? inline(rate) : rows(rate, table);
    boolean percent =
        rate.percent() != null
            ? rate.percent()
            : table != null && isHeadedPercent(rate, table, written);
    for (Point point : written) {
      add(point, percent, rate.range());
    }
    if (points.size() < 2) {
      throw rate.place().error("a response needs two points or more. Add some.");
    }
  }

  /** The response to a value of the covariate. */
  public double at(double covariate) {
    double x = Math.max(least(), Math.min(most(), covariate));
    Map.Entry<Double, Double> below = requireNonNull(points.floorEntry(x + 0.0));
    Map.Entry<Double, Double> above = points.higherEntry(x + 0.0);
    if (above == null) {
      return below.getValue();
    }
    double along = (x - below.getKey()) / (above.getKey() - below.getKey());
    return below.getValue() + along * (above.getValue() - below.getValue());
  }

  /** Whether a value lies beyond the table, by more than rounding. */
  public boolean excludes(double covariate) {
    double rounding = 1e-9 * (most() - least());
    return covariate < least() - rounding || covariate > most() + rounding;
  }

  /** The covariate's values that the table covers, in words. */
  public String ends() {
    return Numbers.plain(least(), 6) + " to " + Numbers.plain(most(), 6);
  }

  /** The points as they were read, so that a reader can check them. */
  String text() {
    return points.entrySet().stream()
        .map(
            point -> Numbers.plain(point.getValue(), 6) + " at " + Numbers.plain(point.getKey(), 6))
        .collect(Collectors.joining(", "));
  }

  private double least() {
    return points.firstKey();
  }

  private double most() {
    return points.lastKey();
  }

  private void add(Point point, boolean percent, Range range) {
    double y = percent ? point.y() / 100 : point.y();
    String problem = range.problem(y).orElse(null);
    if (problem != null) {
      boolean asPercent = !percent && range.problem(y / 100).isEmpty();
      throw point
          .error()
          .apply(problem + (asPercent ? " If all are percentages, add \"percent\": true." : ""));
    }
    // Adding 0 turns -0 into 0, which the map would keep apart.
    Double other = points.put(point.x() + 0.0, y);
    if (other != null && other != y) {
      throw point
          .error()
          .apply(
              "%s has two responses. Keep one, choose rows with \"where\", or write a step as two values close together."
                  .formatted(Numbers.plain(point.x())));
    }
  }

  private static List<Point> inline(Rate.Response rate) {
    Place place = rate.place().inside("points");
    List<List<Double>> pairs = requireNonNull(rate.points());
    if (pairs.stream().anyMatch(pair -> pair.size() != 2)) {
      throw place.error("write each point as [covariate, response], as in [[14, 1], [20, 0.5]].");
    }
    return pairs.stream().map(pair -> new Point(pair.get(0), pair.get(1), place::error)).toList();
  }

  private static List<Point> rows(Rate.Response rate, Table table) {
    if (table.columns().size() < 2) {
      throw rate.place()
          .error(table.name() + " has one column. Give it the covariate and the response.");
    }
    int x = rate.x() == null ? 0 : table.column(rate.x());
    int y = responseColumn(rate, table);
    if (x == y) {
      throw rate.place()
          .error(
              "column \"%s\" would be both the covariate and the response. Name both \"x\" and \"y\"."
                  .formatted(table.columns().get(x)));
    }
    String use = "for " + rate.place().path() + ", ";
    return table.rows().stream()
        .filter(row -> !(row.isMissing(x) && row.isMissing(y)))
        .map(
            row ->
                new Point(
                    number(table, row, x),
                    number(table, row, y),
                    problem -> table.error(row, y, use + problem)))
        .toList();
  }

  private static double number(Table table, Table.Row row, int column) {
    OptionalDouble cell = table.number(row, column);
    if (cell.isEmpty()) {
      throw table.error(row, column, "the cell is blank. Fill it, or remove the row.");
    }
    return cell.getAsDouble();
  }

  private static int responseColumn(Rate.Response rate, Table table) {
    return rate.y() == null ? 1 : table.column(rate.y());
  }

  /** A heading such as the Joe Model's "Mean System Capacity (%)" is believed unless in doubt. */
  private static boolean isHeadedPercent(Rate.Response rate, Table table, List<Point> written) {
    String heading = table.columns().get(responseColumn(rate, table));
    if (!PERCENT_HEADING.matcher(heading).find()) {
      return false;
    }
    String column = "column \"%s\" of %s is headed as percentages".formatted(heading, table.name());
    if (rate.range() != Range.PROPORTION && rate.range() != Range.FACTOR) {
      throw rate.place()
          .error(
              column
                  + ", and this rate is not a proportion. To make it a factor on the rate, put it"
                  + " under \"stressors\". Otherwise add \"percent\": true or false.");
    }
    // A spreadsheet shows 0.85 as 85%, and stores 0.85.
    if (written.stream().allMatch(point -> point.y() <= 2)) {
      throw rate.place()
          .error(
              column
                  + ", but none is above 2. Add \"percent\": false if 1 means 100%, or true if it"
                  + " means 1%.");
    }
    return true;
  }
}
