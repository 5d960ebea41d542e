package org.redd.lifecycle.fishery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.Scenarios;
import org.redd.agent.Agents;
import org.redd.population.Ledger.Column;
import org.redd.population.Stage;
import org.redd.scenario.stock.Resolution;
import org.redd.simulation.Invariants;
import org.redd.simulation.Simulation;

/** Group fisheries and Larkin curves, worked by hand from Pestal et al. (2012). */
class GroupsTest {
  /** In 2000, runs of 1,000 (A) and 3,000 (B) in group G, and 4,000 (C) in group H. */
  private static final String THREE_STOCKS =
      """
      {'formatVersion':1,'years':{'first':2000,'last':2010},
       'stocks':{'fromTable':'stocks.csv','each':{'group':'@group','benchmarks':{'goal':500},
         'initial':{'wild':{'females':{'4':'@run / 2'}}},'ocean':{'maturity':{'4':1}},
         'recruitment':{'curve':'ricker','gives':'adults','alpha':1,'beta':0,'sigma':0}}},
       'groups':{
         'G':{'fishery':{'harvest':{'rule':'fixedRate','rate':0.6}},'timing':{'peakDay':0,'sd':10},'enRoute':{'model':'independent','loss':0.2}},
         'H':{'fishery':{'harvest':{'rule':'fixedRate','rate':0.1}},'timing':{'peakDay':0,'sd':10}}}}""";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'fixedRate','rate':0.5|400|1200",
        "'fixedEscapement','escapement':2000|500|1500",
        "'stockEscapement','benchmark':'goal'|500|500",
        "'stockEscapement','benchmark':'goal','manage':'weakest'|500|1500",
        "'stockEscapement','benchmark':'goal','manage':'strongest','multiple':1.2|200|600",
        "'tam','noFishingPoint':2400,'mortalityCap':0.6|600|1800",
        "'tam','noFishingPoint':100,'mortalityCap':0.6|400|1200",
        "'tam','noFishingPoint':9000,'mortalityCap':0.6,'rateFloor':0.1|720|2160"
      })
  void eachRuleLeavesItsSpawnersAfterTheRiver(String rule, double a, double b) {
    assertThat(
            firstYear(
                Stage.SPAWNER, Column.ADDED, "groups.G.fishery.harvest={'rule':" + rule + "}"))
        .containsExactly(new double[] {a, b, 3600}, within(1e-6));
  }

  @Test
  void outcomeErrorMissesTheGoalAndALossThatDependsOnNumbersDoesNot() {
    String goal = "groups.G.fishery.harvest={'rule':'fixedEscapement','escapement':2000}";
    assertThat(firstYear(Stage.SPAWNER, Column.ADDED, goal, "groups.G.expectedLoss=0")[0])
        .isCloseTo(400, within(1e-6));
    for (String model :
        List.of(
            "'linear','intercept':200,'slope':0.6", "'logLinear','intercept':0.5,'slope':0.9")) {
      assertThat(
              firstYear(
                  Stage.SPAWNER, Column.ADDED, goal, "groups.G.enRoute={'model':" + model + "}")[0])
          .isCloseTo(500, within(1e-3));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "window,0.9,0,0.15,0.1",
    "window,0.9,300,0.6,0.1",
    "abundance,0.1,0,0.1,0.1",
    "abundance,0.6,0,0.6,0.1",
    "abundance,0.5,-20,0.52,0.18"
  })
  void overlapHoldsAGroupToItsNeighboursRate(
      String constraint, double share, int neighbourPeak, double rate, double neighbourRate) {
    // In the last case the neighbour is the larger until day -10, by when 16% of G has passed.
    double[] caught =
        firstYear(
            Stage.RETURNING,
            Column.CAUGHT,
            "groups.H.timing.peakDay=" + neighbourPeak,
            "overlap={'constraint':'%s','share':%s}".formatted(constraint, share));
    assertThat(caught[0] / 1000).isCloseTo(rate, within(0.007));
    assertThat(caught[2] / 4000).isCloseTo(neighbourRate, within(0.007));
  }

  @Test
  void aLarkinCurveRemembersThreeYearsOfEffectiveSpawners() {
    Simulation simulation =
        simulation(
            Resolution.EXPECTED,
            "stocks.A.history.spawners.wild={'byYear':{'2000':100,'2001':200,'2002':0,'2003':800}}",
            "stocks.A.recruitment={'curve':'larkin','gives':'adults','alpha':2,'beta':1e-3,'beta1':2e-3,'beta2':3e-3,'beta3':4e-3,'sigma':0,"
                + "'effectiveShare':0.5,'lowAbundance':801,'lowAbundanceFactor':0.7}");
    assertThat(Scenarios.byYear(simulation, 1, Stage.RETURNING, Column.ADDED).get(2007))
        .isCloseTo(0.7 * 400 * Math.exp(2 - 0.4 - 0 - 0.3 - 0.2), within(1e-9));
  }

  /** G is held to H's rate, or else leaves its goal after a loss that depends on numbers. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "overlap={'constraint':'abundance','share':0.1}|groups.G.enRoute.loss=0.2|0.72",
        "groups.G.fishery.harvest={'rule':'fixedEscapement','escapement':2000}|groups.G.enRoute={'model':'linear','intercept':200,'slope':0.6}|0.5"
      })
  void agentsOnTheirOwnDaysMeetTheRatesPlannedForTheRun(String fishing, String river, double left) {
    String timing = Agents.TIMING.replace("agents.timing", "stocks.%s.agents.timing");
    Simulation simulation =
        simulation(
            Resolution.AGENT,
            "years.last=2000",
            fishing,
            river,
            timing.formatted("A"),
            timing.formatted("B"));
    assertThat(Scenarios.byYear(simulation, 1, Stage.HOLDING, Column.ADDED).get(2000) / 1000)
        .isCloseTo(left, within(4 * Math.sqrt(left * (1 - left) / 1000)));
    Invariants.assertLedgerHolds(simulation);
  }

  @Test
  void selectionByAgeLeavesEachStockItsOwnGoal() {
    assertThat(
            firstYear(
                Stage.SPAWNER,
                Column.ADDED,
                "groups.G.fishery.vulnerability={'4':0.3}",
                "groups.G.fishery.harvest={'rule':'stockEscapement','benchmark':'goal'}"))
        .containsExactly(new double[] {500, 500, 3600}, within(1e-6));
  }

  /** E = -ln(0.4) from B's hatchery fish, and A has none. */
  @Test
  void aWildStockMeetsTheEffortSpentOnItsNeighboursMarkedFish() {
    assertThat(
            firstYear(
                Stage.RETURNING,
                Column.DIED_AFTER_RELEASE,
                "stocks.B.initial={'hatchery':{'females':{'4':100}}}",
                "groups.G.fishery.markSelective=true",
                "groups.G.fishery.releaseMortality=0.5"))
        .containsExactly(new double[] {1000 * (1 - Math.sqrt(0.4)), 0, 0}, within(1e-6));
  }

  @Test
  void countsPastTwoBillionStayExact() {
    Simulation simulation = simulation(Resolution.COHORT, "stocks.A.initial.wild.females.4=5e10");
    Invariants.assertLedgerHolds(simulation);
    assertThat(Scenarios.byYear(simulation, 1, Stage.RETURNING, Column.ADDED).get(2004))
        .isCloseTo(1e11 * 0.4 * 0.8 * Math.E, withinPercentage(0.01));
  }

  private double[] firstYear(Stage stage, Column column, String... settings) {
    Simulation simulation = simulation(Resolution.EXPECTED, settings);
    return simulation.populations().values().stream()
        .mapToDouble(
            stock ->
                Scenarios.byYear(simulation, 1, first -> stock.ledger().total(stage, column))
                    .get(2000))
        .toArray();
  }

  private Simulation simulation(Resolution resolution, String... settings) {
    Scenarios.write(folder, "stocks.csv", "stock,group,run\nA,G,1000\nB,G,3000\nC,H,4000\n");
    return Scenarios.simulation(
        Scenarios.of(Scenarios.write(folder, "s.json", THREE_STOCKS), settings), resolution);
  }
}
