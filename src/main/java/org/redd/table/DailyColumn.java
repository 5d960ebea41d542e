package org.redd.table;

import static org.redd.table.WrittenDate.DAYS;
import static org.redd.text.Numbers.readable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redd.text.BadInputException;

/**
 * A column's value on every day of every year. A date takes the mean of its rows, and a short gap a
 * straight line. Any other date takes the mean season: that day's mean over the table's years.
 */
public final class DailyColumn {
  /** The most days running that a straight line can stand for. Assumed. */
  public static final int SHORT_GAP = 7;

  /** Which column is wanted, and how its rows are dated. */
  public record Choice(
      String column, @Nullable String dateColumn, WrittenDate.@Nullable Order order) {}

  /** Days running that have no value. They count from 1, and may run on into later years. */
  public record Gap(int first, int last) {
    int length() {
      return last - first + 1;
    }

    /** Whether it holds that day of any year. */
    public boolean holds(int day) {
      return Math.floorMod(day - first, DAYS) < length();
    }

    @Override
    public String toString() {
      return WrittenDate.inWords(first) + " to " + WrittenDate.inWords(last);
    }
  }

  private final List<String> notes = new ArrayList<>();
  private final List<Table.Row> extremes;
  private final List<Gap> unmeasured;
  private final double[] season = new double[DAYS];

  /** By year × 365 + day. A table of one season has the year 0. */
  private final NavigableMap<Integer, Double> days = new TreeMap<>();

  DailyColumn(Table table, Choice choice) {
    int column = table.column(choice.column());
    List<Table.Row> rows =
        table.rows().stream().filter(row -> table.number(row, column).isPresent()).toList();
    if (rows.isEmpty()) {
      throw new BadInputException(
          "%s has no numbers in column \"%s\". Fill it, or name another."
              .formatted(table.name(), choice.column()));
    }
    Comparator<Table.Row> byValue =
        Comparator.comparingDouble(row -> table.number(row, column).orElseThrow());
    extremes =
        List.of(rows.stream().min(byValue).orElseThrow(), rows.stream().max(byValue).orElseThrow());
    DateColumn dates = new DateColumn(table, choice.dateColumn(), choice.order());
    average(table.with(rows), column, dates);
    List<Gap> gaps = gaps(days);
    gaps.stream().filter(gap -> gap.length() <= SHORT_GAP).forEach(gap -> bridge(days, gap));
    unmeasured = findSeason();
    noteGaps(gaps);
  }

  /** The value on a day of a year. Days count from 1, and may run on into the next year. */
  public double on(int year, int day) {
    return days.getOrDefault(year * DAYS + day, seasonal(day));
  }

  /** Whether its rows have years, and are not one season for every year. */
  public boolean isDated() {
    return days.lastKey() > DAYS;
  }

  /** Whether it has any date in a year. */
  public boolean covers(int year) {
    return isDated() && !days.subMap(year * DAYS, false, (year + 1) * DAYS, true).isEmpty();
  }

  /** The mean season on a day of the year. */
  public double seasonal(int day) {
    return season[Math.floorMod(day - 1, DAYS)];
  }

  /** The long parts of the year that no year covers. The season crosses each in a straight line. */
  public List<Gap> unmeasured() {
    return unmeasured;
  }

  /** The rows with the least and the most. */
  public List<Table.Row> extremes() {
    return extremes;
  }

