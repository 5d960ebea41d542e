package org.redd.lifecycle.fishery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.Scenarios;
import org.redd.agent.Agents;
import org.redd.experiment.metrics.Quantities;
import org.redd.experiment.run.RunResult;
import org.redd.population.Ledger;
import org.redd.population.Ledger.Column;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;
import org.redd.scenario.caution.Caution;
import org.redd.scenario.caution.FisheryCautions;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.stock.StockType;
import org.redd.simulation.Invariants;
import org.redd.simulation.Simulation;
import org.redd.text.BadInputException;

/** Selective fisheries on a run of 1,000 wild and 1,000 hatchery fish, worked by hand. */
class SelectiveCatchTest {
  private static final String BY_MARK = "fisheries.coastal.markSelective=true";
  private static final String AT_SEA = "fisheries.coastal.immature=true";
  private static final String BY_AGE = "fisheries.coastal.vulnerability={'4':0.5,'5':1}";

  /** Half of the four-year-olds stay at sea, and 0.8 of those return: their AEQ is 0.9. */
  private static final String HALF_STAY = "ocean.maturity={'4':0.5,'5':1}";

  private static final Scenario RUN =
      Agents.run(
          0,
          0,
          "initial={'wild':{'females':{'4':250,'5':250}},'hatchery':{'females':{'4':250,'5':250}}}",
          "ocean.maturity={'4':1,'5':1}",
          "ocean.yearlySurvival=0.8",
          "fisheries.coastal.releaseMortality=0.1");

  /**
   * With all marked, E = ln 2 and 1 - 0.5^0.1 of wild fish die. With half, z = 0.55, the group
   * loses 0.3 × 0.55 / 0.5 = 0.33, and E = -ln(0.67) / 0.55.
   */
  @ParameterizedTest
  @CsvSource({"1, 0.5, 0, 66.967", "0.5, 0.3, 30, 70.226", "0.5, 0.5, 50, 135.136", "1, 0, 0, 0"})
  void theRateIsTheShareOfHatcheryFishKept(
      double marked, double rate, double hatcheryDeaths, double wildDeaths) {
    Scenario scenario = with(BY_MARK, "markRate=" + marked, "exploitation=" + rate);
    assertAdults(scenario, Column.CAUGHT, 0, 1000 * rate);
    assertAdults(scenario, Column.DIED_AFTER_RELEASE, wildDeaths, hatcheryDeaths);
    assertAdults(scenario, Column.DIED, wildDeaths, hatcheryDeaths);
    assertQuantity(scenario, Quantity.RELEASE_DEATHS, wildDeaths + hatcheryDeaths);
    assertQuantity(scenario, Quantity.HARVEST_RATE, rate / 2);
    assertQuantity(
        scenario, Quantity.EXPLOITATION_RATE, rate / 2 + (wildDeaths + hatcheryDeaths) / 2000);
    assertQuantity(scenario, Quantity.HARVEST_TARGET_MISSED, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'fixedCatch','catch':200|200|0",
        "'sliding','lowRate':0,'highRate':0.8,'lowRun':0,'highRun':2000|400|0",
        "'fixedCatch','catch':5000|993.262|1"
      })
  void aRuleSeesTheRunOfHatcheryFishAndEffortHasALimit(String rule, double kept, int missed) {
    Scenario scenario = with(BY_MARK, "fisheries.coastal.harvest={'rule':" + rule + "}");
    assertAdults(scenario, Column.CAUGHT, 0, kept);
    assertQuantity(scenario, Quantity.HARVEST_TARGET_MISSED, missed);
  }

  /** Every marked fish is kept at E = -ln(1 - z) / z, where z = 0.3 + 0.7 × 0.1. */
  @Test
  void aRateAboveTheMarkRateKeepsEveryMarkedFishAndIsMissed() {
    Scenario scenario = with(BY_MARK, "markRate=0.3", "exploitation=0.5");
    assertAdults(scenario, Column.CAUGHT, 0, 300);
    assertAdults(scenario, Column.DIED_AFTER_RELEASE, 1000 * (1 - Math.pow(0.63, 0.1 / 0.37)), 70);
    assertQuantity(scenario, Quantity.HARVEST_TARGET_MISSED, 1);
  }

  @Test
  void aRunWithNoHatcheryFishMeetsTheUsualEffort() {
    assertAdults(
        with(BY_MARK, "exploitation=0.5", "initial.hatchery=null"), Column.DIED, 66.967, 0);
    // Were they marked, half would be kept for this rate, so 1 - 0.5^0.1 of 950 equivalents die.
    assertQuantity(
        with(BY_MARK, AT_SEA, HALF_STAY, "exploitation=" + 19.0 / 34, "initial.hatchery=null"),
        Quantity.ADULT_EQUIVALENTS_KILLED,
        950 * (1 - Math.pow(0.5, 0.1)));
  }

