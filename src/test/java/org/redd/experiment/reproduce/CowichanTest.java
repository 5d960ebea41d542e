package org.redd.experiment.reproduce;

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
import org.redd.experiment.metrics.MetricResult;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;
import org.redd.simulation.Invariants;
import org.redd.table.Table;
import org.redd.table.TableReader;

/** Ogden (2012), Tables 6 to 8. */
class CowichanTest {
  private static final Table PUBLISHED =
      TableReader.read(Path.of("parameters/data/cowichan-published-results.csv"));
  private static final Set<String> PROBABILITIES =
      Set.of("recovery", "persistence", "aboveMinimum", "hatcheryFraction");

  /** The paper prints a share of 2.000 here, so the table leaves it blank. */
  private static final String MISPRINTED = "7 0.4 0.22 aboveMinimum";

  /**
   * The probabilities that miss 0.04, by marine multiplier, harvest rate and brood take. Redd's are
   * 0.045 to 0.06 under the paper's; docs/stocks.md says what is known of why.
   */
  private static final Set<String> EXCEPTIONS =
      Set.of(
          "7 0.3 0.22 persistence",
          "7 0.4 0.22 persistence",
          "4 0.4 0.22 recovery",
          "4 0.5 0.22 recovery");

  static Stream<Table.Row> rows() {
    return PUBLISHED.rows().stream();
  }

  static Stream<Table.Row> poorRows() {
    return rows().filter(CowichanTest::isPoor);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void reproducesAPublishedRow(Table.Row row) {
    List<MetricResult> metrics = Scenarios.run(scenario(row), Resolution.EXPECTED, 2000).metrics();
    for (int column = 3; column < PUBLISHED.columns().size(); column++) {
      String metric = PUBLISHED.columns().get(column);
      String figure = String.join(" ", row.text(0), row.text(1), row.text(2), metric);
      if (figure.equals(MISPRINTED)) {
        continue;
      }
      double paper = PUBLISHED.number(row, column).orElseThrow();
      double ours = Scenarios.estimate(metrics, metric);
      if (EXCEPTIONS.contains(figure)) {
        assertThat(paper - ours).as(figure).isBetween(0.0, 0.07);
      } else if (PROBABILITIES.contains(metric)) {
        assertThat(ours).as(figure).isCloseTo(paper, within(0.04));
      } else if (!isPoor(row)) {
        assertThat(ours).as(figure).isCloseTo(paper, withinPercentage(6));
      } else {
        // A known difference, not agreement: fewer fish than the paper, so a higher cost for each.
        double ratio = metric.equals("costPerRecruit") ? paper / ours : ours / paper;
        assertThat(ratio).as(figure).isBetween(0.64, 1.0);
      }
    }
  }

  /** The likely cause of that difference, which is up to a third on the years the paper states. */
  @ParameterizedTest
  @MethodSource("poorRows")
  void scoredTwoYearsEarlierPoorSurvivalIsWithinATenthOfThePaper(Table.Row row) {
    List<String> abundances = List.of("naturalSpawners", "fscHarvest", "oceanHarvest");
    Scenario earlier = scenario(row);
    for (String metric : abundances) {
      earlier =
          earlier
              .with("metrics." + metric + ".from", "2018")
              .with("metrics." + metric + ".to", "2052");
    }
    List<MetricResult> metrics = Scenarios.run(earlier, Resolution.EXPECTED, 2000).metrics();
    for (String metric : abundances) {
      double paper = PUBLISHED.number(row, PUBLISHED.column(metric)).orElseThrow();
      // The paper rounds to whole fish, of which it has as few as 9.
      assertThat(Scenarios.estimate(metrics, metric))
          .as(metric)
          .isCloseTo(paper, within(0.1 * paper + 0.5));
    }
  }

  private static boolean isPoor(Table.Row row) {
    return row.text(0).equals("7");
  }

  private static Scenario scenario(Table.Row row) {
    return Scenarios.of(
        "cowichan",
        "marineMultiplier=" + row.text(0),
        "harvestRate=" + row.text(1),
        "broodTakeRate=" + row.text(2));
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