  /** Sentences on what was averaged and filled in. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  private void average(Table table, int column, DateColumn dates) {
    NavigableMap<Integer, List<Double>> readings = new TreeMap<>();
    WrittenDate first = dates.of(table.rows().get(0));
    for (Table.Row row : table.rows()) {
      WrittenDate date = dates.of(row);
      dates.requireAlike(row, date, first);
      int year = date.year() == null ? 0 : date.year();
      readings
          .computeIfAbsent(year * DAYS + date.dayOfYear(), day -> new ArrayList<>())
          .add(table.number(row, column).orElseThrow());
    }
    readings.forEach(
        (day, all) -> days.put(day, all.stream().mapToDouble(x -> x).average().orElseThrow()));
    // A leap year's extra day joins 28 February, or 31 December where days are numbered.
    long repeated =
        readings.entrySet().stream()
            .filter(
                day ->
                    day.getValue().size() > (List.of(59, 0).contains(day.getKey() % DAYS) ? 2 : 1))
            .count();
    if (repeated > 0) {
      notes.add(
          "Took the mean of the rows that share a date, on %s. If they are of several sites, choose one with \"where\"."
              .formatted(inDays(repeated)));
    }
  }

  /** Fills in the mean season, and returns its long gaps. */
  private List<Gap> findSeason() {
    int[] years = new int[DAYS];
    days.forEach(
        (day, value) -> {
          season[Math.floorMod(day - 1, DAYS)] += value;
          years[Math.floorMod(day - 1, DAYS)]++;
        });
    NavigableMap<Integer, Double> means = new TreeMap<>();
    IntStream.range(0, DAYS)
        .filter(i -> years[i] > 0)
        .forEach(i -> means.put(i + 1, season[i] / years[i]));
    // The first day comes round again, so that a gap over New Year has both its ends.
    int start = means.firstKey();
    means.put(start + DAYS, means.firstEntry().getValue());
    List<Gap> gaps = gaps(means);
    gaps.forEach(gap -> bridge(means, gap));
    Arrays.setAll(season, i -> means.ceilingEntry(i + 1 < start ? i + 1 + DAYS : i + 1).getValue());
    return gaps.stream().filter(gap -> gap.length() > SHORT_GAP).toList();
  }

  private static List<Gap> gaps(NavigableMap<Integer, Double> values) {
    List<Gap> gaps = new ArrayList<>();
    int before = values.firstKey();
    for (int day : values.keySet()) {
      if (day > before + 1) {
        gaps.add(new Gap(before + 1, day - 1));
      }
      before = day;
    }
    return gaps;
  }

  private static void bridge(NavigableMap<Integer, Double> values, Gap gap) {
    double from = values.lowerEntry(gap.first()).getValue();
    double to = values.higherEntry(gap.last()).getValue();
    for (int i = 1; i <= gap.length(); i++) {
      values.put(gap.first() + i - 1, from + (to - from) * i / (gap.length() + 1));
    }
  }

  private void noteGaps(List<Gap> gaps) {
    int bridged = gaps.stream().mapToInt(Gap::length).filter(n -> n <= SHORT_GAP).sum();
    if (isDated()) {
      notes.add(
          "It runs from %s to %s. Dates outside that take its mean season."
              .formatted(date(days.firstKey()), date(days.lastKey())));
    }
    if (bridged > 0) {
      notes.add(
          "Filled %s by straight lines, in gaps of up to %s days."
              .formatted(inDays(bridged), SHORT_GAP));
    }
    List<Gap> longer = gaps.stream().filter(gap -> gap.length() > SHORT_GAP).toList();
    if (isDated() && !longer.isEmpty()) {
      Gap longest = longer.stream().max(Comparator.comparingInt(Gap::length)).orElseThrow();
      notes.add(
          "Filled %s from its mean season; the longest gap is %s to %s."
              .formatted(
                  inDays(longer.stream().mapToInt(Gap::length).sum()),
                  date(longest.first()),
                  date(longest.last())));
    }
    if (!unmeasured.isEmpty()) {
      notes.add(
          "No year covers %s%s, where a straight line stands in."
              .formatted(
                  unmeasured.get(0), unmeasured.size() > 1 ? " and other parts of the year" : ""));
    }
  }

  private static String date(int day) {
    return WrittenDate.inWords(day) + " " + (day - 1) / DAYS;
  }

  private static String inDays(long count) {
    return readable((double) count) + (count == 1 ? " day" : " days");
  }
}
