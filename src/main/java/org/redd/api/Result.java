package org.redd.api;

import java.util.ArrayList;
import java.util.List;
import org.redd.experiment.run.RunResult;
import org.redd.report.run.RunReport;
import org.redd.text.BadInputException;
import org.redd.text.Spelling;

/** What a run found. */
public final class Result {
  /**
   * A row of summary.csv: an estimate with its 95% Monte Carlo interval. NaN stands for a blank.
   */
  public record Summary(String unit, String metric, double estimate, double lower, double upper) {}

  /** A row of years.csv: a quantity's mean and percentiles over the trials. */
  public record Year(
      String unit,
      int year,
      String quantity,
      double mean,
      double p05,
      double p20,
      double p50,
      double p80,
      double p95) {}

  private final RunResult result;

  Result(RunResult result) {
    this.result = result;
  }

  /** Every metric of every unit. */
  public List<Summary> summary() {
    return result.metrics().stream()
        .map(
            row ->
                new Summary(
                    row.unit(),
                    row.metric(),
                    row.estimate().value(),
                    row.estimate().lower(),
                    row.estimate().upper()))
        .toList();
  }

  /** One metric of one stock, group or beach. */
  public Summary metric(String unit, String metric) {
    List<Summary> all = summary();
    String wanted = unit + " " + metric;
    return all.stream()
        .filter(row -> row.unit().equals(unit) && row.metric().equals(metric))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "there is no metric "
                        + wanted
                        + ". "
                        + Spelling.hint(
                            wanted,
                            all.stream().map(row -> row.unit() + " " + row.metric()).toList())));
  }

  /** Every quantity of every unit, in each year in which it has a value. */
  public List<Year> years() {
    List<Year> years = new ArrayList<>();
    result.forEachYear(
        (unit, year, quantity, band) ->
            years.add(
                new Year(
                    unit,
                    year,
                    quantity,
                    band.mean(),
                    band.p05(),
                    band.p20(),
                    band.p50(),
                    band.p80(),
                    band.p95())));
    return List.copyOf(years);
  }

  /** The text of report.html. */
  public String reportHtml() {
    return RunReport.html(result);
  }
}
