package org.redd.environment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.redd.Scenarios;
import org.redd.population.Ledger;
import org.redd.population.Stage;
import org.redd.random.Streams;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.value.YearSpan;
import org.redd.text.BadInputException;

class StressorTest {
  private static final YearSpan YEARS = new YearSpan(2000, 2017);
  private static final String HEAT = "{'covariate':'$heat','points':[[10,1],[20,0]]}";

  @TempDir Path folder;
  private final Environment environment = new Environment(YEARS, YEARS);

  @Test
  void aResponseRunsInStraightLinesBetweenPointsInAnyOrder() {
    Series survival =
        adults(
            "{'covariate':{'byYear':{'2001':12,'2002':17,'2003':20},'otherwise':14},"
                + "'points':[[20,0.2],[12,0.9],[16,1],[16,1]]}");
    assertThat(survival.in(2001)).isEqualTo(0.9);
    assertThat(survival.in(2002)).isCloseTo(0.8, within(1e-12));
    assertThat(survival.in(2003)).isEqualTo(0.2);
    assertThat(survival.in(2004)).isCloseTo(0.95, within(1e-12));
  }

  @Test
  void stressorsMultiplyAnInheritedRateWhichKeepsItsDraws() {
    Series plain = environment.series(stock(Scenarios.of("sakinaw")).ocean().smoltSurvival());
    Scenario scenario =
        Scenarios.with(
            extending("14", "'ocean':{'smoltSurvival':{'stressors':{'heat':" + HEAT + "}}}"),
            "ocean.smoltSurvival={'stressors':{'lice':0.5}}");
    Series stressed = environment.series(stock(scenario).ocean().smoltSurvival());
    environment.begin(Streams.trialKey(1, 1));
    assertThat(plain.in(2004)).isNotEqualTo(plain.in(2005));
    for (int year = 2000; year <= 2017; year++) {
      assertThat(stressed.in(year)).isCloseTo(plain.in(year) * 0.6 * 0.5, within(1e-12));
    }
  }

  @Test
  void aStressedProportionIsCutAtOne() {
    assertThat(adults("{'stressors':{'ladder':2},'base':0.7}").in(2005)).isEqualTo(1);
  }

  @Test
  void aLeverIsOneCovariateForEveryRateThatNamesIt() {
    Stock stock =
        stock(
            extending(
                "{'distribution':'normal','mean':15,'sd':1,'autocorrelation':0.5}",
                "'outlet':{'adultSurvival':"
                    + HEAT
                    + ",'smoltSurvival':{'points':[[10,0],[20,1]],"
                    + "'covariate':{'during':'$heat','from':2003,'otherwise':15}}}"));
    Series adults = environment.series(stock.outlet().adultSurvival());
    Series smolts = environment.series(stock.outlet().smoltSurvival(), environment.springs());
    environment.begin(Streams.trialKey(1, 1));
    assertThat(adults.in(2004)).isNotEqualTo(adults.in(2005));
    for (int year = 2003; year <= 2017; year++) {
      assertThat(adults.in(year) + smolts.in(year)).isCloseTo(1, within(1e-12));
    }
  }

  @ParameterizedTest
  @EnumSource(Resolution.class)
  void aResponseActsAsTheRateThatItGives(Resolution resolution) {
    Scenario response = extending("15", "'outlet':{'adultSurvival':" + HEAT + "}");
    assertThat(spawners(response, resolution))
        .isEqualTo(spawners(Scenarios.of("sakinaw", "outlet.adultSurvival=0.5"), resolution));
  }

