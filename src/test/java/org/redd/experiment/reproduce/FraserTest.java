package org.redd.experiment.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.Scenarios;
import org.redd.experiment.Memory;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.metrics.UnitResult;
import org.redd.experiment.run.Run;
import org.redd.experiment.sweep.Sweep;
import org.redd.experiment.sweep.SweepResult;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;
import org.redd.simulation.Invariants;
import org.redd.simulation.Setup;
import org.redd.simulation.Simulation;
import org.redd.text.BadInputException;

/** Pestal et al. (2012), against {@link CheckValues} and the paper. */
class FraserTest {
  private static final Scenario FRASER = Scenarios.of("fraser");

  @Test
  void earlyStuartReachesTheCheckValues() {
    List<MetricResult> metrics = sweep(FRASER, "harvestRate", "0.3", 1000).get(0).metrics();
    assertThat(estimate(metrics, "Early Stuart", "lowEscapement")).isCloseTo(0.10, within(0.02));
    assertThat(estimate(metrics, "Early Stuart", "lowCatch")).isCloseTo(0.21, within(0.02));
    assertThat(estimate(metrics, "Early Stuart", "medianCatch"))
        .isCloseTo(58_600, withinPercentage(4));
  }

  /** The check's Summer group is without Chilko, which is given a group of its own here. */
  @ParameterizedTest
  @CsvSource({"1, 0.75, 0.75, 0.70, 0.60", "0.5, 0.60, 0.60, 0.55, 0.40"})
  void medianCatchPeaksAtTheCheckRates(
      String productivity, double summer, double late, double earlySummer, double earlyStuart) {
    Scenario scenario =
        FRASER
            .with("productivity", productivity)
            .with("stocks.Chilko.group", "Alone")
            .with(
                "groups.Alone",
                "{\"fishery\":{\"harvest\":{\"rule\":\"fixedRate\",\"rate\":0}},\"benchmarks\":{\"lowCatch\":1}}");
    List<SweepResult.Cell> cells =
        sweep(
            scenario,
            "harvestRate",
            String.format(Locale.ROOT, "%.2f:%.2f:0.05", earlyStuart - 0.1, summer + 0.1),
            300);
    Map.of("Summer", summer, "Late", late, "Early Summer", earlySummer, "Early Stuart", earlyStuart)
        .forEach(
            (group, rate) -> {
              SweepResult.Cell best =
                  Collections.max(
                      cells,
                      Comparator.comparingDouble(
                          cell -> estimate(cell.metrics(), group, "medianCatch")));
              // The top of the curve is flat, so the best of a grid of rates is good to one step.
              assertThat(Double.parseDouble(best.values().get(0)))
                  .as(group)
                  .isCloseTo(rate, within(0.0501));
            });
  }

  @ParameterizedTest
  @CsvSource({"larkin,true", "ricker,false"})
  void withoutNoiseQuesnelCyclesUnderLarkinAndSettlesUnderRicker(String curve, boolean cycles) {
    Scenario still =
        FRASER.with("recruitment", curve).with("recruitmentNoise", "0").with("enRoute", "none");
    UnitResult quesnel =
        Scenarios.run(still, Resolution.EXPECTED, 8).units().stream()
            .filter(unit -> unit.unit().equals("Quesnel"))
            .findFirst()
            .orElseThrow();
    double[] swings =
        quesnel.sampleTrials().stream()
            .map(trial -> trial.subList(44, 48))
            .mapToDouble(last -> Collections.max(last) / Collections.min(last))
            .sorted()
            .toArray();
    assertThat(swings[4] > 3).as("%s", swings[4]).isEqualTo(cycles);
    assertThat(swings[4] < 1.1).as("%s", swings[4]).isEqualTo(!cycles);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "harvestRule=tam overlap=window outcomeError=true enRoute=worseHalf",
        "harvestRule=fixedEscapement manage=perStock overlap=abundance enRoute=logLinear spawnerBasis=effectiveFemales recruitment=mixed",
        "enRoute=linear harvestRule=tam stockCorrelation=0.3 quasiExtinctionThreshold=100 depensatoryMortality=0.5"
      })
  void everyOptionRunsAndBalances(String settings) {
    Invariants.assertLedgerHolds(
        Scenarios.simulation(Scenarios.of("fraser", settings.split(" ", -1)), Resolution.COHORT));
  }

  @Test
  void cultusSwimsAsIndividualsAndIsCaughtAtTheLateRate() {
    Scenario scenario = Scenarios.of("fraser-cultus", "harvestRule=tam");
    Simulation simulation = new Simulation(new Setup(scenario.model(), 1, null), Memory.forFish());
    Map<String, Population> stocks = simulation.populations();
    Set<Double> rates = new HashSet<>();
    Set<Boolean> cultus = new HashSet<>();
    Set<Boolean> shuswap = new HashSet<>();
    simulation.run(
        1,
        (state, year) -> {
          double rate = stocks.get("Cultus").ledger().noted(Quantity.TARGET_HARVEST_RATE);
          rates.add(rate);
          assertThat(rate)
              .isEqualTo(stocks.get("Late Shuswap").ledger().noted(Quantity.TARGET_HARVEST_RATE));
          stocks.get("Cultus").in(Stage.OCEAN).forEach(one -> cultus.add(one.hasIndividuals()));
          stocks
              .get("Late Shuswap")
              .in(Stage.OCEAN)
              .forEach(one -> shuswap.add(one.hasIndividuals()));
        });
    assertThat(rates).hasSizeGreaterThan(5);
    assertThat(cultus).containsOnly(true);
    assertThat(shuswap).containsOnly(false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "stocks.Raft.group=null|at stocks.Raft: this stock is in no group",
        "stocks.Raft.group=Sumer|Did you mean \"Summer\"?",
        "groups.Late.fishery=null|at groups.Late: \"fishery\" is missing",
        "groups.Late.fishery.harvest=null|\"harvest\" is missing",
        "stocks.Raft.recruitment.productivity={'byYear':{'2009-2040':0.5}}|no value for 2041-2056",
        "stocks.Raft.benchmarks={}|Raft has no benchmark \"benchmark2\""
      })
  void aBrokenArrangementIsRefused(String setting, String message) {
    assertThatThrownBy(
            () -> new Run(Scenarios.of("fraser", setting), Scenarios.options(Resolution.COHORT, 1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private static List<SweepResult.Cell> sweep(
      Scenario scenario, String lever, String values, int trials) {
    return new Sweep(scenario.varying(lever, values), Scenarios.options(Resolution.COHORT, trials))
        .execute(done -> {})
        .cells();
  }

  private static double estimate(List<MetricResult> metrics, String unit, String name) {
    return Scenarios.estimate(
        metrics.stream().filter(metric -> metric.unit().equals(unit)).toList(), name);
  }
}
