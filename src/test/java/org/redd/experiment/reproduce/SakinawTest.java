package org.redd.experiment.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.redd.Scenarios;
import org.redd.experiment.metrics.MetricResult;
import org.redd.population.Ledger;
import org.redd.population.Sex;
import org.redd.population.Stage;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;

/** Godbout et al. (2004), against {@link CheckValues} and the paper. */
class SakinawTest {
  private static final CheckValues CHECK = new CheckValues(10_000, 10_000);

  static Stream<Arguments> cases() {
    return Stream.of(Resolution.COHORT, Resolution.INDIVIDUAL)
        .flatMap(
            resolution ->
                Stream.of(
                        "sakinaw||quasiExtinction=0.041 recovery=0.956",
                        "sakinaw|exploitation=0.25|quasiExtinction=0.10",
                        "sakinaw|exploitation=0.15 riskThreshold=23.53|quasiExtinction=0.102",
                        "sakinaw|eggSurvival=0.037 eggSurvivalCv=0|quasiExtinction=0.65 recovery=0.21",
                        "sakinaw|fryToSmolt=0.128 fryToSmoltSd=0|quasiExtinction=0.13 recovery=0.84",
                        "sakinaw|smoltSurvival=0.05 smoltSurvivalSd=0|quasiExtinction=0.19 recovery=0.84",
                        "sakinaw-maintenance||belowTarget=0.39",
                        "sakinaw-maintenance|smoltSurvivalSd=0.0245|belowTarget=0.07")
                    .map(row -> row.split("\\|", -1))
                    .map(row -> Arguments.of(resolution, row[0], row[1], row[2])));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void reachesTheCheckValues(Resolution resolution, String name, String settings, String checks) {
    Scenario scenario =
        Scenarios.of(name, settings.isEmpty() ? new String[0] : settings.split(" ", -1));
    List<MetricResult> metrics = Scenarios.run(scenario, resolution, CHECK.trials()).metrics();
    for (String check : checks.split(" ", -1)) {
      String[] halves = check.split("=", 2);
      CHECK.assertReached(metrics, halves[0], halves[1]);
    }
  }

  @Test
  void withoutNoiseItIsThePapersMatrixModel() {
    Scenario still =
        Scenarios.of(
            "sakinaw",
            "eggSurvivalCv=0",
            "fryToSmoltSd=0",
            "smoltSurvivalSd=0",
            "exploitation=0.17",
            "capacity=420");
    Map<Integer, Double> spawners =
        Scenarios.byYear(
            Scenarios.simulation(still, Resolution.EXPECTED),
            1,
            ledger -> ledger.total(Stage.ESCAPEMENT, Ledger.Column.ADDED, Sex.FEMALE));
    Map<Integer, Integer> released = Map.of(2002, 32_710, 2003, 13_300, 2005, 84_000, 2006, 84_000);
    double[] n = {4735, 1051, 105, 64, 1};
    for (int year = 2000; year <= 2017; year++) {
      double kept = Math.min(1, 420 / (n[3] + n[4]));
      double females = kept * (0.95 * n[3] + n[4]) * (1 - 0.17);
      assertThat(spawners.get(year)).as("%s", year).isCloseTo(females, within(1e-9));
      n =
          new double[] {
            females * 0.9 * 0.95 * 2500 * 0.131 * 0.5,
            n[0] * 0.25 + released.getOrDefault(year, 0) * 0.5 * 0.3,
            n[1] * 0.0989,
            n[2] * 0.8,
            n[3] * kept * 0.05 * 0.8
          };
    }
  }
}
