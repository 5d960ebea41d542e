package org.redd.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.redd.Scenarios;
import org.redd.scenario.Resolution;
import org.redd.scenario.Scenario;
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
      double ours = Scenarios.estimate(metrics, metric);
      double paper = PUBLISHED.number(row, column).orElse(ours);
      if (PROBABILITIES.contains(metric)) {
        assertThat(ours).as(metric).isCloseTo(paper, within(poor ? 0.07 : 0.04));
      } else if (!poor) {
        assertThat(ours).as(metric).isCloseTo(paper, withinPercentage(6));
      }
    }
  }
}
