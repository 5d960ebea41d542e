package org.redd.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.Scenarios;
import org.redd.population.Ledger;
import org.redd.population.Ledger.Column;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;
import org.redd.simulation.Invariants;
import org.redd.simulation.Simulation;

/** With no mechanism on, agents give the distribution that individuals give. */
class AgentsCarryThePapersTest {
  @ParameterizedTest
  @CsvSource({
    "sakinaw, 40, capacity=40; years.last=2009",
    "sakinaw-beaches, 20, beachChoice=homing; years.last=2009",
    "sakinaw-captive, 15, years.last=2030",
    "sakinaw-tiny, 100, lastYear=2016; lethalEquivalents=6; malesForHalf=1",
    "cultus, 12, years.last=2009"
  })
  void everyStageHasAsManyFish(String name, int trials, String settings) {
    Scenario scenario = Scenarios.of(name, settings.split("; "));
    assertAlike(
        Scenarios.simulation(scenario, Resolution.INDIVIDUAL), Agents.simulation(scenario), trials);
  }

  @Test
  void agentsSwimAmongCountedStocks() {
    Scenario scenario = Scenarios.of("fraser-cultus", "years.last=2012");
    Simulation agents =
        Scenarios.simulation(
            Scenarios.of("fraser-cultus", "years.last=2012", "stocks.Cultus.resolution=agent"),
            null);
    assertAlike(Scenarios.simulation(scenario, null), agents, 12);
    assertThat(agents.adultProcesses("Cultus")).isPresent();
    Invariants.assertLedgerHolds(agents);
  }

  /** Days that nothing depends on must not change who is caught, taken or given room. */
  @Test
  void timingAloneChangesNoCount() {
    String[] settings = {"years.last=2009", Agents.TIMING};
    assertAlike(
        Scenarios.simulation(Scenarios.of("cultus", settings[0]), Resolution.INDIVIDUAL),
        Agents.simulation(Scenarios.of("cultus", settings)),
        12);
  }

  /** A trial meets the same years at both, so its two totals are compared as a pair. */
  private static void assertAlike(Simulation individuals, Simulation agents, int trials) {
    Map<String, SummaryStatistics> differences = new TreeMap<>();
    for (int trial = 1; trial <= trials; trial++) {
      Map<String, Double> ofAgents = totals(agents, trial);
      totals(individuals, trial)
          .forEach(
              (name, total) ->
                  differences
                      .computeIfAbsent(name, unused -> new SummaryStatistics())
                      .addValue(Math.log1p(ofAgents.get(name)) - Math.log1p(total)));
    }
    assertThat(differences.get("spawner ADDED").getVariance()).isPositive();
    differences.forEach(
        (name, difference) ->
            assertThat(difference.getMean())
                .as(name)
                .isCloseTo(0, within(1e-9 + 4 * Math.sqrt(difference.getVariance() / trials))));
  }

  private static Map<String, Double> totals(Simulation simulation, int trial) {
    Map<String, Population> stocks = simulation.populations();
    Ledger ledger = stocks.getOrDefault("Cultus", stocks.values().iterator().next()).ledger();
    Map<String, Double> totals = new HashMap<>();
    simulation.run(
        trial,
        (state, year) -> {
          for (Stage stage : Stage.ALL) {
            for (Column column : List.of(Column.ADDED, Column.CAUGHT, Column.REMOVED)) {
              totals.merge(stage + " " + column, ledger.total(stage, column), Double::sum);
            }
          }
          double inbreeding = ledger.noted(Quantity.INBREEDING);
          totals.merge("inbreeding", Double.isNaN(inbreeding) ? 0 : inbreeding, Double::sum);
        });
    return totals;
  }
}
