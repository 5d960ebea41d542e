package org.redd.scenario.stock;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.TableColumns;
import org.redd.scenario.value.YearSpan;
import org.redd.scenario.value.YearsRead;
import org.redd.status.SpawnerSeries;
import org.redd.status.Status;
import org.redd.status.StatusCriteria;
import org.redd.status.TrendMethod;

/** How a stock's rapid status under the Wild Salmon Policy is judged. */
public record StatusSettings(
    Place place,
    @Key(value = "The years in a generation", range = Range.AGE) int generation,
    @Key(value = "The lower benchmark in spawners, usually Sgen", range = Range.POSITIVE)
        @Nullable Double lower,
    @Key(value = "The upper benchmark in spawners, usually 80% of Smsy", range = Range.POSITIVE)
        @Nullable Double upper,
    @Key(
            value = "Whether the spawners are an index, so that 1,500 and 10,000 are no limits",
            otherwise = "false")
        boolean index,
    @Key(
            value = "Real spawners before the first year, as a table's column or by year",
            readIn = YearsRead.BEFORE_FIRST,
            range = Range.COUNT)
        @Nullable Rate earlier) {

  public StatusSettings {
    if ((lower == null) != (upper == null)) {
      throw place.error("give both \"lower\" and \"upper\", or neither.");
    }
    if (lower != null && upper != null && lower > upper) {
      throw place.error("\"lower\" is above \"upper\". Swap them.");
    }
    byYear(earlier);
  }

  public StatusCriteria criteria() {
    return new StatusCriteria(
        !index,
        lower == null || upper == null ? null : new StatusCriteria.Benchmarks(lower, upper));
  }

  /** The real counts up to the year before the first, with NaN for a gap. */
  public double[] countsBefore(int firstYear) {
    NavigableMap<Integer, Double> counts = byYear(earlier).headMap(firstYear, false);
    double[] series = new double[counts.isEmpty() ? 0 : firstYear - counts.firstKey()];
    for (int i = 0; i < series.length; i++) {
      series[i] = counts.getOrDefault(firstYear - series.length + i, Double.NaN);
    }
    return series;
  }

  /** A series for one trial, which starts with what {@link #countsBefore} gave. */
  public SpawnerSeries seriesFrom(double[] countsBefore, Ocean ocean) {
    SpawnerSeries series = new SpawnerSeries(TrendMethod.plain(generation), ocean.isBiennial());
    for (double count : countsBefore) {
      series.add(count);
    }
    return series;
  }

  /** The first year that has a status however many fish there are. Few may have one sooner. */
  public int firstSureYear(int firstYear, Ocean ocean) {
    return ocean.isBiennial()
        ? Math.max(
            firstYear(firstYear, ocean, year -> year % 2 == 0),
            firstYear(firstYear, ocean, year -> year % 2 != 0))
        : firstYear(firstYear, ocean, year -> true);
  }

  /** With an odd generation, every other year of one line would have too few counts. */
  void requireFitting(Ocean ocean) {
    if (ocean.isBiennial() && generation % 2 != 0) {
      throw place.inside("generation").error("all of this stock's fish return at age 2. Give 2.");
    }
  }

  private int firstYear(int firstYear, Ocean ocean, IntPredicate hasRun) {
    SpawnerSeries series = seriesFrom(countsBefore(firstYear), ocean);
    for (int year = firstYear; ; year++) {
      series.add(hasRun.test(year) ? Double.MAX_VALUE / 2 : 0);
      if (criteria().decide(series.metrics()).status() != Status.NONE) {
        return year;
      }
    }
  }

  private static NavigableMap<Integer, Double> byYear(@Nullable Rate rate) {
    NavigableMap<Integer, Double> counts = new TreeMap<>();
    if (rate == null) {
      return counts;
    }
    Map<YearSpan, Rate> spans;
    if (rate instanceof Rate.Column column
        && column.drawPer() == null
        && column.otherwise() == null) {
      spans = TableColumns.byYear(column);
    } else if (rate instanceof Rate.ByYear schedule && schedule.otherwise() == null) {
      spans = schedule.byYear();
    } else {
      throw notCounts(rate);
    }
    spans.forEach(
        (span, value) -> {
          if (!(value instanceof Rate.Constant count)) {
            throw notCounts(value);
          }
          for (int year = span.first(); year <= span.last(); year++) {
            counts.put(year, count.value());
          }
        });
    return counts;
  }

  private static RuntimeException notCounts(Rate rate) {
    return rate.place()
        .error(
            "these are real counts. Give a \"table\" and \"column\", or numbers \"byYear\", with no \"otherwise\".");
  }
}
