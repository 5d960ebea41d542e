package org.redd.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.redd.Scenarios;
import org.redd.cli.CommandRun;
import org.redd.population.Ledger.Column;
import org.redd.population.Stage;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;

/** The hatchery options of sakinaw-today, against what their rates give on paper. */
class SakinawTodayTest {
  private static final double FRY_PER_ADULT = 0.5 * 2050 * 0.86;

  @Test
  void theSecondStockExistsOnlyWhenItHasSmolts() {
    assertThat(today().model().stocks()).containsOnlyKeys("Sakinaw");
    assertThat(today("offSiteSmolts=0.0").model().stocks()).containsOnlyKeys("Sakinaw");
    assertThat(today("offSiteSmolts=35000").model().stocks())
        .containsOnlyKeys("Sakinaw", "Big Qualicum");
  }

  @Test
  void theScaleActsOnlyOnReleasesYetToBeMade() {
    NavigableMap<Integer, Double> now = fry(expected(), 1);
    NavigableMap<Integer, Double> scaled = fry(expected("releaseScale=0.7"), 1);
    assertThat(scaled.get(2025)).isEqualTo(65_663 + 192_698);
    for (int year = 2026; year <= 2049; year++) {
      assertThat(scaled.get(year) / now.get(year)).isCloseTo(0.7, within(1e-9));
    }
  }

  @Test
  void spareFryFromBigQualicumReplaceTheCaptives() {
    Simulation simulation = expected("offSiteSmolts=90000");
    double mean =
        IntStream.rangeClosed(1, 100)
            .mapToObj(trial -> fry(simulation, trial).tailMap(2028).values())
            .flatMap(years -> years.stream())
            .mapToDouble(Double::doubleValue)
            .average()
            .orElseThrow();
    // The standard error of 2,200 years is 1%.
    assertThat(mean).isCloseTo(90_000 * (0.00644 * FRY_PER_ADULT - 1 / 0.8), withinPercentage(3));
  }

  @Test
  void captivesThatAreKeptMakeUpTheRest() {
    NavigableMap<Integer, Double> captive = fry(expected(), 1);
    NavigableMap<Integer, Double> spare = fry(expected("offSiteSmolts=90000"), 1);
    NavigableMap<Integer, Double> both =
        fry(expected("offSiteSmolts=90000", "keepCaptives=true"), 1);
    for (int year = 2028; year <= 2049; year++) {
      assertThat(both.get(year))
          .isCloseTo(Math.max(captive.get(year), spare.get(year)), within(1e-3));
    }
  }

  @Test
  void broodFromTheLakeIsHalfTheReturnUpToItsLimit() {
    Simulation simulation = expected("lakeBroodLimit=20");
    NavigableMap<Integer, Double> run =
        Scenarios.byYear(simulation, 1, Stage.HOLDING, Column.ADDED);
    NavigableMap<Integer, Double> released =
        Scenarios.byYear(simulation, 1, Stage.FED_FRY, Column.ADDED);
    for (int year = 2026; year < 2049; year++) {
      assertThat(released.get(year + 1))
          .isCloseTo(Math.min(20, run.get(year) / 2) * FRY_PER_ADULT, within(1e-3));
    }
    assertThat(fry(simulation, 1).tailMap(2027).values()).containsOnly(0.0);
  }

  @ParameterizedTest
  @EnumSource(Resolution.class)
  void theLedgerBalancesWithEveryProgramme(Resolution resolution) {
    Invariants.assertLedgerHolds(
        Scenarios.simulation(
            today(
                "offSiteSmolts=30000", "lakeBroodLimit=50", "keepCaptives=true", "years.last=2033"),
            resolution));
  }

  @Test
  void theCaveatTellsWhatTheHoldOutGives(@TempDir Path folder) {
    Path out =
        CommandRun.into(
            folder.resolve("out"),
            "run docs/examples/sakinaw-to-2015.json --resolution cohort --trials 500"
                + " --observed parameters/data/sakinaw-counts.csv"
                + " --observed-count returns_total --observed-quantity spawners");
    assertThat(CommandRun.lines(out, "observed.csv"))
        .filteredOn(row -> row.endsWith(",inside"))
        .hasSize(6);
    assertThat(today().model().caveats().get(0)).contains("held 6 of the 10");
  }

  private static Scenario today(String... settings) {
    return Scenarios.of("sakinaw-today", settings);
  }

  private static Simulation expected(String... settings) {
    return Scenarios.simulation(today(settings), Resolution.EXPECTED);
  }

  private static NavigableMap<Integer, Double> fry(Simulation simulation, int trial) {
    return Scenarios.byYear(simulation, trial, Stage.STOCKED_FRY, Column.ADDED);
  }
}
