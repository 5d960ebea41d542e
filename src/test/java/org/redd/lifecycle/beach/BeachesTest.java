package org.redd.lifecycle.beach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.Scenarios;
import org.redd.agent.Agents;
import org.redd.experiment.metrics.UnitResult;
import org.redd.population.Body;
import org.redd.population.Fish;
import org.redd.population.FishGroup;
import org.redd.population.Ledger;
import org.redd.population.Ledger.Column;
import org.redd.population.Population;
import org.redd.population.Sex;
import org.redd.population.Stage;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;
import org.redd.simulation.Invariants;
import org.redd.simulation.Simulation;

class BeachesTest {
  /** 1,000 females reach the lake in 2000, with as many males, and nothing else is going on. */
  private static final List<String> ONE_RUN =
      List.of(
          "initial.wild.females={'5':1000}",
          "exploitation=0",
          "outletSurvival=1",
          "spawning.preSpawnMortality=0",
          "eggSurvivalCv=0",
          "stocking=null",
          "ocean.ceiling=null",
          "ocean.maturity={'4':1,'5':1}",
          "spawning.eggsPerFemale=100");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"sakinaw,bestFirst", "sakinaw,homing", "cultus,bestFirst", "cultus,homing"})
  void identicalBeachesWithRoomToSpareGiveTheSingleBeachResult(String name, String choice) {
    Scenario split =
        Scenarios.of(
            name,
            "beaches={'A':{'capacity':1e9},'B':{'capacity':1e9},'C':{'capacity':1e9}}",
            "spawning.beachChoice=" + choice,
            "spawning.straying=0.1");
    Map<Integer, Double> single =
        Scenarios.byYear(
            Scenarios.simulation(Scenarios.of(name), Resolution.EXPECTED),
            3,
            Stage.SPAWNER,
            Column.ADDED);
    Scenarios.byYear(
            Scenarios.simulation(split, Resolution.EXPECTED), 3, Stage.SPAWNER, Column.ADDED)
        .forEach(
            (year, spawners) ->
                assertThat(spawners).isCloseTo(single.get(year), withinPercentage(1e-8)));
  }

  @ParameterizedTest
  @EnumSource(Resolution.class)
  void beachesFillFromBestToWorstAndTheRestDoNotSpawn(Resolution resolution) {
    String beaches =
        "beaches={'Poor':{'capacity':%s,'quality':0.5},'Best':{'capacity':300,'eggSurvival':0.2},'Fair':{'capacity':400}}";
    assertThat(females(oneRun(resolution, beaches.formatted(900)), 2000))
        .containsExactly(300, 300, 400);
    assertThat(females(oneRun(resolution, beaches.formatted(50)), 2000))
        .containsExactly(50, 300, 400);
  }

  @Test
  void aStateScalesCapacityAndEggSurvivalInItsYears() {
    Simulation simulation =
        oneRun(
            Resolution.EXPECTED,
            "beaches={'A':{'capacity':400,'state':'degraded','degradedCapacity':0.5,'degradedQuality':0.25,'changes':{'2001-2010':'closed'}},"
                + "'B':{'capacity':100,'eggSurvival':0.1,'changes':{'2000':'restored'},'restoredCapacity':3,'restoredQuality':2}}");
    assertThat(females(simulation, 2000)).containsExactly(200, 300);
    assertThat(byBeach(simulation, 2001, ledger -> ledger.total(Stage.FRY, Column.ADDED)))
        .containsExactly(new double[] {200 * 100 * 0.131 * 0.25, 300 * 100 * 0.2}, within(1e-9));
    assertThat(females(simulation, 2004)[0]).isZero();
  }

  @Test
  void fishHomeToTheirNatalBeachAndStraysGoByTheSizeOfTheOthers() {
    String closedAtFirst = "'changes':{'2000':'closed'}";
    Simulation simulation =
        oneRun(
            Resolution.EXPECTED,
            "spawning.beachChoice=homing",
            "spawning.straying=0.2",
            "beaches={'A':{'capacity':1e6,%s},'Natal':{'capacity':1e6},'C':{'capacity':3e6,%s}}"
                .formatted(closedAtFirst, closedAtFirst));
    double[] females = females(simulation, 2004);
    double all = DoubleStream.of(females).sum();
    assertThat(DoubleStream.of(females).map(count -> count / all).toArray())
        .containsExactly(new double[] {0.05, 0.8, 0.15}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.6, 1})
  void beachesShareTheYearToTheChosenCorrelation(double correlation) {
    Simulation simulation =
        oneRun(
            Resolution.EXPECTED,
            "eggSurvivalCv=0.2",
            "years.last=2001",
            "spawning.beachCorrelation=" + correlation,
            "beaches={'A':{'capacity':500},'B':{'capacity':500}}");
    double[][] logFry = new double[4000][];
    Population population = simulation.populations().get("Sakinaw");
    for (int trial = 0; trial < logFry.length; trial++) {
      simulation.run(trial + 1, (state, year) -> {});
      logFry[trial] =
          IntStream.of(0, 1)
              .mapToDouble(
                  beach -> Math.log(population.beachLedger(beach).total(Stage.FRY, Column.ADDED)))
              .toArray();
    }
    assertThat(new PearsonsCorrelation(logFry).getCorrelationMatrix().getEntry(0, 1))
        .isCloseTo(correlation, within(0.04));
  }

  @ParameterizedTest
  @EnumSource(Resolution.class)
  void theLakeRearsNoMoreThanItsCapacity(Resolution resolution) {
    assertThat(
            Scenarios.byYear(
                    oneRun(resolution, "lake.capacity=150"), 1, Stage.POST_SMOLT, Column.ADDED)
                .get(2002))
        .isCloseTo(150, within(1e-9));
  }

  @Test
  void lowFlowYearsComeAtTheirChanceAndCutSurvival() {
    Simulation simulation =
        oneRun(
            Resolution.EXPECTED,
            "years.last=2000",
            "outlet.lowFlow={'chance':0.3,'adultFactor':0.5}");
    double[] adults =
        IntStream.rangeClosed(1, 3000)
            .mapToDouble(
                trial -> Scenarios.byYear(simulation, trial, Stage.HOLDING, Column.ADDED).get(2000))
            .toArray();
    assertThat(adults).containsOnly(1000, 2000);
    assertThat(DoubleStream.of(adults).filter(count -> count == 1000).count() / 3000.0)
        .isCloseTo(0.3, within(0.025));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bestFirst", "homing"})
  void theInvariantsHoldWithBeaches(String choice) {
    Scenario scenario =
        Scenarios.of(
            "sakinaw-beaches",
            "beachChoice=" + choice,
            "capacity=40",
            "spawning.eggsPerFemale=300",
            "stocking.fedFry=2000",
            "smoltSurvival=0.5");
    Invariants.assertLivesHold(Scenarios.simulation(scenario, Resolution.INDIVIDUAL));
    Stream.of(Resolution.values())
        .forEach(
            resolution -> Invariants.assertLedgerHolds(Scenarios.simulation(scenario, resolution)));
  }

  /** Most days bring no female, and so none to be turned away with. */
  @ParameterizedTest
  @ValueSource(strings = {"bestFirst", "homing"})
  void aFullBeachTurnsAwayMalesThatComeOnTheirOwnDays(String choice) {
    Scenario scenario =
        Agents.run(
            20,
            20,
            Agents.TIMING,
            "beaches={'Only':{'capacity':5}}",
            "spawning.beachChoice=" + choice);
    List<Body> males = Agents.those(Agents.adults(scenario, 200), adult -> !adult.isFemale());
    // Those that come before the fifth of 20 females: 5 in 21. The standard error is 0.01.
    assertThat(Agents.share(males, male -> male.reached(Body.Milestone.BEACH)))
        .isCloseTo(5 / 21.0, within(0.035));
  }

  @Test
  void aTableOfBeachesReplacesTheBundledOnesAndResultsArePerBeach() {
    Scenarios.write(
        folder,
        "mine.csv",
        "beach,capacity,eggSurvival,changes.2010-2017,source\nNorth,100,0.2,closed,our survey\nSouth,0.5 * $capacity,,,\n");
    String file =
        Scenarios.write(
            folder,
            "s.json",
            "{'formatVersion':1,'extend':'sakinaw-beaches','stocks':{'Sakinaw':{'beaches':{'fromTable':'mine.csv'}}}}");
    Scenario scenario = Scenarios.of(file, "capacity=600");
    assertThat(scenario.model().stocks().get("Sakinaw").beaches().get("South").capacity().text())
        .isEqualTo("300");
    assertThat(scenario.synopsis().assumptions())
        .anyMatch(
            value ->
                value.value().equals("2010-2017: closed")
                    && value.source().text().equals("our survey"));
    assertThat(Scenarios.run(scenario, Resolution.COHORT, 5).units())
        .extracting(UnitResult::unit)
        .containsExactly("Sakinaw", "Sakinaw/North", "Sakinaw/South");
    Scenarios.write(folder, "mine.csv", "beach,capacity,eggSurvival\nNorth,100,20\n");
    assertThatThrownBy(() -> Scenarios.of(file).model())
        .hasMessageContaining(
            "mine.csv, row 2, at stocks.Sakinaw.beaches.North.eggSurvival: 20 is out of range");
  }

  @Test
  void aSampledFishCanBeFoundAgainByItsId() {
    Simulation simulation = Scenarios.simulation(Scenarios.of("sakinaw"), Resolution.INDIVIDUAL);
    simulation.run(1, (state, year) -> {});
    List<FishGroup> fry = simulation.populations().get("Sakinaw").in(Stage.FRY);
    List<Fish> sample = fry.get(0).sample(64);
    assertThat((double) sample.size()).isCloseTo(fry.get(0).count() / 64, within(1.0));
    assertThat(fry.get(0).sample(16)).containsAll(sample);
    assertThat(sample)
        .isNotEmpty()
        .allMatch(
            fish ->
                fry.get(0).find(fish.id()).equals(Optional.of(fish))
                    && fry.get(1).find(fish.id()).isEmpty());
  }

  private static Simulation oneRun(Resolution resolution, String... settings) {
    return Scenarios.simulation(
        Scenarios.of(
            "sakinaw", Stream.concat(ONE_RUN.stream(), Stream.of(settings)).toArray(String[]::new)),
        resolution);
  }

  private static double[] females(Simulation simulation, int year) {
    return DoubleStream.of(
            byBeach(
                simulation, year, ledger -> ledger.total(Stage.SPAWNER, Column.ADDED, Sex.FEMALE)))
        .map(count -> Math.rint(count * 1e11) / 1e11)
        .toArray();
  }

  private static double[] byBeach(Simulation simulation, int year, ToDoubleFunction<Ledger> read) {
    Population population = simulation.populations().get("Sakinaw");
    int beaches = simulation.setup().model().stocks().get("Sakinaw").beaches().size();
    return IntStream.range(0, beaches)
        .mapToDouble(
            beach ->
                Scenarios.byYear(
                        simulation, 1, whole -> read.applyAsDouble(population.beachLedger(beach)))
                    .get(year))
        .toArray();
  }
}
