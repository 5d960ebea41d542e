package org.redd.scaffold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.Scenarios;
import org.redd.cli.CommandRun;
import org.redd.fit.Curve;
import org.redd.fit.ErrorModel;
import org.redd.fit.FitModel;
import org.redd.fit.Forecaster;
import org.redd.fit.ParameterDraw;
import org.redd.fit.data.Broods;
import org.redd.population.Stage;
import org.redd.scenario.Metric;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;
import org.redd.simulation.Simulation;
import org.redd.table.Table;

/** A scenario from a fit gives the broods that the fit itself foretells. */
class CarriedStateTest {
  private static final int TRIALS = 2000;
  private static final int LAST_BROOD = 2001;

  /** A factor on recruits, which keeps a stock with no crowding within what can be counted. */
  private static final double HELD_DOWN = 0.01;

  @TempDir Path folder;

  /** 30 broods that end in a decline, and then years with spawners alone. */
  private String table(int step, int yearsAwaited) {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("year,spawners,recruits\n");
    for (int year = LAST_BROOD - 29 * step; year <= LAST_BROOD + yearsAwaited; year += step) {
      int spawners = 500 + random.nextInt(3000);
      double alpha = 1.2 + 0.7 * Math.cos((LAST_BROOD - year) / (4.0 * step) + Math.PI);
      double recruits =
          spawners * Math.exp(alpha - spawners / 2500.0 + 0.2 * random.nextGaussian());
      table.append(
          "%s,%s,%s\n".formatted(year, spawners, year > LAST_BROOD ? "" : Math.round(recruits)));
    }
    return Scenarios.write(folder, "creek.csv", table.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "RICKER_AR1, 1, 6, carry over",
    "RICKER_AR1, 2, 0, every 2 years",
    "RICKER_DRIFT, 1, 0, no floor",
    "RICKER_DRIFT, 2, 4, every 2 years",
    "BEVERTON_HOLT_AVERAGE, 1, 3, In 50% of trials"
  })
  void broodsHaveTheForecastsMeanAndVariance(Curve curve, int step, int awaited, String caveat) {
    Path fit =
        CommandRun.into(
            folder.resolve("fit"),
            "fit --iterations 500 --draws 200 --model " + curve,
            table(step, awaited));
    Path file = folder.resolve("creek.json");
    CommandRun made = CommandRun.run("new", file, "--from-fit", fit);
    assertThat(made.out() + made.err())
        .contains(caveat, "the 2001 brood")
        .doesNotContain("like the fitted years");
    assertThat(Scenarios.of(file.toString()).model().metrics().get("meanCatch").overTrials())
        .isEqualTo(Metric.OverTrials.MEDIAN);
    assertThat(CommandRun.run("check", file).out()).doesNotContain("Warning");

    // With no crowding, ln(R/S) does not depend on which spawners a trial has come to.
    Scenario scenario =
        Scenarios.of(
            file.toString(), "recruitment.beta=0", "lastYear=2021", "productivity=" + HELD_DOWN);
    Simulation simulation = Scenarios.simulation(scenario, Resolution.EXPECTED);
    int age = step == 2 ? 2 : 4;
    int first = Math.max(LAST_BROOD + step, scenario.model().years().simulated().first());
    Map<Integer, DescriptiveStatistics> simulated = new TreeMap<>();
    for (int trial = 0; trial < TRIALS; trial++) {
      Map<Integer, Double> spawners =
          Scenarios.byYear(simulation, trial, ledger -> ledger.reached(Stage.SPAWNER));
      for (int brood = first; brood + age <= 2021; brood++) {
        if (spawners.get(brood) > 0) {
          double factor = scenario.model().years().reported().contains(brood) ? HELD_DOWN : 1;
          simulated
              .computeIfAbsent(brood, year -> new DescriptiveStatistics())
              .addValue(Math.log(spawners.get(brood + age) / spawners.get(brood) / factor));
        }
      }
    }
    assertThat(simulated).hasSizeGreaterThan(6);
    Forecaster forecaster = forecaster(SavedFit.open(fit, null, null), curve);
    simulated.forEach((brood, found) -> assertForetold(found, forecaster, brood));
  }

  @Test
  void aTrialThatDriftsPastAnyCountDoesNotEndTheRun() {
    Path fit =
        CommandRun.into(
            folder.resolve("fit"), "fit --iterations 500 --model beverton-holt-drift", table(1, 0));
    Path file = folder.resolve("creek.json");
    CommandRun.run("new", file, "--from-fit", fit);
    Simulation simulation =
        Scenarios.simulation(
            Scenarios.of(file.toString(), "recruitment.driftSd=10"), Resolution.COHORT);
    double most =
        IntStream.range(0, 20)
            .mapToObj(
                trial ->
                    Scenarios.byYear(simulation, trial, ledger -> ledger.reached(Stage.SPAWNER)))
            .mapToDouble(spawners -> Collections.max(spawners.values()))
            .max()
            .orElseThrow();
    assertThat(most).isCloseTo(1e14, within(1e8));
  }

  private static Forecaster forecaster(SavedFit fit, Curve curve) {
    Table table = fit.draws();
    List<ParameterDraw> draws =
        table.rows().stream()
            .map(
                row ->
                    new ParameterDraw(
                        table.number(row, table.column("alpha")).orElseThrow(),
                        table.number(row, table.column("beta")).orElseThrow(),
                        0,
                        table.number(row, table.column("sigma")).orElseThrow(),
                        0,
                        0,
                        0,
                        table.number(row, table.column("rho")).orElse(0),
                        table.number(row, table.column("driftSd")).orElse(0)))
            .toList();
    return new Forecaster(new FitModel(curve, ErrorModel.LOGNORMAL), fit.record().broods(), draws);
  }

  /** Within four standard errors. One spawner has no crowding to speak of, and ln S = 0. */
  private static void assertForetold(DescriptiveStatistics found, Forecaster fit, int brood) {
    List<Forecaster.Prediction> draws =
        fit.predict(new Broods.BroodYear(0, brood, 1, Double.NaN, Double.NaN, List.of()));
    double mean = draws.stream().mapToDouble(Forecaster.Prediction::mean).average().orElseThrow();
    double variance =
        draws.stream()
            .mapToDouble(draw -> Math.pow(draw.sd(), 2) + Math.pow(draw.mean() - mean, 2))
            .average()
            .orElseThrow();
    assertThat(found.getN()).isEqualTo(TRIALS);
    assertThat(found.getMean())
        .as("mean of %s", brood)
        .isCloseTo(mean, within(4 * Math.sqrt(variance / TRIALS)));
    assertThat(found.getVariance())
        .as("variance of %s", brood)
        .isCloseTo(variance, within(4 * variance * Math.sqrt((2 + found.getKurtosis()) / TRIALS)));
  }
}
