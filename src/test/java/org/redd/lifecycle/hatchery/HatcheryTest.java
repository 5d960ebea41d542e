package org.redd.lifecycle.hatchery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.redd.Scenarios;
import org.redd.population.Ledger.Column;
import org.redd.population.Stage;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.stock.StockType;
import org.redd.simulation.Invariants;
import org.redd.simulation.LifeEvents;
import org.redd.simulation.Simulation;

/** The hatchery of Korman & Grout (2008), worked by hand from their equations 10 to 19. */
class HatcheryTest {
  @Test
  void eggsBecomeUnfedFryFedFryAndSmolts() {
    Simulation simulation = Scenarios.simulation(Scenarios.of("cultus"), Resolution.EXPECTED);
    double unfed = (188_500 - 1500) * 0.9 + 1_141_008 * 0.47;
    double fed = 450_000 * 0.94 - 50_000;
    assertThat(added(simulation, Stage.UNFED_FRY).get(2006))
        .isCloseTo(unfed - 450_000, within(1e-6));
    assertThat(added(simulation, Stage.FED_FRY).get(2006)).isCloseTo(fed, within(1e-6));
    assertThat(
            Scenarios.byYear(
                    simulation,
                    1,
                    ledger -> ledger.total(Stage.SMOLT, Column.ADDED, StockType.HATCHERY))
                .get(2007))
        .isCloseTo(50_000 + fed * 0.03 + (unfed - 450_000) * 0.015, within(1e-6));
  }

  @Test
  void theLastCaptiveBroodSpawnsAtThreeFourAndFive() {
    Map<Integer, Double> eggs =
        added(Scenarios.simulation(Scenarios.of("cultus"), Resolution.EXPECTED), Stage.CAPTIVE_EGG);
    assertThat(IntStream.of(2010, 2011, 2012, 2013).mapToLong(year -> Math.round(eggs.get(year))))
        .containsExactly(468_750L, 318_750L, 68_750L, 0L);
  }

  @ParameterizedTest
  @CsvSource({
    "never,100,0,50",
    "never,2000,900,250",
    "never,100,900,50",
    "toFill,100,900,250",
    "toFill,100,60,110",
    "alike,100,60,80"
  })
  void broodstockAreHalfTheUnclippedFishUpToTheLimit(
      String clipped, int wild, int hatchery, double taken) {
    Scenario scenario =
        Scenarios.of(
            "cultus",
            "years={'first':1999,'last':2000}",
            "metrics={}",
            "broodstock={'share':0.5,'limit':250,'clipped':'" + clipped + "'}",
            "initial={'wild':{'females':{'5':%s}},'hatchery':{'females':{'5':%s}}}"
                .formatted(wild / 2, hatchery / 2));
    for (Resolution resolution : Resolution.values()) {
      assertThat(added(Scenarios.simulation(scenario, resolution), Stage.BROODSTOCK).get(1999))
          .isEqualTo(taken);
    }
  }

  @ParameterizedTest
  @EnumSource(Resolution.class)
  void theLedgerBalancesWithAHatcheryAndPredators(Resolution resolution) {
    Invariants.assertLedgerHolds(
        Scenarios.simulation(
            Scenarios.of("cultus", "harvestRate=0.3", "broodstockEnd=2020"), resolution));
    Invariants.assertLedgerHolds(
        Scenarios.simulation(Scenarios.of("cultus-predators", "predatorControl=true"), resolution));
  }

  @Test
  void hatcheryFishKnowTheirParents() {
    Scenario small =
        Scenarios.of(
            "cultus",
            "history={}",
            "years={'first':2006,'last':2022}",
            "metrics={}",
            "initial.wild.females={'5':100}",
            "hatchery.eggsPerFemale=200",
            "hatchery.captive.eggsPerFemale=100",
            "hatchery.fryCapacity=5000",
            "smoltCapacity=1000",
            "recruitment.alpha=4",
            "depensation=false");
    Simulation simulation = Scenarios.simulation(small, Resolution.INDIVIDUAL);
    Invariants.assertLivesHold(simulation);
    Set<Integer> broods = new TreeSet<>();
    simulation.run(
        1,
        new LifeEvents(
            event -> {
              if (event.name().equals(Stage.HATCHERY_FRY.arrival())) {
                assertThat(event.fish().fish(0).parents()).isNotNull();
                broods.add(event.fish().broodYear());
              }
            }));
    assertThat(broods).containsExactly(2006, 2009, 2010, 2011);
  }

  private static Map<Integer, Double> added(Simulation simulation, Stage stage) {
    return Scenarios.byYear(simulation, 1, stage, Column.ADDED);
  }
}
