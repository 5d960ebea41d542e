package org.redd.report.status;

import java.util.ArrayList;
import java.util.List;
import org.redd.experiment.Version;
import org.redd.report.Page;
import org.redd.report.status.StockStatus.Judged;
import org.redd.status.StatusCriteria;
import org.redd.status.StatusMetrics;

/** The report.html of {@code redd status}. */
final class StatusReport {
  private StatusReport() {}

  /** What {@code status.mustache} reads. */
  record View(String file, List<String> reading, List<String> caveats, String version) {}

  /** What {@code status.js} reads. */
  record Data(
      List<Panel> stocks,
      int changeYears,
      List<Limit> spawnerLimits,
      List<Limit> trendLimits,
      List<Limit> changeLimits) {}

  record Panel(String name, String verdict, String evidence, List<YearRow> years) {}

  record YearRow(int year, double spawners, StatusMetrics metrics, String status, String rule) {}

  record Limit(double value, String label) {}

  static String html(StatusAssessment result) {
    StatusOptions options = result.options();
    String file = StatusAssessment.fileName(result.table());
    View view =
        new View(file, StatusText.reading(result), StatusText.caveats(result), Version.NUMBER);
    Data data =
        new Data(
            result.stocks().stream().map(stock -> panel(result, stock)).toList(),
            options.method().changeYears(),
            spawnerLimits(options.criteria()),
            List.of(
                new Limit(StatusCriteria.LOW_TREND_PERCENT, "79%"),
                new Limit(StatusCriteria.HIGH_TREND_PERCENT, "233%")),
            List.of(new Limit(StatusCriteria.STEEP_DECLINE_PERCENT, "-70%")));
    return new Page("status/status", "Rapid status: " + file, view, data, List.of("/zones.js"))
        .html();
  }

  private static List<Limit> spawnerLimits(StatusCriteria criteria) {
    List<Limit> limits = new ArrayList<>();
    if (criteria.absolute()) {
      limits.add(new Limit(StatusCriteria.VERY_FEW_SPAWNERS, "1,500"));
      limits.add(new Limit(StatusCriteria.FEW_SPAWNERS, "10,000"));
    }
    StatusCriteria.Benchmarks benchmarks = criteria.benchmarks();
    if (benchmarks != null) {
      limits.add(new Limit(benchmarks.lower(), "Lower benchmark"));
      limits.add(
          new Limit(StatusCriteria.UPPER_MARGIN * benchmarks.upper(), "1.1 × upper benchmark"));
    }
    return limits;
  }

  private static Panel panel(StatusAssessment result, StockStatus stock) {
    return new Panel(
        stock.name(),
        StatusText.verdict(result, stock),
        StatusText.evidence(stock, result.options()),
        stock.years().stream().map(StatusReport::row).toList());
  }

  private static YearRow row(Judged year) {
    return new YearRow(
        year.year(),
        year.spawners(),
        year.metrics(),
        year.rule().status().toString(),
        year.rule().text());
  }
}
