package org.redd.lifecycle.hatchery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.redd.Scenarios;
import org.redd.population.Ledger;
import org.redd.population.Stage;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;
import org.redd.simulation.Invariants;
import org.redd.simulation.Simulation;
import org.redd.text.BadInputException;

class StockingTest {
  @TempDir Path folder;

  private Scenario stocked(String... settings) {
    return Scenarios.of(
        Scenarios.write(
            folder,
            "s.json",
            """
            {'formatVersion':1,'years':{'first':0,'last':3},'stocks':{'S':{
              'stocking':{'smolts':1000,'smoltSurvival':0.6},'outlet':{'smoltSurvival':0.2},
              'spawning':{'eggsPerFemale':2,'eggSurvival':1},'lake':{'smoltAge':2},'ocean':{'maturity':{'3':1}}}}}"""),
        settings);
  }

  @ParameterizedTest
  @EnumSource(Resolution.class)
  void stockedSmoltsHaveTheirOwnSurvivalInPlaceOfTheOutlets(Resolution resolution) {
    // Four binomial SDs.
    double margin = resolution == Resolution.EXPECTED ? 1e-9 : 62;
    assertThat(reachingTheSea(stocked(), resolution)).isCloseTo(600, within(margin));
    assertThat(reachingTheSea(stocked("stocking.smoltSurvival=null"), resolution))
        .isCloseTo(200, within(margin));
  }

  @Test
  void andSoTheyDoWhenOtherSmoltsKeepTheirOwnDays() {
    Scenario timed =
        stocked(
            "agents.timing={'run':{'day':200,'sd':5},'spawning':{'day':320,'sd':3},'smolts':{'day':130,'sd':8}}");
    assertThat(reachingTheSea(timed, Resolution.AGENT)).isCloseTo(600, within(62.0));
  }

  @Test
  void aSurvivalWithNoSmoltsIsRefused() {
    assertThatThrownBy(() -> stocked("stocking.smolts=null").model())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("is for stocked smolts");
  }

  private static double reachingTheSea(Scenario scenario, Resolution resolution) {
    Simulation simulation = Scenarios.simulation(scenario, resolution);
    Invariants.assertLedgerHolds(simulation);
    return Scenarios.byYear(simulation, 1, Stage.POST_SMOLT, Ledger.Column.ADDED).get(1);
  }
}