  /** At E = 2 ln 2, half of one age is caught and three quarters of the other. */
  @Test
  void agesAreCaughtByTheirVulnerability() {
    Scenario scenario = with(BY_AGE, "exploitation=0.625", BY_MARK);
    double wild = 500 * (1 - Math.pow(0.5, 0.1)) + 500 * (1 - Math.pow(0.25, 0.1));
    assertAdults(scenario, Column.CAUGHT, 0, 625);
    assertAdults(scenario, Column.DIED, wild, 0);
    assertAdults(
        with(
            BY_AGE,
            "exploitation=0.625",
            "initial={'wild':{'females':{'4':500}},'hatchery':{'females':{'5':500}}}"),
        Column.CAUGHT,
        500,
        750);
  }

  @Test
  void anAgeLeftOutIsSparedThoughTheRateIsMissed() {
    Scenario scenario = with("fisheries.coastal.vulnerability={'5':1}", "exploitation=0.7");
    assertAdults(scenario, Column.CAUGHT, 500, 500);
    assertQuantity(scenario, Quantity.HARVEST_TARGET_MISSED, 1);
  }

  /** Catching half takes 950 adult equivalents and leaves a run of 750: a rate of 19/34. */
  @Test
  void aRateAtSeaIsInAdultEquivalents() {
    Scenario scenario = with(AT_SEA, HALF_STAY, "exploitation=" + 19.0 / 34);
    assertQuantity(scenario, Quantity.IMMATURE_CATCH, 1000);
    assertQuantity(scenario, Quantity.CATCH, 1000);
    assertQuantity(scenario, Quantity.ADULT_EQUIVALENTS_KILLED, 950);
    assertQuantity(scenario, Quantity.RUN, 750);
    assertQuantity(scenario, Quantity.HARVEST_RATE, 0);
    assertQuantity(scenario, Quantity.EXPLOITATION_RATE, 19.0 / 34);
    Scenario andRiver =
        Scenarios.with(
            scenario,
            "fisheries.river={'terminal':true,'harvest':{'rule':'fixedRate','rate':0.2}}");
    assertQuantity(andRiver, Quantity.OCEAN_CATCH, 1000);
    assertQuantity(andRiver, Quantity.TERMINAL_CATCH, 150);
    assertQuantity(andRiver, Quantity.EXPLOITATION_RATE, 1100.0 / 1700);
  }

  @Test
  void aQuotaAtSeaIsInFish() {
    assertQuantity(
        with(AT_SEA, HALF_STAY, "fisheries.coastal.harvest={'rule':'fixedCatch','catch':300}"),
        Quantity.CATCH,
        300);
  }

  @Test
  void aSteadyRateAtSeaCutsTheRunByThatShare() {
    Scenario stocked =
        with(AT_SEA, HALF_STAY, "years.last=2030", "stocking={'fedFry':100000,'survival':0.1}");
    ToDoubleFunction<String> lastRun =
        rate ->
            Scenarios.byYear(
                    Scenarios.simulation(Scenarios.with(stocked, rate), Resolution.EXPECTED),
                    1,
                    ledger -> ledger.total(Stage.RETURNING, Column.ADDED, StockType.HATCHERY))
                .get(2030);
    assertThat(lastRun.applyAsDouble("exploitation=0.4") / lastRun.applyAsDouble("exploitation=0"))
        .isCloseTo(0.6, within(0.02));
  }

  /** A fishery at sea, and two on adults, of which the last must allow for the marks taken. */
  @ParameterizedTest
  @CsvSource({"COHORT, false", "INDIVIDUAL, false", "AGENT, false", "AGENT, true"})
  void everyResolutionAgreesWithTheExpectedFish(Resolution resolution, boolean timed) {
    String selective = "'markSelective':true,'releaseMortality':0.3,";
    Scenario scenario =
        with(
            AT_SEA,
            BY_MARK,
            BY_AGE,
            HALF_STAY,
            "markRate=0.8",
            "exploitation=0.2",
            "fisheries.strait={" + selective + "'harvest':{'rule':'fixedRate','rate':0.4}}",
            "fisheries.bay={" + selective + "'harvest':{'rule':'fixedCatch','catch':100}}",
            "fisheries.river={'vulnerability':{'4':0.2,'5':1},'harvest':{'rule':'fixedEscapement','escapement':500}}");
    Scenario drawn = timed ? Scenarios.with(scenario, Agents.TIMING) : scenario;
    int trials = 12;
    assertQuantity(scenario, Quantity.ESCAPEMENT, 500);
    for (Quantity quantity :
        new Quantity[] {Quantity.CATCH, Quantity.RELEASE_DEATHS, Quantity.ESCAPEMENT}) {
      double expected = mean(scenario, Resolution.EXPECTED, 1, quantity);
      assertThat(mean(drawn, resolution, trials, quantity))
          .as(quantity.label())
          .isCloseTo(expected, within(4 * Math.sqrt(expected / trials)));
    }
    Invariants.assertLedgerHolds(Scenarios.simulation(drawn, resolution));
  }

