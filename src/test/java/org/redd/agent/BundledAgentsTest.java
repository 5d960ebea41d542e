package org.redd.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.NavigableMap;
import org.junit.jupiter.api.Test;
import org.redd.Scenarios;
import org.redd.experiment.metrics.MetricResult;
import org.redd.population.Ledger;
import org.redd.population.Stage;
import org.redd.scenario.stock.Resolution;
import org.redd.simulation.Simulation;

/** The bundled agent scenarios, shrunk to a few hundred fish a year. */
class BundledAgentsTest {
  /** The shares of adults that get through each part of the way home. */
  private record Survival(double fishery, double outlet, double lake) {}

  @Test
  void sakinawHasThePapersLossesUnderReferenceConditions() {
    Survival survival = sakinaw(30);
    // Each tolerance is about 3 standard errors. The outlet's is set by the 540 years of flow.
    assertThat(survival.fishery()).isCloseTo(0.9, within(0.005));
    assertThat(survival.outlet()).isCloseTo(0.9, within(0.018));
    assertThat(survival.lake()).isCloseTo(0.95, within(0.004));
  }

  @Test
  void aClosureADryCreekAndWarmWaterEachMoveTheirOwnLoss() {
    Survival survival = sakinaw(6, "fishingFrom=204", "outletFlow=0.5", "warming=4");
    // Half the run has passed by day 203.
    assertThat(survival.fishery()).isCloseTo(0.95, within(0.015));
    assertThat(survival.outlet()).isLessThan(0.8);
    assertThat(survival.lake()).isLessThan(0.92);
  }

  @Test
  void theRemnantWouldReplaceItselfWithoutTheLuckOfSingleFish() {
    Simulation simulation =
        Scenarios.simulation(
            Scenarios.of(
                "sakinaw-remnant", "metrics.unmatedShare=null", "stocks.Sakinaw.agents=null"),
            Resolution.EXPECTED);
    int trials = 300;
    double logGrowth = 0;
    for (int trial = 1; trial <= trials; trial++) {
      NavigableMap<Integer, Double> adults =
          Scenarios.byYear(simulation, trial, Stage.RETURNING, Ledger.Column.ADDED);
      logGrowth += Math.log(adults.get(2049) / adults.get(2009)) / 10 / trials;
    }
    // Per generation, with a standard error of 0.01. Five-year-olds link the lines and add a
    // little.
    assertThat(logGrowth).isCloseTo(0, within(0.08));
  }

  @Test
  void theRemnantIsAtMoreRiskWhenItsFishSpawnOnDifferentDays() {
    List<MetricResult> together = run("sakinaw-remnant", 60, "lastYear=2029", "spawningSd=0");
    List<MetricResult> apart = run("sakinaw-remnant", 60, "lastYear=2029", "spawningSd=30");
    assertThat(Scenarios.estimate(apart, "unmatedShare"))
        .isGreaterThan(Scenarios.estimate(together, "unmatedShare") + 0.1);
    assertThat(Scenarios.estimate(apart, "extirpation"))
        .isGreaterThan(Scenarios.estimate(together, "extirpation") + 0.2);
  }

  @Test
  void theCultusRunMovesAwayFromTheHeatOnlyIfItsTimingIsInherited() {
    double start = 295.5 - 53;
    assertThat(finalCultusRunDay(0)).isCloseTo(start, within(2.0));
    assertThat(finalCultusRunDay(0.5)).isGreaterThan(start + 4);
  }

  private static double finalCultusRunDay(double heritability) {
    return Scenarios.estimate(
        run(
            "cultus-agents",
            3,
            "capacity=200",
            "depensation=false",
            "extinctionFloor=false",
            "timingHeritability=" + heritability),
        "finalRunDay");
  }

  private static List<MetricResult> run(String name, int trials, String... settings) {
    return Scenarios.run(Scenarios.of(name, settings), Resolution.AGENT, trials).metrics();
  }

  private static Survival sakinaw(int trials, String... settings) {
    Simulation simulation =
        Scenarios.simulation(
            Scenarios.of("sakinaw-agents", settings).with("capacity", "30"), Resolution.AGENT);
    Ledger ledger = simulation.populations().values().iterator().next().ledger();
    List<Stage> way = List.of(Stage.RETURNING, Stage.ESCAPEMENT, Stage.HOLDING, Stage.SPAWNER);
    double[] reached = new double[way.size()];
    for (int trial = 1; trial <= trials; trial++) {
      simulation.run(
          trial,
          (state, year) ->
              way.forEach(stage -> reached[way.indexOf(stage)] += ledger.reached(stage)));
    }
    return new Survival(reached[1] / reached[0], reached[2] / reached[1], reached[3] / reached[2]);
  }
}
