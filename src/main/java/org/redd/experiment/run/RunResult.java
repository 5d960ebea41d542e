package org.redd.experiment.run;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.redd.experiment.RunSummary;
import org.redd.experiment.metrics.AdultSummary;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.metrics.UnitResult;

/** What {@code redd run} found. */
public record RunResult(
    RunSummary run, List<MetricResult> metrics, List<UnitResult> units, List<AdultSummary> adults) {
  /** Is given one quantity in one year. */
  @FunctionalInterface
  public interface YearVisitor {
    void visit(String unit, int year, String quantity, UnitResult.Band band);
  }

  /** Goes through every yearly quantity that has a value: the rows of years.csv. */
  public void forEachYear(YearVisitor visitor) {
    Set<String> visited = new HashSet<>();
    for (UnitResult unit : units) {
      // A group of one stock can share its name, and then has the same years.
      if (!visited.add(unit.unit())) {
        continue;
      }
      for (int year = run.synopsis().firstYear(); year <= run.synopsis().lastYear(); year++) {
        for (UnitResult.YearSeries series : unit.series()) {
          UnitResult.Band band = series.bands().get(year - run.synopsis().firstYear());
          if (!Double.isNaN(band.mean())) {
            visitor.visit(unit.unit(), year, series.quantity(), band);
          }
        }
      }
    }
  }
}
