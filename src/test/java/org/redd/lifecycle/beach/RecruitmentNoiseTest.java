package org.redd.lifecycle.beach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.Scenarios;
import org.redd.environment.RateVariation;
import org.redd.population.Stage;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;
import org.redd.simulation.ChanceSources;
import org.redd.simulation.Invariants;
import org.redd.simulation.Setup;
import org.redd.simulation.Simulation;

/** Autocorrelated errors and a drifting alpha, against the moments of their equations. */
class RecruitmentNoiseTest {
  private static final int TRIALS = 2000;

  @TempDir Path folder;

  /** With alpha and beta at 0, ln(R/S) is the noise alone. Every fish returns at age 2. */
  private Scenario creek(String keys) {
    return Scenarios.of(
        Scenarios.write(
            folder,
            "creek.json",
            """
            {'formatVersion': 1, 'title': 'Creek',
             'years': {'first': 2000, 'reportFrom': 2002, 'last': 2011},
             'stocks': {'Creek': {
               'history': {'spawners': {'wild': {'byYear': {'2000-2001': 2000}}}},
               'recruitment': {'curve': 'ricker', 'gives': 'adults', 'alpha': 0, 'beta': 0, %s},
               'lake': {'smoltAge': 1}, 'ocean': {'maturity': {'2': 1}}}}}
            """
                .formatted(keys)));
  }

  private static Map<Integer, SummaryStatistics> logRatios(Simulation simulation, int trials) {
    Map<Integer, SummaryStatistics> byBrood = new TreeMap<>();
    for (int trial = 0; trial < trials; trial++) {
      Map<Integer, Double> spawners =
          Scenarios.byYear(simulation, trial, ledger -> ledger.reached(Stage.SPAWNER));
      for (int brood = 2000; brood <= 2009; brood++) {
        byBrood
            .computeIfAbsent(brood, year -> new SummaryStatistics())
            .addValue(Math.log(spawners.get(brood + 2) / spawners.get(brood)));
      }
    }
    return byBrood;
  }

  private Map<Integer, SummaryStatistics> logRatios(String keys) {
    return logRatios(Scenarios.simulation(creek(keys), Resolution.EXPECTED), TRIALS);
  }

  /** Within four standard errors. */
  private static void assertMoments(SummaryStatistics found, double mean, double variance) {
    assertThat(found.getMean()).isCloseTo(mean, within(1e-9 + 4 * Math.sqrt(variance / TRIALS)));
    assertThat(found.getVariance())
        .isCloseTo(variance, within(1e-9 + 4 * variance * Math.sqrt(2.0 / TRIALS)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1997, 2001, 2013})
  void errorsContinueFromTheLastResidualAndAlphaWalksFromItsBrood(int last) {
    logRatios("'sigma': 0.3, 'rho': 0.8, 'lastResidual': -0.9, 'lastBrood': " + last)
        .forEach(
            (brood, found) -> {
              double kept = Math.pow(0.8, Math.abs(brood - last));
              assertMoments(found, -0.9 * kept, 0.09 * (1 - kept * kept) / (1 - 0.64));
            });
    logRatios("'sigma': 0.1, 'driftSd': 0.2, 'lastBrood': " + last)
        .forEach((brood, found) -> assertMoments(found, 0, 0.01 + 0.04 * Math.abs(brood - last)));
  }

  @Test
  void withNoLastResidualErrorsHaveTheirLongRunSpread() {
    logRatios("'sigma': 0.3, 'rho': -0.8")
        .forEach((brood, found) -> assertMoments(found, 0, 0.09 / (1 - 0.64)));
    assertThatThrownBy(() -> logRatios("'sigma': 0.3, 'rho': 1"))
        .hasMessageContaining("recruitment.rho")
        .hasMessageContaining("no long-run spread");
  }

  @Test
  void eachRowOfAPooledPosteriorCarriesItsOwn() {
    Scenarios.write(
        folder,
        "draws.csv",
        "sigma,rho,driftSd,lastResidual,lastBrood\n0,0.5,0,-1,2001\n0,0,0.2,,2001\n0,,,,\n");
    Simulation simulation =
        Scenarios.simulation(creek("'posterior': {'table': 'draws.csv'}"), Resolution.EXPECTED);
    int[] trials = new int[3];
    for (int trial = 0; trial < 300; trial++) {
      Map<Integer, Double> spawners =
          Scenarios.byYear(simulation, trial, ledger -> ledger.reached(Stage.SPAWNER));
      double next = Math.log(spawners.get(2004) / spawners.get(2002));
      boolean carriesOver = Math.abs(next + 0.5) < 1e-9;
      assertThat(Math.log(spawners.get(2003) / 2000)).isCloseTo(carriesOver ? -1 : 0, within(1e-9));
      trials[carriesOver ? 0 : Math.abs(next) > 1e-9 ? 1 : 2]++;
    }
    assertThat(Arrays.stream(trials)).allMatch(count -> count > 70);
  }

  @Test
  void aTableFromElsewhereKeepsItsRhoToItself() {
    Scenarios.write(folder, "draws.csv", "sigma,rho\n0.3,0.9\n");
    assertMoments(logRatios("'posterior': {'table': 'draws.csv'}").get(2005), 0, 0.09);
  }

  @Test
  void whenYearsAreHeldTheResidualFadesAndAlphaStays() {
    Scenario creek = creek("'sigma': 0.3, 'rho': 0.5, 'lastResidual': -1, 'driftSd': 0.2");
    Setup held =
        new Setup(creek.model(), 1, Resolution.EXPECTED)
            .with(new ChanceSources(new RateVariation(true, false), 0, 0, false, false));
    logRatios(new Simulation(held, 0), 2)
        .forEach((brood, found) -> assertMoments(found, -Math.pow(0.5, Math.abs(brood - 2001)), 0));
  }

  /** Recruits are Poisson, so 2,000 of them miss by about 2%. */
  @ParameterizedTest
  @EnumSource(Resolution.class)
  void everyResolutionMeetsTheSameBroodsAndProductivityScalesThem(Resolution resolution) {
    String keys = "'sigma': 0.2, 'rho': 0.5, 'lastResidual': 0.5, 'driftSd': 0.1";
    Map<Integer, SummaryStatistics> expected =
        logRatios(Scenarios.simulation(creek(keys), Resolution.EXPECTED), 1);
    Simulation simulation = Scenarios.simulation(creek(keys + ", 'productivity': 1.3"), resolution);
    logRatios(simulation, 1)
        .forEach(
            (brood, found) ->
                assertThat(found.getMean() - expected.get(brood).getMean())
                    .isCloseTo(brood < 2002 ? 0 : Math.log(1.3), within(0.09)));
    Invariants.assertLedgerHolds(simulation);
  }
}
