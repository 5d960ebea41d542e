package org.redd.experiment.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.Scenarios;
import org.redd.experiment.metrics.MetricResult;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;

/** Korman & Grout (2008), against {@link CheckValues} and the paper. */
class CultusTest {
  private static final List<String> METRICS =
      List.of("abundanceObjective", "growthObjective", "extinction", "anyYearBelowLimit");
  private static final String FLOOR_POLICY =
      "harvestRate=1 escapementFloor=500 exploitationCap=0.65";
  private static final String LONGER_HATCHERY =
      "harvestRate=0.4 smoltCapacity=100000 broodstockEnd=2015";
  private static final CheckValues CHECK = new CheckValues(6000, 2000);

  @ParameterizedTest
  @CsvSource({
    "harvestRate=0, 0.72 0.41 0.05 0.67",
    "harvestRate=0.4, 0.30 0.18 0.46 0.95",
    FLOOR_POLICY + ", 0.09 0.11 0.79 0.99",
    FLOOR_POLICY + " depensation=false, 0.53 0.34 0.01 0.58",
    "survivalRegime=good, 0.88 0.50 0.00 0.35",
    "survivalRegime=poor, 0.04 0.04 0.94 1.00",
    LONGER_HATCHERY + ", 0.48 0.30 0.21 0.83",
    LONGER_HATCHERY + " captiveBroodEnd=2015, 0.55 0.36 0.10 0.73"
  })
  void reachesTheCheckValues(String settings, String checks) {
    List<MetricResult> metrics =
        Scenarios.run(
                Scenarios.of("cultus", settings.split(" ", -1)),
                Resolution.EXPECTED,
                CHECK.trials())
            .metrics();
    for (int i = 0; i < METRICS.size(); i++) {
      CHECK.assertReached(metrics, METRICS.get(i), checks.split(" ", -1)[i]);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"harvestRate=0", "harvestRate=0.4", LONGER_HATCHERY})
  void individualsStayCloseToTheExpectation(String settings) {
    Scenario scenario = Scenarios.of("cultus", settings.split(" ", -1));
    List<MetricResult> expected = Scenarios.run(scenario, Resolution.EXPECTED, 1000).metrics();
    List<MetricResult> individual = Scenarios.run(scenario, Resolution.INDIVIDUAL, 1000).metrics();
    // Both meet the same good and bad years, so they differ by far less than two samples would.
    for (String metric : METRICS) {
      assertThat(Scenarios.estimate(individual, metric))
          .as(metric)
          .isCloseTo(Scenarios.estimate(expected, metric), within(0.01));
    }
  }

  @ParameterizedTest
  @EnumSource(value = Resolution.class, names = "AGENT", mode = EnumSource.Mode.EXCLUDE)
  void amossStrategiesComeInThePapersOrder(Resolution resolution) {
    double neither = survival(resolution, false, false);
    double control = survival(resolution, true, false);
    double hatchery = survival(resolution, false, true);
    assertThat(new double[] {neither, control, hatchery, survival(resolution, true, true)})
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void meanSurvivalIsSurvivalWithoutTheRuleOf500() {
    Scenario scenario = Scenarios.of("cultus-predators");
    List<MetricResult> ruled = Scenarios.run(scenario, Resolution.EXPECTED, 200).metrics();
    List<MetricResult> unruled =
        Scenarios.run(
                scenario.with("metrics.survival.when.2.atLeast", "0"), Resolution.EXPECTED, 200)
            .metrics();
    assertThat(Scenarios.estimate(ruled, "meanSurvival"))
        .isEqualTo(Scenarios.estimate(unruled, "survival"))
        .isGreaterThan(Scenarios.estimate(ruled, "survival"));
  }

  /** At 1% marine survival, averaged over the uncertain predation rate and hatchery survival. */
  private static double survival(Resolution resolution, boolean control, boolean hatchery) {
    double sum = 0;
    for (String predation : List.of("5e-6", "15e-6")) {
      for (String relative : List.of("0.2", "0.8")) {
        Scenario scenario =
            Scenarios.of(
                "cultus-predators",
                "meanMarineSurvival=0.01",
                "predatorControl=" + control,
                "extendedHatchery=" + hatchery,
                "predationRate=" + predation,
                "hatcheryMarineSurvival=" + relative);
        sum += Scenarios.estimate(Scenarios.run(scenario, resolution, 300).metrics(), "survival");
      }
    }
    return sum / 4;
  }
}
