package org.redd.lifecycle.management;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.Scenarios;
import org.redd.experiment.metrics.UnitResult;
import org.redd.experiment.run.RunResult;
import org.redd.population.Ledger;
import org.redd.population.Stage;
import org.redd.report.run.RunFindings;
import org.redd.scenario.Quantity;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.stock.YieldCurve;
import org.redd.simulation.Invariants;
import org.redd.simulation.Simulation;
import org.redd.text.BadInputException;

class ManagersTest {
  /** 200 adults a year, which each replace themselves. A generation is judged over two years. */
  private static final String STOCK =
      """
      {'initial': {'wild': {'females': {'1': 100, '2': 100, '3': 100, '4': 100}}},
       'recruitment': {'curve': 'ricker', 'gives': 'adults', 'alpha': 0, 'beta': 0, 'sigma': 0},
       'ocean': {'maturity': {'4': 1}},
       'status': {'generation': 2, 'index': true, 'lower': 100, 'upper': 250},
       'monitoring': {}}""";

  private static final String NOISE =
      "monitoring.countError={'distribution': 'lognormal', 'median': 1, 'sigma': 0.4}";

  private static final String CLOSED_UNDER_150 =
      "rate={'byBelief': {'below': 0, 'above': 0.5, 'unknown': 0.1}, 'trigger': 150}";

  @TempDir Path folder;

  private Scenario withStocks(String stocks, String... settings) {
    String text =
        """
        {'formatVersion': 1, 'years': {'first': 2001, 'last': 2008},
         'levers': {'rate': {'default': 0, 'meaning': 'Share caught'}},
         'stocks': {%s},
         'fisheries': {'sea': {'harvest': {'rule': 'fixedRate', 'rate': '$rate'}}}}"""
            .formatted(stocks);
    return Scenarios.of(Scenarios.write(folder, "counted.json", text), settings);
  }

  private Scenario brook(String... settings) {
    return withStocks("'Brook': " + STOCK, settings);
  }

  /** A Ricker stock of two ages, whose spawners are spread out by the harvest. */
  private Scenario refitted(String... settings) {
    return Scenarios.with(
        brook(
            "years.last=2030",
            "recruitment.alpha=1.5",
            "recruitment.beta=0.002",
            "ocean.maturity={'4': 0.6, '5': 1}",
            "rate={'distribution': 'beta', 'mean': 0.4, 'sd': 0.2}",
            "monitoring.refit={'every': 5, 'leastBroods': 6}"),
        settings);
  }

  private static NavigableMap<Integer, Double> expected(
      Scenario scenario, ToDoubleFunction<Ledger> read) {
    return Scenarios.byYear(Scenarios.simulation(scenario, Resolution.EXPECTED), 1, read);
  }

  private static NavigableMap<Integer, Double> noted(Scenario scenario, Quantity quantity) {
    return expected(scenario, ledger -> ledger.noted(quantity));
  }

  private static List<Double> rates(Scenario scenario) {
    return List.copyOf(noted(scenario, Quantity.TARGET_HARVEST_RATE).values());
  }

  @Test
  void aTriggerSwitchesTheHarvestInTheYearAfterTheCount() {
    // Spawners 180, 180, 100, 200, 180, 90, 100, 200: means of 180, 134, 141, 190, 127, 95.
    assertThat(rates(brook(CLOSED_UNDER_150))).containsExactly(.1, .1, .5, 0., 0., .5, 0., 0.);
  }

  @Test
  void statusSwitchesTheHarvestAndEarlierCountsDecideTheFirstYear() {
    Scenario scenario =
        brook(
            "years.last=2004",
            "status.earlier={'byYear': {'1999-2000': 400}}",
            "rate={'byBelief': {'red': 0, 'amber': 0.75, 'green': 0.5, 'unknown': 1}}");
    // Spawners 400, 400, then 100, 50, 200: means of 400, 200, 71 and 100.
    assertThat(rates(scenario)).containsExactly(.5, .75, 0., .75);
  }

  @Test
  void aSwitchActsInsideOtherFormsAndThroughArithmetic() {
    Scenario scenario =
        brook(
            CLOSED_UNDER_150,
            "fisheries.sea.harvest.rate={'during': '$rate / 2', 'from': 2003, 'otherwise': 0}");
    // Spawners 200, 200, 150, 150, 150, 150, 112.5.
    assertThat(rates(scenario)).containsExactly(0., 0., .25, .25, .25, .25, .25, 0.);
  }