  @Test
  void aCovariateThatChanceTakesBeyondItsTableIsHeldAtTheEndAndCounted() {
    Scenario scenario =
        extending(
            "{'distribution':'normal','mean':15,'sd':5}",
            "'outlet':{'adultSurvival':" + HEAT + "}");
    Series survival = environment.series(stock(scenario).outlet().adultSurvival());
    int atEnds = 0;
    for (int trial = 1; trial <= 500; trial++) {
      environment.begin(Streams.trialKey(1, trial));
      for (int year = 2000; year <= 2017; year++) {
        atEnds += survival.in(year) == 0 || survival.in(year) == 1 ? 1 : 0;
      }
    }
    double share = environment.responses().get(0).excursions(1, 500).shareOfYears();
    assertThat(share).isCloseTo(atEnds / 9000.0, within(1e-12)).isCloseTo(0.3173, within(0.015));
    assertThat(Scenarios.run(scenario, Resolution.EXPECTED, 20).run().synopsis().caveats().get(0))
        .contains("levers.heat fell outside", "(10 to 20)", "20 of 20 trials");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "21",
        "{'distribution':'normal','mean':21,'sd':0}",
        "{'byYear':{'2009':21},'otherwise':{'distribution':'normal','mean':15,'sd':1}}"
      })
  void aCovariateThatIsSureToBeBeyondItsTableIsRefused(String heat) {
    Scenario scenario = extending(heat, "'outlet':{'adultSurvival':" + HEAT + "}");
    assertThatThrownBy(() -> Scenarios.simulation(scenario, Resolution.COHORT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("the covariate is 21 in 200", "runs from 10 to 20");
  }

  @Test
  void aJoeModelTableIsReadAsPercentages() {
    Scenario scenario = fromTable("Heat,Mean System Capacity (%),SD;10,100,0;,,;20,40,0");
    assertThat(environment.series(stock(scenario).outlet().adultSurvival()).in(2005))
        .isCloseTo(0.9 * 0.7, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "heat,kept;10,100;20,40 | add \"percent\": true",
        "heat,kept (%);10,1;20,0.4 | none is above 2",
        "heat,kept;10,1;15,;20,0.4 | row 3, column \"kept\": the cell is blank",
        "heat,kept;10,1;10,0.9;20,0.4 | 10 has two responses",
        "heat,kept;15,1 | two points or more"
      })
  void aDoubtfulTableIsRefused(String table, String message) {
    assertThatThrownBy(() -> Scenarios.simulation(fromTable(table), Resolution.COHORT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aBeachWithItsOwnEggSurvivalStillFeelsTheStocksStressors() {
    String beach = "beaches={'North':{'capacity':1e6,'eggSurvival':%s}}";
    Scenario stressed =
        Scenarios.of(
            "sakinaw", beach.formatted(0.2), "spawning.eggSurvival={'stressors':{'silt':0.5}}");
    Scenario halved = Scenarios.of("sakinaw", beach.formatted(0.1), "spawning.eggSurvival=0.3");
    assertThat(
            spawners(
                Scenarios.with(stressed, "spawning.eggSurvival.base=0.3"), Resolution.EXPECTED))
        .isEqualTo(spawners(halved, Resolution.EXPECTED));
  }

  private Scenario fromTable(String rows) {
    Scenarios.write(folder, "heat.csv", rows.replace(';', '\n'));
    return extending(
        "15",
        "'outlet':{'adultSurvival':{'stressors':{'heat':{'covariate':'$heat','table':'heat.csv'}}}}");
  }

  private Scenario extending(String heat, String stock) {
    return Scenarios.of(
        Scenarios.write(
            folder,
            "s.json",
            "{'formatVersion':1,'extend':'sakinaw','levers':{'heat':{'meaning':'Heat','default':%s}},'stocks':{'Sakinaw':{%s}}}"
                .formatted(heat, stock)));
  }

  private Series adults(String rate) {
    return environment.series(
        stock(Scenarios.of("sakinaw", "outlet.adultSurvival=" + rate)).outlet().adultSurvival());
  }

  private static Stock stock(Scenario scenario) {
    return scenario.model().stocks().values().iterator().next();
  }

  private static List<Double> spawners(Scenario scenario, Resolution resolution) {
    return List.copyOf(
        Scenarios.byYear(
                Scenarios.simulation(scenario, resolution), 1, Stage.SPAWNER, Ledger.Column.ADDED)
            .values());
  }
}
