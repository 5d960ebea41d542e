package org.redd.scenario.agent;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Scale;
import org.redd.table.DailyColumn;
import org.redd.table.DailyColumn.Choice;
import org.redd.table.Table;
import org.redd.table.WrittenDate;

/**
 * A temperature or a flow on each day: a seasonal curve, a year's anomaly, daily noise and a trend.
 */
public record DailyValue(
    Place place,
    Range range,
    @Key("The mean in the middle of each month from January, or one value for the whole year")
        @Nullable List<Double> byMonth,
    @Key(
            "A table with a row for each day of the year or each date; byMonth is then only the reference")
        @Nullable Table table,
    @Key(value = "The table's column of values", takesLevers = true) @Nullable String column,
    @Key("Its column of dates; the one headed date or day, or else the first, if left out")
        @Nullable String dateColumn,
    @Key("Which comes first in its dates, if they are like 03/04/2012")
        WrittenDate.@Nullable Order dateOrder,
    @Key(
            value = "Keeps the rows with these values in these columns",
            otherwise = "{}",
            takesLevers = true)
        Map<String, String> where,
    @Key(value = "The SD of a year's anomaly", range = Range.NOT_NEGATIVE, otherwise = "0")
        double yearSd,
    @Key(
            value = "The SD of a day's departure from its year",
            range = Range.NOT_NEGATIVE,
            otherwise = "0")
        double daySd,
    @Key(
            value = "The autocorrelation of those departures from day to day",
            range = Range.PROPORTION,
            otherwise = "0")
        double autocorrelation,
    @Key(
            value = "What is added by the last year, rising evenly from none in the first reported",
            range = Range.ANY,
            otherwise = "0")
        double trend,
    @Key(
            value = "A factor on every day's value",
            range = Range.NOT_NEGATIVE,
            scale = Scale.MULTIPLE,
            otherwise = "1")
        double factor) {

  private static final int MONTHS = 12;

  public DailyValue {
    if (byMonth == null && table == null) {
      throw place.error("give \"byMonth\", or a \"table\" with its \"column\".");
    }
    if (table != null) {
      Table rows = rows(table, where);
      if (column == null) {
        throw place.error(
            "add \"column\", which is one of %s.".formatted(String.join(", ", table.columns())));
      }
      int values = rows.column(column);
      for (Table.Row row : rows.byDay(new Choice(column, dateColumn, dateOrder)).extremes()) {
        Optional<String> problem = range.problem(rows.number(row, values).orElseThrow());
        if (problem.isPresent()) {
          throw rows.error(row, values, "for " + place.path() + ", " + problem.get());
        }
      }
    } else if (column != null || dateColumn != null || dateOrder != null || !where.isEmpty()) {
      throw place.error(
          "\"column\", \"dateColumn\", \"dateOrder\" and \"where\" need a \"table\". Add one, or remove them.");
    }
    if (byMonth != null && byMonth.size() != 1 && byMonth.size() != MONTHS) {
      throw place
          .inside("byMonth")
          .error("give 12 values or one, not %s.".formatted(byMonth.size()));
    }
  }

  /** The table's days, if there is a table. */
  public Optional<DailyColumn> measured() {
    return table == null || column == null
        ? Optional.empty()
        : Optional.of(rows(table, where).byDay(new Choice(column, dateColumn, dateOrder)));
  }

  /** The value on a day of a year, before chance, the trend and the factor. */
  public double on(int year, int day) {
    return measured().map(days -> days.on(year, day)).orElseGet(() -> seasonal(day));
  }

  /** The same in the water at which the stock's own rates hold: byMonth, if there is one. */
  public double referenceOn(int year, int day) {
    return byMonth == null ? on(year, day) : onCurve(byMonth, day);
  }

  /** The mean over years on a day. */
  public double seasonal(int day) {
    return measured()
        .map(days -> days.seasonal(day))
        .orElseGet(() -> onCurve(requireNonNull(byMonth), day));
  }

  /** Straight lines between the middles of the months. */
  private static double onCurve(List<Double> byMonth, int day) {
    double months = (day - 0.5) * MONTHS / 365 - 0.5;
    int before = (int) Math.floor(months);
    double from = byMonth.get(Math.floorMod(before, byMonth.size()));
    double to = byMonth.get(Math.floorMod(before + 1, byMonth.size()));
    return from + (months - before) * (to - from);
  }

  private static Table rows(Table table, Map<String, String> where) {
    Table rows = table;
    for (Map.Entry<String, String> filter : where.entrySet()) {
      rows = rows.where(filter.getKey(), filter.getValue());
    }
    return rows;
  }
}
