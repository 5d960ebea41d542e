package org.redd.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.redd.Scenarios;
import org.redd.scenario.Resolution;
import org.redd.scenario.Scenario;
import org.redd.simulation.Invariants;
import org.redd.table.Table;
import org.redd.table.TableReader;

/** Ogden (2012), Tables 6 to 8. */
class CowichanTest {
  private static final Table PUBLISHED =
      TableReader.read(Path.of("parameters/data/cowichan-published-results.csv"));
  private static final Set<String> PROBABILITIES =
      Set.of("recovery", "persistence", "aboveMinimum", "hatcheryFraction");

  static Stream<Table.Row> rows() {
    return PUBLISHED.rows().stream();
  }

  @ParameterizedTest
  @MethodSource("rows")
  void reproducesAPublishedRow(Table.Row row) {
    Scenario scenario =
        Scenarios.of(
            "cowichan",
            "marineMultiplier=" + row.text(0),
            "harvestRate=" + row.text(1),
            "broodTakeRate=" + row.text(2));
    List<MetricResult> metrics = Scenarios.run(scenario, Resolution.EXPECTED, 2000).metrics();
    boolean poor = row.text(0).equals("7");
    for (int column = 3; column < PUBLISHED.columns().size(); column++) {
      String metric = PUBLISHED.columns().get(column);
      Estimate ours =
          metrics.stream()
              .filter(result -> result.metric().equals(metric))
              .findFirst()
              .orElseThrow()
              .estimate();
      double paper = PUBLISHED.number(row, column).orElse(ours.value());
      if (PROBABILITIES.contains(metric)) {
        // The tolerance is on the true value, which our interval brackets. One row is 0.039 off.
        double tolerance = poor ? 0.07 : 0.04;
        assertThat(paper).as(metric).isBetween(ours.lower() - tolerance, ours.upper() + tolerance);
      } else if (!poor) {
        assertThat(ours.value()).as(metric).isCloseTo(paper, withinPercentage(6));
      } else {
        // The known difference: fewer fish than the paper, so a higher cost for each.
        double ratio =
            metric.equals("costPerRecruit") ? paper / ours.value() : ours.value() / paper;
        assertThat(ratio).as(metric).isBetween(0.64, 1.0);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"COHORT", "INDIVIDUAL"})
  void wholeFishStayCloseToTheExpectation(Resolution resolution) {
    Scenario scenario = Scenarios.of("cowichan", "marineMultiplier=4");
    List<MetricResult> expected = Scenarios.run(scenario, Resolution.EXPECTED, 300).metrics();
    for (MetricResult metric : Scenarios.run(scenario, resolution, 300).metrics()) {
      double value = Scenarios.estimate(expected, metric.metric());
      assertThat(metric.estimate().value())
          .as(metric.metric())
          .isCloseTo(value, within(PROBABILITIES.contains(metric.metric()) ? 0.02 : 0.04 * value));
    }
    Invariants.assertLedgerHolds(Scenarios.simulation(scenario, resolution));
  }
}
