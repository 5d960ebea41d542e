package org.redd.experiment.run;

import java.util.List;
import java.util.function.Function;
import org.redd.experiment.metrics.UnitResult;
import org.redd.scenario.Model;
import org.redd.scenario.Observations;
import org.redd.scenario.value.YearSpan;
import org.redd.text.BadInputException;

/** Real counts beside the spread of a run's trials in the same years. */
public record Hindcast(Observations observed, List<StockCounts> stocks) {
  /** Where a count lies against an interval. One on the edge is inside. */
  public enum Side {
    BELOW,
    INSIDE,
    ABOVE;

    static Side of(double count, double low, double high) {
      return count < low ? BELOW : count > high ? ABOVE : INSIDE;
    }
  }

  /** A count, and the trials of its year. */
  public record Year(int year, double count, UnitResult.Band band) {
    public Side middle60() {
      return Side.of(count, band.p20(), band.p80());
    }

    public Side middle90() {
      return Side.of(count, band.p05(), band.p95());
    }
  }

  /** One stock's counts, and those of their years that the run has a value for. */
  public record StockCounts(Observations.Counts counts, List<Year> years) {
    public int leftOut() {
      return counts.byYear().size() - years.size();
    }
  }

  /** Refuses, before any trial is run, counts that could not be compared with anything. */
  public static void check(Observations observed, Model model) {
    for (Observations.Counts counts : observed.stocks()) {
      if (!model.stocks().containsKey(counts.stock())) {
        throw new BadInputException(
            "%s counts %s, which this scenario lacks. Give the file again with --observed."
                .formatted(observed.file(), counts.stock()));
      }
    }
    YearSpan years = model.years().reported();
    if (observed.stocks().stream()
        .flatMap(counts -> counts.byYear().keySet().stream())
        .noneMatch(years::contains)) {
      throw new BadInputException(
          "%s has no count from %s to %s, the years of this run. Check column \"%s\", or change the scenario's years."
              .formatted(observed.file(), years.first(), years.last(), observed.yearColumn()));
    }
  }

  public static Hindcast of(Observations observed, RunResult result) {
    Hindcast hindcast =
        new Hindcast(
            observed,
            observed.stocks().stream().map(counts -> compare(observed, counts, result)).toList());
    if (hindcast.years().isEmpty()) {
      throw new BadInputException(
          "this scenario has no %s in the years that %s counts. Choose another --observed-quantity."
              .formatted(observed.quantity().label(), observed.file()));
    }
    return hindcast;
  }

  /** The years compared, over all stocks. */
  public List<Year> years() {
    return stocks.stream().flatMap(stock -> stock.years().stream()).toList();
  }

  public long count(Function<Year, Side> interval, Side side) {
    return years().stream().map(interval).filter(side::equals).count();
  }

  private static StockCounts compare(
      Observations observed, Observations.Counts counts, RunResult result) {
    // Stocks come before groups, so this is the stock where the two share a name.
    List<UnitResult.Band> bands =
        result.units().stream()
            .filter(unit -> unit.unit().equals(counts.stock()))
            .limit(1)
            .flatMap(unit -> unit.series().stream())
            .filter(series -> series.quantity().equals(observed.quantity().toString()))
            .flatMap(series -> series.bands().stream())
            .toList();
    int first = result.run().synopsis().firstYear();
    return new StockCounts(
        counts,
        counts.byYear().subMap(first, first + bands.size()).entrySet().stream()
            .map(each -> new Year(each.getKey(), each.getValue(), bands.get(each.getKey() - first)))
            .filter(year -> !Double.isNaN(year.band().p50()))
            .toList());
  }
}
