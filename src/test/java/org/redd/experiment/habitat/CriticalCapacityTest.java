package org.redd.experiment.habitat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.redd.Scenarios;
import org.redd.experiment.habitat.HabitatResult.Critical;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.reproduce.CheckValues;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;

class CriticalCapacityTest {
  /** Figure 9 of Godbout et al. (2004), and its {@link CheckValues}. */
  @Test
  void theEightCriticalCapacitiesAreThePapers() {
    double[] paper = {360, 461, 320, 438, 280, 321, 280, 287};
    double[] check = {369, 441, 345, 414, 262, 306, 260, 286};
    List<HabitatResult.Cell> cells =
        search(Scenarios.of("sakinaw-figure-9"), Resolution.COHORT, 10_000);
    assertThat(cells).hasSize(paper.length);
    for (int i = 0; i < paper.length; i++) {
      Estimate spawners = cells.get(i).critical().spawners();
      assertThat(spawners.value())
          .as("%s", cells.get(i).values())
          .isCloseTo(paper[i], withinPercentage(12))
          .isCloseTo(check[i], withinPercentage(5))
          .isBetween(spawners.lower(), spawners.upper());
    }
  }

  @Test
  void withoutNoiseItIsTheCeilingThatLetsTheGoalThrough() {
    // Once the ceiling binds, 99% of it matures and 90% of that escapes; 250 / 0.9 is the least.
    Critical critical = still();
    assertThat(critical.capacity().value()).isBetween(250 / 0.9, 1.02 * 250 / 0.9 / 0.95);
    assertThat(meets(critical.capacity().value())).isTrue();
    assertThat(meets(critical.capacity().value() * 0.975)).isFalse();
    assertThat(critical.failsAgainAt()).isNaN();
  }

  @Test
  void aViableWindowIsFoundThoughTheLargestCapacityFails() {
    Critical critical =
        still(
            "metrics.crowding={\"statistic\": \"last\", \"of\": \"femaleSpawners\", \"target\": {\"below\": 600}}");
    assertThat(critical.capacity().value()).isEqualTo(still().capacity().value());
    assertThat(critical.failsAgainAt()).isEqualTo(1000);
  }

  @Test
  void aLimitWithinMonteCarloErrorLeavesTheIntervalOpen() {
    // Even 40 recoveries in 40 trials cannot show a chance of 95%.
    Critical critical = search(Scenarios.of("sakinaw"), Resolution.EXPECTED, 40).get(0).critical();
    assertThat(critical.capacity().lower()).isPositive().isLessThan(critical.capacity().value());
    assertThat(critical.capacity().upper()).isNaN();
  }

  @Test
  void closingAFisheryOfATenthSavesATenthOfTheCeiling() {
    Scenario scenario =
        withoutNoise(
            "habitat.weighActions=true",
            "habitat.actions={\"close it\": {\"set\": {\"exploitation\": 0}}}");
    HabitatResult.Cell cell = search(scenario, Resolution.EXPECTED, 100).get(0);
    assertThat(cell.critical()).isEqualTo(still());
    // Each of the two searches ends within 2%.
    assertThat(cell.actions().get(0).saved().value() / cell.critical().spawners().value())
        .isBetween(0.08, 0.12);
  }

  private static boolean meets(double capacity) {
    Scenario scenario = withoutNoise().with("capacity", String.valueOf(capacity));
    return Scenarios.estimate(Scenarios.run(scenario, Resolution.EXPECTED, 1).metrics(), "recovery")
        == 1;
  }

  private static Critical still(String... settings) {
    return search(withoutNoise(settings), Resolution.EXPECTED, 100).get(0).critical();
  }

  private static Scenario withoutNoise(String... settings) {
    return Scenarios.of("sakinaw", settings)
        .with("eggSurvivalCv", "0")
        .with("fryToSmoltSd", "0")
        .with("smoltSurvivalSd", "0");
  }

  private static List<HabitatResult.Cell> search(
      Scenario scenario, Resolution resolution, int trials) {
    return new HabitatSearch(scenario, Scenarios.options(resolution, trials))
        .execute(done -> {})
        .cells();
  }
}