  @Test
  void capsSwitchBetweenTwoRules() {
    Scenario scenario =
        brook(
            "rate=0.1",
            "years.last=2004",
            "fisheries.sea.cap={'byBelief': {'above': 0}, 'trigger': 150, 'otherwise': 1}",
            "fisheries.river={'harvest': {'rule': 'fixedEscapement', 'escapement': 50},"
                + " 'cap': {'byBelief': {'above': 1}, 'trigger': 150, 'otherwise': 0}}");
    assertThat(expected(scenario, Ledger::caught).values()).containsExactly(20., 20., 150., 20.);
  }

  @Test
  void aBiasedCountStartsTheHatcheryThatTheTrueOneWouldNot() {
    String low = "{'byBelief': {'below': %s}, 'trigger': 150, 'otherwise': 0}";
    Scenario scenario =
        brook(
            "years.last=2004",
            "monitoring.countError={'byYear': {'2002': 0.5}, 'otherwise': 1}",
            "stocking={'smolts': %s}".formatted(low.formatted(70)),
            "broodstock={'share': 1}",
            "hatchery={'eggsPerFemale': 100, 'eggSurvival': 1, 'releaseSurvival': {'fedFry': 1},"
                + " 'releaseTarget': {'fedFry': %s}}".formatted(low.formatted(500)));
    assertThat(expected(scenario, ledger -> ledger.reached(Stage.BROODSTOCK)).values())
        .containsExactly(0., 0., 10., 10.);
    assertThat(expected(scenario, ledger -> ledger.reached(Stage.FED_FRY)).values())
        .containsExactly(0., 0., 0., 500.);
    assertThat(expected(scenario, ledger -> ledger.reached(Stage.SMOLT)).get(2003)).isEqualTo(70);
    assertThat(noted(scenario, Quantity.TRIGGER_TOO_GLOOMY).tailMap(2002).values())
        .containsExactly(1., 1., 0.);
  }

  @Test
  void aFisheryFollowsTheStockThatItNames() {
    String both = "'Brook': %s, 'Creek': %s".formatted(STOCK, STOCK.replace("100,", "10,"));
    String rate = "rate={'byBelief': {'above': 0.5}, 'trigger': 150, 'otherwise': 0%s}";
    assertThat(rates(withStocks(both, rate.formatted(", 'stock': 'Brook'"))).get(2)).isEqualTo(.5);
    assertThat(rates(withStocks(both, rate.formatted(", 'stock': 'Creek'"))).get(2)).isZero();
    assertThatThrownBy(() -> rates(withStocks(both, rate.formatted(""))))
        .hasMessageContaining("say whose counts decide. Add \"stock\": one of Brook, Creek.");
  }

  @Test
  void withNoCountsTheBeliefStaysUnknown() {
    Scenario blind = brook(CLOSED_UNDER_150, "monitoring.missed=1");
    assertThat(rates(blind)).containsOnly(.1);
    assertThat(noted(blind, Quantity.TRIGGER_UNKNOWN).tailMap(2002).values()).containsOnly(1.);
  }

  @Test
  void noDecisionSeesACountOfItsOwnYearOrLater() {
    String byStatus = "rate={'byBelief': {'green': 0.7, 'amber': 0.3}, 'otherwise': 0}";
    String count = "monitoring.countError={'during': %s, 'from': 2020, 'otherwise': 1}";
    List<Double> low = rates(refitted(byStatus, "recruitment.sigma=0.4", count.formatted(0.001)));
    List<Double> high = rates(refitted(byStatus, "recruitment.sigma=0.4", count.formatted(1000)));
    assertThat(low.subList(0, 20)).isEqualTo(high.subList(0, 20));
    assertThat(low.get(20)).isLessThan(high.get(20));
  }

  @ParameterizedTest
  @EnumSource(Resolution.class)
  void exactCountsAreNeverWrong(Resolution resolution) {
    Scenario scenario = brook(CLOSED_UNDER_150, "years.last=2020", "recruitment.sigma=0.5");
    RunResult result = Scenarios.run(scenario, resolution, 10);
    UnitResult stock = result.units().get(0);
    assertThat(stock.meanOverYears(Quantity.BELIEVED_RED).orElseThrow()).isBetween(0.05, 0.95);
    assertThat(stock.meanOverYears(Quantity.COUNTED_SPAWNERS))
        .isEqualTo(stock.meanOverYears(Quantity.SPAWNERS));
    assertThat(RunFindings.of(result, scenario.model(), null, null).answer())
        .contains(
            "Managers were never wrong about the status of Brook.",
            "Managers were never wrong about which side of a trigger Brook was on.");
  }

