package org.redd.lifecycle.beach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.Scenarios;
import org.redd.population.Ledger.Column;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.stock.StockType;

/** Curves, fisheries and predators, each against its equation. */
class ProductionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'ricker'|17088.12",
        "'depensatoryRicker','delta':1765|12061.36",
        "'depensatoryRicker','delta':3530,'depensationFactor':0.5,'productivity':2|24122.73",
        "'bevertonHolt'|19496.98"
      })
  void aCurveGivesItsSmoltsTwoYearsOn(String curve, double smolts) {
    // 4,235 spawners in 2002, alpha 2, beta 1/7000.
    Scenario scenario =
        Scenarios.of(
            "cultus",
            "years.reportFrom=2000",
            "recruitment={'gives':'smolts','alpha':2,'beta':'1/7000','sigma':0,'curve':"
                + curve
                + "}");
    assertThat(wildSmolts(scenario).get(2004)).isCloseTo(smolts, within(0.01));
  }

  @Test
  void enhancementHelpsOnlyBroodsThatRearWhollyInsideIt() {
    Scenario plain = Scenarios.of("cultus", "extinctionFloor=false");
    Map<Integer, Double> before = wildSmolts(plain);
    Map<Integer, Double> after =
        wildSmolts(plain.with("habitatProductivity", "1.5").with("habitatEnd", "2011"));
    assertThat(
            IntStream.rangeClosed(2009, 2012)
                .mapToLong(year -> Math.round(10 * after.get(year) / before.get(year))))
        .containsExactly(10L, 15L, 15L, 10L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'rule':'fixedRate','rate':0.3}|300",
        "{'rule':'fixedRate','rate':0.9},'cap':0.65|650",
        "{'rule':'fixedEscapement','escapement':600}|400",
        "{'rule':'fixedEscapement','escapement':1600}|0",
        "{'rule':'fixedCatch','catch':150}|150",
        "{'rule':'fixedCatch','catch':5000}|1000",
        "{'rule':'floor','rate':0.5,'floor':100}|400",
        "{'rule':'sliding','lowRate':0.1,'highRate':0.5,'lowRun':500,'highRun':2500}|200",
        "{'rule':'sliding','lowRate':0.1,'highRate':0.5,'lowRun':50,'highRun':50}|500",
        "{'rule':'fixedEscapement','escapement':1600},'forecastError':2|200",
        "{'rule':'fixedEscapement','escapement':1600},'forecastError':2,'takes':'catch'|400"
      })
  void eachRuleTakesItsCatchFromARunOfAThousand(String fishery, double caught) {
    Scenario scenario =
        Scenarios.of(
            "sakinaw",
            "initial.wild.females={'5':500}",
            "fisheries.coastal={'harvest':" + fishery + "}");
    assertThat(
            Scenarios.byYear(
                    Scenarios.simulation(scenario, Resolution.EXPECTED),
                    1,
                    Stage.RETURNING,
                    Column.CAUGHT)
                .get(2000))
        .isCloseTo(caught, within(1e-9));
  }

  @Test
  void predatorsHoldSteadyUntilAQuarterAreRemovedAndThenRecover() {
    Map<Integer, Double> weak = predators("compensation=2");
    assertThat(weak.get(2004)).isCloseTo(60_000, within(1e-6));
    assertThat(weak.get(2007)).isCloseTo(45_000, withinPercentage(0.1));
    assertThat(predators("compensation=7").get(2022)).isStrictlyBetween(weak.get(2022), 60_000.0);
    assertThat(predators("predatorControl=true").get(2022)).isLessThan(weak.get(2007));
    assertThat(predators("predators.removal=0").get(2022)).isCloseTo(60_000, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {5e-6, 15e-6})
  void wildAndStockedFryRespondAlikeToLastYearsPredators(double k) {
    Scenario scenario =
        Scenarios.of("cultus-predators", "predationRate=" + k, "recruitment.sigma=0");
    double relief = Math.exp(k * (60_000 - predators("compensation=2").get(2007)));
    assertThat(wildSmolts(scenario).get(2008))
        .isCloseTo(3509 * Math.exp(4.059 - 7.1e-7 * 3509) * relief, within(1e-6));
    assertThat(
            Scenarios.byYear(
                    Scenarios.simulation(scenario, Resolution.EXPECTED),
                    1,
                    Stage.STOCKED_FRY,
                    Column.MOVED_ON)
                .get(2008))
        .isCloseTo(450_000 * 0.09 * relief, within(1e-6));
  }

  private static Map<Integer, Double> predators(String setting) {
    return Scenarios.byYear(
        Scenarios.simulation(Scenarios.of("cultus-predators", setting), Resolution.EXPECTED),
        1,
        ledger -> ledger.noted(Quantity.PREDATORS));
  }

  private static Map<Integer, Double> wildSmolts(Scenario scenario) {
    return Scenarios.byYear(
        Scenarios.simulation(scenario, Resolution.EXPECTED),
        1,
        ledger -> ledger.total(Stage.SMOLT, Column.ADDED, StockType.WILD));
  }
}
