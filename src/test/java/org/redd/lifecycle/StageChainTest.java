package org.redd.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.Scenarios;
import org.redd.agent.Agents;
import org.redd.population.Ledger;
import org.redd.population.Stage;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;
import org.redd.simulation.Invariants;
import org.redd.simulation.Simulation;
import org.redd.text.BadInputException;

class StageChainTest {
  private static final String CHAIN =
      """
      stages={'down':{'of':'smolts','productivity':0.9,'capacity':4000},
      'pools':{'of':'adults','productivity':0.8,'capacity':600},
      'gravel':{'of':'eggs','productivity':0.5,'capacity':30000},
      'summer':{'of':'fry','productivity':0.6,'capacity':20000},
      'winter':{'of':'fry','productivity':0.7,'capacity':5000}}""";

  /** Redds of their own, fry that emerge by them, and smolts that leave in daily batches. */
  private static final String[] OWN_DAYS = {
    Agents.TIMING,
    "agents.timing.smolts={'day':130,'sd':10}",
    "agents.mates={}",
    "agents.water={'gravel':{'byMonth':7}}",
    "agents.incubation={}"
  };

  /** 400 adults in 2000, whose young reach the sea in 2002. */
  private static Scenario brood(String... settings) {
    return Scenarios.with(
        Agents.run(
            200,
            200,
            "years.last=2002",
            "spawning={'eggsPerFemale':1000,'eggSurvival':0.4,'preSpawnMortality':0.1}",
            "lake={'frySurvival':0.95}",
            "outlet={'smoltSurvival':0.85}",
            "ocean.ceiling=null",
            "metrics={}",
            CHAIN),
        settings);
  }

  /** Moussalli &amp; Hilborn (1986), with the stock's other rates as stages of no limit. */
  private static double closedForm(double adults) {
    double none = Double.POSITIVE_INFINITY;
    double[] p = {0.9, 0.8, 0.5 * 1000 * 0.4, 0.5, 0.95, 0.6, 0.7, 0.85, 0.9};
    double[] c = {none, 600, none, 30_000, none, 20_000, 5000, none, 4000};
    double product = 1;
    double sum = 0;
    for (int i = 0; i < p.length; i++) {
      product *= p[i];
      sum += product / c[i];
    }
    return product * adults / (1 + sum * adults);
  }

  private static Map<Integer, Double> smolts(Simulation simulation, int trial) {
    return Scenarios.byYear(simulation, trial, Stage.POST_SMOLT, Ledger.Column.ADDED);
  }

  private static double expectedSmolts(String... settings) {
    return smolts(Scenarios.simulation(brood(settings), Resolution.EXPECTED), 1).get(2002);
  }

  @ParameterizedTest
  @CsvSource({"1", "200", "1000000"})
  void theChainIsItsClosedForm(int females) {
    assertThat(expectedSmolts("initial={'wild':{'females':{'5':%s}}}".formatted(females)))
        .isCloseTo(closedForm(2.0 * females), within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"COHORT,false", "INDIVIDUAL,false", "AGENT,false", "AGENT,true"})
  void everyResolutionMeetsTheDensityOfTheWholeYear(Resolution resolution, boolean ownDays) {
    Simulation simulation = Scenarios.simulation(ownDays ? brood(OWN_DAYS) : brood(), resolution);
    SummaryStatistics smolts = new SummaryStatistics();
    SummaryStatistics spawners = new SummaryStatistics();
    for (int trial = 1; trial <= 40; trial++) {
      smolts.addValue(smolts(simulation, trial).get(2002));
      spawners.addValue(
          Scenarios.byYear(simulation, trial, Stage.SPAWNER, Ledger.Column.ADDED).get(2000));
    }
    Agents.assertMean(spawners, 288 / (1 + 288.0 / 600));
    Agents.assertMean(smolts, closedForm(400));
    Invariants.assertLedgerHolds(simulation);
  }

  @Test
  void releasedFryKeepTheirOwnSurvivalAndShareTheCrowding() {
    double wild = 200 * 0.9 * 1000 * 0.4 * 0.95 * 0.5;
    double all = wild + 100_000 * 0.2;
    assertThat(
            expectedSmolts(
                "stages={'lake':{'of':'fry','productivity':0.5,'capacity':10000}}",
                "stocking={'fedFry':{'byYear':{'2001':100000},'otherwise':0},'survival':0.2}"))
        .isCloseTo(0.85 * all / (1 + all / 10_000), within(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'of':'eggs'|2000",
        "'of':'fry','age':1|2001",
        "'of':'fry'|2002",
        "'of':'smolts'|2002"
      })
  void aStageReadsItsRatesInItsOwnYear(String stage, int year) {
    String halved = "stages={'a':{%s,'productivity':{'byYear':{'%s':0.5},'otherwise':1}}}";
    assertThat(expectedSmolts(halved.formatted(stage, year)))
        .isCloseTo(expectedSmolts("stages={}") / 2, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"pools.capacity", "gravel.capacity", "summer.capacity", "winter.productivity"})
  void aStageWithNoRoomOrNoSurvivalLeavesNoSmolts(String key) {
    assertThat(expectedSmolts("stages." + key + "=0")).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          sakinaw|{'of':'parr'}|stages.a.of
          sakinaw|{'of':'fry','productivity':40}|For 40%, write 0.4
          sakinaw|{'of':'fry','age':3}|go to sea at age 2
          sakinaw|{'of':'eggs','age':1}|only a stage of fry has an age
          sakinaw|{'of':'eggs','capacityFactor':2}|to multiply
          sakinaw-agents|{'of':'eggs','capacity':9}|already holds the competition for gravel
          cultus|{'of':'fry'}|the recruitment curve gives smolts
          """)
  void aStageThatCannotBeIsRefused(String scenario, String stage, String message) {
    assertThatThrownBy(() -> Scenarios.of(scenario, "stages.a=" + stage).model())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