  @Test
  void theChanceOfBeingWrongIsThatOfALognormalMean() {
    int trials = 600;
    Scenario scenario =
        brook(
            NOISE,
            "years.last=2021",
            "rate={'byBelief': {'below': 0}, 'trigger': 150, 'otherwise': 0}");
    UnitResult stock = Scenarios.run(scenario, Resolution.EXPECTED, trials).units().get(0);
    NormalDistribution logMean = new NormalDistribution(Math.log(200), 0.4 / Math.sqrt(2));
    // Ten of a trial's twenty means share no count, which bounds the standard error.
    double margin = 3 * Math.sqrt(0.16 * 0.84 / (10 * trials));
    assertThat(stock.meanOverYears(Quantity.TRIGGER_TOO_GLOOMY).orElseThrow())
        .isCloseTo(logMean.cumulativeProbability(Math.log(150)), within(margin));
    assertThat(stock.meanOverYears(Quantity.TRIGGER_TOO_HOPEFUL)).hasValue(0);
    assertThat(stock.meanOverYears(Quantity.STATUS_TOO_HOPEFUL).orElseThrow())
        .isCloseTo(1 - logMean.cumulativeProbability(Math.log(1.1 * 250)), within(margin));
  }

  @ParameterizedTest
  @EnumSource(Resolution.class)
  void countingChangesNoFishAndATrialOwesNothingToTheLast(Resolution resolution) {
    Scenario counted = refitted(NOISE, "years.last=2014", "monitoring.missed=0.1");
    Simulation watched = Scenarios.simulation(counted, resolution);
    Simulation unwatched =
        Scenarios.simulation(Scenarios.with(counted, "monitoring=null"), resolution);
    assertThat(Scenarios.byYear(watched, 1, Ledger::caught))
        .isEqualTo(Scenarios.byYear(unwatched, 1, Ledger::caught));
    ToDoubleFunction<Ledger> lower = ledger -> ledger.noted(Quantity.ESTIMATED_LOWER);
    assertThat(Scenarios.byYear(watched, 2, lower))
        .isEqualTo(Scenarios.byYear(Scenarios.simulation(counted, resolution), 2, lower));
  }

  @Test
  void agentsWithTheirOwnDaysAreCountedOnceTheSeasonIsOver() {
    Scenario scenario =
        Scenarios.of(
            "sakinaw-agents",
            "status={'generation': 4, 'index': true, 'lower': 20, 'upper': 50}",
            "monitoring={'refit': {'every': 2, 'leastBroods': 3}}",
            "exploitation={'byBelief': {'green': 0.3}, 'otherwise': 0}");
    Simulation simulation = Scenarios.simulation(scenario, Resolution.AGENT);
    Invariants.assertLedgerHolds(simulation);
    UnitResult stock = Scenarios.run(scenario, Resolution.AGENT, 2).units().get(0);
    assertThat(stock.meanOverYears(Quantity.COUNTED_SPAWNERS))
        .isEqualTo(stock.meanOverYears(Quantity.SPAWNERS));
    assertThat(stock.meanOverYears(Quantity.COUNTED_CATCH).orElseThrow()).isPositive();
  }

  @Test
  void exactCountsOfACurveGiveItsBenchmarksOnceSixBroodsAreBack() {
    YieldCurve curve = YieldCurve.ricker(1.5, 0.002);
    NavigableMap<Integer, Double> lower = noted(refitted(), Quantity.ESTIMATED_LOWER);
    // The sixth brood is that of 2006, and its oldest fish are 5.
    assertThat(lower.get(2010)).isEqualTo(100);
    assertThat(lower.get(2011)).isCloseTo(curve.sgen(), withinPercentage(1e-6));
    assertThat(noted(refitted(), Quantity.ESTIMATED_UPPER).get(2030))
        .isCloseTo(0.8 * curve.smsy(), withinPercentage(1e-6));
  }

  @Test
  void countingEverythingDoubleDoublesTheBenchmarks() {
    Scenario doubled = refitted("monitoring.countError=2", "monitoring.catchError=2");
    assertThat(noted(doubled, Quantity.ESTIMATED_LOWER).get(2030))
        .isCloseTo(2 * YieldCurve.ricker(1.5, 0.002).sgen(), withinPercentage(1e-6));
  }

