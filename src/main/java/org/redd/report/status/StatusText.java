package org.redd.report.status;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.redd.fit.data.SpawnerColumns;
import org.redd.report.Figures;
import org.redd.report.status.StockStatus.Judged;
import org.redd.status.SpawnerSeries;
import org.redd.status.StatusMetrics;
import org.redd.status.TrendMethod.Smoothing;
import org.redd.text.Numbers;

/** The sentences of {@code redd status}, for the terminal and the page alike. */
final class StatusText {
  private static final int MOST_NAMED = 5;

  private StatusText() {}

  /** The latest status, and the rule that decided it. */
  static String verdict(StatusAssessment result, StockStatus stock) {
    Judged latest = stock.latest();
    String status =
        switch (latest.rule().status()) {
          case NONE -> "has no status";
          case RED, AMBER, GREEN -> "is " + latest.rule().status();
        };
    String doubt = result.doubtsUnit(stock) ? ", but only if its counts are of single fish" : "";
    return "%s %s in %s: %s%s."
        .formatted(stock.name(), status, latest.year(), latest.rule().text(), doubt);
  }

  /** The latest metrics, or what each lacks. */
  static String evidence(StockStatus stock, StatusOptions options) {
    StatusMetrics metrics = stock.latest().metrics();
    int generation = options.method().generation();
    int span = options.method().changeYears();
    String mean =
        Double.isNaN(metrics.generationMean())
            ? "A generation mean needs a series of %s, with counts in half of the last %s."
                .formatted(Figures.count(generation, "year"), generation)
            : "The geometric mean of the last %s is %s."
                .formatted(
                    Figures.count(generation, "year"), Numbers.readable(metrics.generationMean()));
    String trend =
        Double.isNaN(metrics.longTrend())
            ? "The long-term trend needs a generation mean and %s years of %s."
                .formatted(
                    SpawnerSeries.LONG_TREND_YEARS,
                    options.smooth() == Smoothing.BOTH ? "smoothed counts" : "counts")
            : "The long-term trend, against the mean of all years, is %s%%."
                .formatted(Numbers.readable(metrics.longTrend()));
    String change =
        Double.isNaN(metrics.percentChange())
            ? "The change needs %s %syears, with counts in half of them."
                .formatted(span, options.method().smoothing() == Smoothing.NONE ? "" : "smoothed ")
            : "The change over %s years is %s%%."
                .formatted(span, Numbers.readable(metrics.percentChange()));
    return String.join(" ", mean, trend, change);
  }

  /** How the table was read. */
  static List<String> reading(StatusAssessment result) {
    SpawnerColumns columns = result.columns();
    List<String> said = new ArrayList<>(result.table().notes());
    said.add(
        "Years are from \"%s\", spawners from \"%s\"%s%s."
            .formatted(
                columns.year().text(),
                columns.spawners().text(),
                columns.trend().equals(columns.spawners())
                    ? ""
                    : ", trends from \"%s\"".formatted(columns.trend().text()),
                columns.stock() == null ? "" : ", stocks from \"%s\"".formatted(columns.stock())));
    Stream.of(columns.spawners(), columns.trend())
        .distinct()
        .filter(column -> column.fishPerUnit() > 1)
        .forEach(
            column ->
                said.add(
                    "Each count in \"%s\" is multiplied by %s."
                        .formatted(column.text(), column.fishPerUnit())));
    return said;
  }

  static List<String> caveats(StatusAssessment result) {
    StatusOptions options = result.options();
    List<String> said = new ArrayList<>();
    about(
        said,
        names(result, result::doubtsUnit),
        "The counts of %s are small and not whole. If they are in thousands or millions, the status is wrong: say so in the heading, as in \"spawners (millions)\".");
    said.add(
        "A rapid status (Pestal et al. 2023) is not an official integrated assessment, in which experts also weigh the data's quality, productivity and distribution.");
    if (options.generation() == null) {
      said.add(
          "A generation of %s years is assumed. Give the stock's own with --generation."
              .formatted(StatusOptions.USUAL_GENERATION));
    }
    if (options.criteria().absolute()) {
      said.add(
          "The counts are taken as all the spawners of a whole conservation unit. For an index, one stream or one sex, add --index.");
    }
    if (options.lower() != null && result.stocks().size() > 1) {
      said.add(
          "Every stock is held to the same benchmarks. Choose the one that they belong to with --where COL=VALUE.");
    }
    about(
        said,
        names(result, StockStatus::alternates),
        "Fish come only in every second year in %s, so the years between are gaps, even if 0. Pink salmon need --generation 2.");
    about(
        said,
        names(result, stock -> !stock.alternates() && any(stock, Double::isNaN)),
        "There are years with no count in %s. Means and slopes leave them out, which misleads where runs cycle.");
    about(
        said,
        names(result, stock -> any(stock, spawners -> spawners == 0)),
        "There are counts of 0 in %s. Each is taken as 1, or half the least count so far if that is less; a whole generation of them is 0. If nobody counted, leave the cell blank.");
    about(said, result.uncounted(), "There is no count, and so no status, for %s.");
    return said;
  }

  private static boolean any(StockStatus stock, DoublePredicate count) {
    return stock.years().stream().mapToDouble(Judged::spawners).anyMatch(count);
  }

  private static List<String> names(StatusAssessment result, Predicate<StockStatus> test) {
    return result.stocks().stream().filter(test).map(StockStatus::name).toList();
  }

  private static void about(List<String> said, List<String> stocks, String sentence) {
    if (!stocks.isEmpty()) {
      said.add(
          sentence.formatted(
              stocks.size() > MOST_NAMED
                  ? Figures.count(stocks.size(), "stock")
                  : Figures.listed(stocks)));
    }
  }
}
