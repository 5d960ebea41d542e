package org.redd.report.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.redd.experiment.metrics.UnitResult;
import org.redd.experiment.run.Hindcast;
import org.redd.experiment.run.Hindcast.Side;
import org.redd.report.Figures;
import org.redd.scenario.Observations;
import org.redd.scenario.Quantity;
import org.redd.table.CsvWriter;

/** Real counts against a run, in sentences and as observed.csv. */
final class HindcastText {
  private static final List<String> HEADER =
      List.of("unit,year,quantity,observed,p05,p20,p50,p80,p95,middle60,middle90".split(","));

  private HindcastText() {}

  static List<String> answer(Hindcast hindcast) {
    List<String> stocks =
        hindcast.stocks().stream()
            .filter(stock -> !stock.years().isEmpty())
            .map(stock -> stock.counts().stock())
            .toList();
    return List.of(
        "Of %s of %s (%s), the middle 90%% of trials holds %s, and the middle 60%% holds %s."
            .formatted(
                Figures.count(hindcast.years().size(), "real count"),
                label(hindcast.observed().quantity()),
                stocks.size() > 3 ? stocks.size() + " stocks" : String.join(", ", stocks),
                coverage(hindcast, Hindcast.Year::middle90),
                coverage(hindcast, Hindcast.Year::middle60)),
        lean(hindcast)
            + "A sound model holds about 90% and 60% in the long run, but one bad brood can carry"
            + " several years outside together.");
  }

  /** Which columns and rows were taken, and which were left out. */
  static String provenance(Hindcast hindcast) {
    Observations observed = hindcast.observed();
    String rows =
        observed.stocks().stream()
            .filter(counts -> !counts.rows().isEmpty())
            .map(counts -> "; for %s, the rows where %s".formatted(counts.stock(), counts.rows()))
            .collect(Collectors.joining());
    return "From %s: years in column \"%s\", counts in \"%s\"%s. Left out: %s in years without a simulated value, and %s with no count."
        .formatted(
            observed.file(),
            observed.yearColumn(),
            observed.countColumn(),
            rows,
            Figures.count(
                hindcast.stocks().stream().mapToInt(Hindcast.StockCounts::leftOut).sum(), "count"),
            Figures.count(
                observed.stocks().stream().mapToInt(Observations.Counts::blanks).sum(), "row"));
  }

  static void write(Path file, Hindcast hindcast) {
    try (CsvWriter csv = new CsvWriter(file, HEADER)) {
      for (Hindcast.StockCounts stock : hindcast.stocks()) {
        for (Hindcast.Year year : stock.years()) {
          UnitResult.Band band = year.band();
          csv.text(stock.counts().stock()).whole(year.year());
          csv.text(hindcast.observed().quantity().toString()).number(year.count());
          List.of(band.p05(), band.p20(), band.p50(), band.p80(), band.p95()).forEach(csv::number);
          csv.text(word(year.middle60())).text(word(year.middle90())).endRow();
        }
      }
    }
  }

  private static String label(Quantity quantity) {
    return quantity == Quantity.SPAWNERS ? "spawners of both sexes" : quantity.label();
  }

  private static String word(Side side) {
    return side.name().toLowerCase(Locale.ROOT);
  }

  private static String coverage(Hindcast hindcast, Function<Hindcast.Year, Side> interval) {
    long inside = hindcast.count(interval, Side.INSIDE);
    int all = hindcast.years().size();
    return inside == all
        ? "all"
        : "%s (%s%%; %s below, %s above)"
            .formatted(
                inside,
                Math.min(99, Math.round(100.0 * inside / all)),
                hindcast.count(interval, Side.BELOW),
                hindcast.count(interval, Side.ABOVE));
  }

  private static String lean(Hindcast hindcast) {
    List<Hindcast.Year> years = hindcast.years();
    return "The count is under the simulated median in %s and over it in %s. "
        .formatted(
            years.stream().filter(year -> year.count() < year.band().p50()).count(),
            years.stream().filter(year -> year.count() > year.band().p50()).count());
  }
}