  @Test
  void benchmarksChangeOnlyInTheYearsOfAFitAndAGapCostsThreeBroods() {
    Scenario scenario =
        refitted(
            "recruitment.sigma=0.1", "monitoring.missed={'byYear': {'2006': 1}, 'otherwise': 0}");
    NavigableMap<Integer, Double> lower = noted(scenario, Quantity.ESTIMATED_LOWER);
    assertThat(lower.tailMap(2002).keySet())
        .filteredOn(year -> !lower.get(year).equals(lower.get(year - 1)))
        .containsExactly(2014, 2019, 2024, 2029);
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0", "-0.1, 0.002"})
  void aFitWithNoDensityDependenceOrNoSurplusLeavesTheBenchmarks(double alpha, double beta) {
    Scenario scenario = refitted("recruitment.alpha=" + alpha, "recruitment.beta=" + beta);
    assertThat(noted(scenario, Quantity.ESTIMATED_LOWER).values()).containsOnly(100.);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rate={'byBelief': {'below': 0}, 'otherwise': 1} | "below" needs a "trigger"
          rate={'byBelief': {'red': 0}, 'trigger': 5, 'otherwise': 1} | "red" is a status
          rate={'byBelief': {'below': 0, 'above': 1}, 'trigger': 5} | no value for "unknown", when there are too few counts
          rate={'byBelief': {}, 'otherwise': 1} | "byBelief" is empty
          rate={'byBelief': {'red': 20}, 'otherwise': 1} | For 20%, write 0.2
          rate={'byBelief': {'red': 0}, 'otherwise': 1, 'stock': 'Brok'} | there is no "Brok"
          monitoring=null | "byBelief" needs counts of Brook
          status=null | "status": {"generation": 4}
          status={'generation': 2} | a refit needs true benchmarks
          monitoring.refit.leastBroods=2 | Give 3 or more
          """)
  void badInputSaysHowToMendIt(String setting, String message) {
    assertThatThrownBy(() -> rates(refitted(CLOSED_UNDER_150, setting)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  /** Pink salmon, with 200 adults in odd years or in even ones. */
  private Scenario pink(String females, String... settings) {
    return Scenarios.with(
        brook("initial.wild.females=" + females, "ocean.maturity={'2': 1}", "lake.smoltAge=1"),
        settings);
  }

  private static double[] yearly(Scenario scenario, Quantity quantity) {
    return Scenarios.run(scenario, Resolution.EXPECTED, 1).units().get(0).series().stream()
        .filter(series -> series.quantity().equals(quantity.toString()))
        .flatMap(series -> series.bands().stream().skip(1))
        .mapToDouble(band -> band.mean())
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'1': 0, '2': 100}", "{'1': 100, '2': 0}"})
  void theYearsBetweenAStocksRunsAreGaps(String females) {
    Scenario pink = pink(females);
    assertThat(yearly(pink, Quantity.COUNTED_GENERATION_MEAN)).hasSize(7).containsOnly(200);
    assertThat(yearly(pink, Quantity.BELIEVED_AMBER)).containsOnly(1);
    assertThat(yearly(pink, Quantity.STATUS_AMBER)).containsOnly(1);
  }

  /** Once the 2004 run is all caught, G is that of 200 and the 1 that stands for a zero. */
  @Test
  void theZerosOfALostLineCountAndAStockWithNoFishIsRed() {
    Scenario lost = pink("{'1': 100, '2': 100}", "rate={'byYear': {'2004': 1}, 'otherwise': 0}");
    assertThat(yearly(lost, Quantity.COUNTED_GENERATION_MEAN)[6])
        .isCloseTo(Math.sqrt(200), within(1e-9));
    assertThat(yearly(pink("{'1': 0, '2': 0}"), Quantity.STATUS_RED)).containsOnly(1);
  }

  @Test
  void oneLineNeedsAnEvenGenerationAndTwiceTheYearsForItsLongTrend() {
    String females = "{'1': 0, '2': 100}";
    assertThatThrownBy(() -> pink(females, "status.generation=3").model())
        .hasMessageContaining("return at age 2. Give 2.");
    assertThatThrownBy(
            () ->
                pink(
                        females,
                        "status={'generation': 2, 'index': true}",
                        "metrics={'red': {'statistic': 'lastYear', 'when': {'status': 'red'}}}")
                    .model())
        .hasMessageContaining("sure of a status before 2030");
  }
}