  /** Half of the run passes in the season, and the gear hooks the ages at 0.5 and 0.95. */
  @Test
  void aSeasonAndTheGearLimitWhichMarkedFishAreKept() {
    Scenario scenario =
        with(
            BY_MARK,
            Agents.TIMING,
            "agents.length={'byAge':{'4':450,'5':500},'sd':0}",
            "fisheries.coastal.selectivity={'length50':450,'length95':500}",
            "fisheries.coastal.open={'from':1,'to':220}",
            "exploitation=" + (1 - (Math.exp(-0.5) + Math.exp(-0.95)) / 2));
    double passing = 0.5133;
    double kept = passing * 500 * (2 - Math.exp(-0.5) - Math.exp(-0.95));
    double died = passing * 500 * (2 - Math.exp(-0.05) - Math.exp(-0.095));
    assertThat(mean(scenario, Resolution.AGENT, 10, Quantity.CATCH))
        .isCloseTo(kept, within(4 * Math.sqrt(kept / 10)));
    assertThat(mean(scenario, Resolution.AGENT, 10, Quantity.RELEASE_DEATHS))
        .isCloseTo(died, within(4 * Math.sqrt(died / 10)));
  }

  @Test
  void otherFisheriesHaveNoneOfItsQuantities() {
    for (Quantity quantity : new Quantity[] {Quantity.RELEASE_DEATHS, Quantity.EXPLOITATION_RATE}) {
      assertThat(mean(with("exploitation=0.5"), Resolution.EXPECTED, 1, quantity)).isNaN();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "markRate=0|can keep no fish when none is marked",
        "fisheries.coastal.releaseMortality=null|needs \"releaseMortality\"",
        "fisheries.coastal.harvest={'rule':'fixedEscapement','escapement':9}|rule fixedEscapement",
        "fisheries.coastal.vulnerability={'4':0}|no age can be caught",
        "fisheries.sea={'immature':true,'terminal':true,'harvest':{'rule':'fixedRate','rate':0}}|is for returning adults"
      })
  void whatCannotBeDoneIsRefused(String setting, String message) {
    assertThatThrownBy(
            () ->
                Scenarios.simulation(
                    with(BY_MARK, "exploitation=0.5", setting), Resolution.EXPECTED))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aNoteSaysWhenARateWasOutOfReach() {
    Scenario scenario = with("fisheries.coastal.vulnerability={'5':1}", "exploitation=0.7");
    RunResult result = Scenarios.run(scenario, Resolution.EXPECTED, 1);
    assertThat(result.run().synopsis().caveats())
        .anyMatch(line -> line.contains("could not reach its rate in 100.0% of years"));
  }

  @Test
  void fishThatAreNotThereGetACaution() {
    Scenario scenario =
        with(BY_MARK, "initial.hatchery=null", "fisheries.coastal.vulnerability={'3':1,'4':1}");
    assertThat(FisheryCautions.of(scenario.model()))
        .extracting(Caution::text)
        .satisfiesExactly(
            text -> assertThat(text).contains("no hatchery fish"),
            text -> assertThat(text).contains("lists age 3", "aged 4, 5"),
            text -> assertThat(text).contains("leaves out age 5"));
    assertThat(FisheryCautions.of(with(BY_MARK, BY_AGE).model())).isEmpty();
  }

  private static Scenario with(String... settings) {
    return Scenarios.with(RUN, settings);
  }

  private static void assertAdults(Scenario scenario, Column column, double wild, double hatchery) {
    Simulation simulation = Scenarios.simulation(scenario, Resolution.EXPECTED);
    Ledger ledger = simulation.populations().values().iterator().next().ledger();
    simulation.run(
        1,
        (state, year) ->
            assertThat(
                    new double[] {
                      ledger.total(Stage.RETURNING, column, StockType.WILD),
                      ledger.total(Stage.RETURNING, column, StockType.HATCHERY)
                    })
                .containsExactly(new double[] {wild, hatchery}, within(1e-3)));
  }

  private static void assertQuantity(Scenario scenario, Quantity quantity, double expected) {
    assertThat(mean(scenario, Resolution.EXPECTED, 1, quantity))
        .as(quantity.label())
        .isCloseTo(expected, within(quantity.isCount() ? 1e-3 : 1e-6));
  }

  private static double mean(
      Scenario scenario, Resolution resolution, int trials, Quantity quantity) {
    Simulation simulation = Scenarios.simulation(scenario, resolution);
    Quantities quantities = new Quantities(scenario.model().units().get(0), simulation);
    double[] total = {0};
    for (int trial = 1; trial <= trials; trial++) {
      simulation.run(trial, (state, year) -> total[0] += quantities.read(quantity));
    }
    return total[0] / trials;
  }
}
