package org.redd.genetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redd.scenario.stock.Resolution.EXPECTED;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.redd.Scenarios;
import org.redd.experiment.metrics.Quantities;
import org.redd.experiment.metrics.Trajectory;
import org.redd.scenario.Quantity;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;
import org.redd.simulation.Invariants;
import org.redd.simulation.Simulation;
import org.redd.text.BadInputException;

/** Relative success and Ford's trait, against cases worked by hand and across the resolutions. */
class DomesticationTest {
  /** h² σ² / (ω² + σ²) with the defaults. */
  private static final double RESPONSE = 0.5 * 10 / 110;

  private static final String SPREAD = "genetics.domestication.fitnessLoss={}";
  private static final String TIMING =
      "'timing':{'run':{'day':200,'sd':5},'spawning':{'day':320,'sd':3}}";
  private static final String HATCHERY =
      "hatchery={'eggsPerFemale':2,'eggSurvival':1,'fryCapacity':0,'releaseSurvival':{'unfedFry':1,'fedFry':1}}";

  @TempDir Path folder;

  /** 2,000 spawners of each origin, with means of 96 and 84. The hatchery's are worth half. */
  private Scenario mixed(String... settings) {
    return Scenarios.of(
        Scenarios.write(
            folder,
            "s.json",
            """
            {'formatVersion':1,'years':{'first':0,'last':3},'stocks':{'S':{
              'initial':{'wild':{'females':{'3':1000}},'hatchery':{'females':{'3':1000}}},
              'genetics':{'domestication':{'naturalStart':96,'hatcheryStart':84}},
              'spawning':{'eggsPerFemale':4,'eggSurvival':1,'relativeSuccess':0.5},
              'lake':{'smoltAge':2},'ocean':{'maturity':{'3':1}}}}}"""),
        settings);
  }

  private Scenario withCurve(String gives, String... settings) {
    return Scenarios.with(
        mixed(
            "spawning={'eggsPerFemale':null,'eggSurvival':null,'relativeSuccess':0.5}",
            "recruitment={'curve':'ricker','gives':'%s','alpha':1,'beta':0.0002,'sigma':0}"
                .formatted(gives)),
        settings);
  }

  @Test
  void selectionKillsEggsAtTheParentsMean() {
    Trajectory run = run(mixed(), EXPECTED);
    // Effective pHOS is 1/3, so the parents' mean is 92, and there are eggs from 1,500 females.
    assertThat(run.in(Quantity.P_HOS, 0)).isEqualTo(0.5);
    assertExactly(run.in(Quantity.EFFECTIVE_P_HOS, 0), 1.0 / 3);
    assertExactly(run.in(Quantity.TRAIT, 0), 90);
    assertExactly(run.in(Quantity.FITNESS, 0), fitness(92));
    assertExactly(run.in(Quantity.FRY, 1), 6000 * fitness(92));
    assertExactly(run.in(Quantity.RUN, 3), 6000 * fitness(92));
    assertExactly(run.in(Quantity.TRAIT, 3), 92 + 8 * RESPONSE);
  }

  @ParameterizedTest
  @CsvSource({"0.5", "0.9"})
  void aSpreadLossIsReadFromTheNewMeanAndHasAFloor(double floor) {
    Trajectory run =
        run(mixed("genetics.domestication.fitnessLoss={'floor':" + floor + "}"), EXPECTED);
    double fitness = Math.max(floor, fitness(92 + 8 * RESPONSE));
    assertExactly(run.in(Quantity.FITNESS, 0), fitness);
    assertExactly(run.in(Quantity.FRY, 1), 6000 * Math.pow(fitness, 0.5));
    assertExactly(run.in(Quantity.SMOLTS, 2), 6000 * Math.pow(fitness, 0.9));
    assertExactly(run.in(Quantity.RUN, 3), 6000 * fitness);
  }

  @ParameterizedTest
  @CsvSource({"fry", "smolts", "adults"})
  void aCurveSeesSpawnersLessTheirLostEggs(String gives) {
    double fitness = fitness(92 + 8 * RESPONSE);
    double spawners = 3000 * Math.sqrt(fitness);
    assertExactly(
        run(withCurve(gives, SPREAD), EXPECTED).in(Quantity.RUN, 3),
        spawners * Math.exp(1 - 0.0002 * spawners) * Math.sqrt(fitness));
    assertExactly(
        run(withCurve(gives), EXPECTED).in(Quantity.RUN, 3),
        3000 * Math.exp(1 - 0.0002 * 3000) * fitness(92));
  }

  @Test
  void agesOfReturnAreWeightedByTheFishThatReturn() {
    Trajectory run =
        run(
            mixed(
                "years.last=4",
                "ocean.maturity={'3':0.25,'4':1}",
                "initial={'wild':{'females':{'4':1000}},'hatchery':{'females':{'2':400}}}"),
            EXPECTED);
    // In year 4 come 3/4 of the wild founders' young, and 1/4 of the young of 100 hatchery females.
    double older = 0.75 * 4000 * fitness(96);
    double younger = 0.25 * 100 * 0.5 * 4 * fitness(84);
    assertExactly(
        run.in(Quantity.TRAIT, 4),
        (older * (96 + 4 * RESPONSE) + younger * (84 + 16 * RESPONSE)) / (older + younger));
  }

  @Test
  void aCaptiveBroodIsSelectedTwiceAndStockedFishNotAtAll() {
    Scenario captive =
        mixed(
            "years.last=6",
            "spawning.eggSurvival=0",
            "broodstock={'share':0.5,'limit':1e6,'clipped':'alike'}",
            HATCHERY,
            "hatchery.captive={'eggs':1e6,'survival':1,'maturity':{'3':1},'eggsPerFemale':2,'eggSurvival':1}");
    assertExactly(
        run(captive, EXPECTED).in(Quantity.TRAIT, 6), 80 + 10 * Math.pow(1 - RESPONSE, 2));
    Scenario stocked = mixed("spawning.eggSurvival=0", "stocking={'smolts':500}", SPREAD);
    assertExactly(run(stocked, EXPECTED).in(Quantity.TRAIT, 3), 84);
    assertExactly(run(stocked, EXPECTED).in(Quantity.RUN, 3), 500);
  }

  @ParameterizedTest
  @CsvSource({"COHORT,false", "INDIVIDUAL,false", "COHORT,true", "INDIVIDUAL,true", "AGENT,true"})
  void aLargePopulationFollowsTheMeans(Resolution resolution, boolean spread) {
    Scenario scenario =
        mixed(
            "years.last=12",
            "genetics.domestication={'naturalStart':95,'hatcheryStart':92}",
            "spawning.eggsPerFemale=3",
            "broodstock={'share':0.3,'limit':1e6,'clipped':'alike'}",
            HATCHERY);
    scenario = spread ? Scenarios.with(scenario, SPREAD) : scenario;
    Trajectory means = run(scenario, EXPECTED);
    Trajectory fish = run(scenario, resolution, 3);
    assertThat(fish.in(Quantity.TRAIT, 12)).isCloseTo(means.in(Quantity.TRAIT, 12), within(0.15));
    assertThat(fish.in(Quantity.FITNESS, 12))
        .isCloseTo(means.in(Quantity.FITNESS, 12), within(0.01));
    assertThat(fish.in(Quantity.RUN, 12))
        .isCloseTo(means.in(Quantity.RUN, 12), withinPercentage(6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "COHORT;{}",
        "INDIVIDUAL;{}",
        "AGENT;{}",
        "AGENT;{" + TIMING + "}",
        "AGENT;{'mates':{}," + TIMING + "}"
      })
  void genesFlowAtEffectivePhos(Resolution resolution, String agents) {
    Scenario scenario = mixed("genetics.domestication.widthSquared=1e9", "agents=" + agents);
    Trajectory run = run(scenario, resolution);
    // Were hatchery males as good as wild ones, the young's mean would be 91.
    assertThat(run.in(Quantity.TRAIT, 3)).isCloseTo(92, within(0.35));
    assertThat(run.in(Quantity.RUN, 3)).isCloseTo(6000, withinPercentage(5));
    Invariants.assertLedgerHolds(
        Scenarios.simulation(mixed(SPREAD, "agents=" + agents), resolution));
  }

  @ParameterizedTest
  @EnumSource(Resolution.class)
  void hatcheryFishWithNoSuccessLeaveNoYoung(Resolution resolution) {
    String[] barren = {"spawning.relativeSuccess=0", "initial.wild={'females':{'3':0}}"};
    assertThat(run(mixed(barren), resolution).in(Quantity.RUN, 3)).isZero();
    assertThat(run(withCurve("smolts", barren), resolution).in(Quantity.RUN, 3)).isZero();
  }

  @Test
  void pniUsesEffectivePhosAndIsOneBesideAnIdleProgramme() {
    Scenario working = mixed(HATCHERY, "broodstock={'share':0.3,'limit':1e6,'clipped':'alike'}");
    assertExactly(run(working, EXPECTED).in(Quantity.PNI, 0), 0.5 / (0.5 + 1.0 / 3));
    assertThat(run(mixed(HATCHERY, "markRate=1"), EXPECTED).in(Quantity.PNI, 3)).isOne();
    assertThat(run(mixed(HATCHERY), EXPECTED).in(Quantity.PNI, 3)).isNaN();
    Trajectory plain = run(mixed("genetics=null", "spawning.relativeSuccess=null"), EXPECTED);
    assertThat(Quantity.ALL.stream().filter(plain::has))
        .doesNotContain(Quantity.PNI, Quantity.EFFECTIVE_P_HOS, Quantity.TRAIT, Quantity.FITNESS);
  }

  @Test
  void theSharesOfTheLossMustAddUp() {
    assertThatThrownBy(() -> mixed("genetics.domestication.fitnessLoss={'eggs':1}").model())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("add up to 1.5");
  }

  private static double fitness(double mean) {
    return Math.exp(-(mean - 100) * (mean - 100) / 220);
  }

  private static void assertExactly(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-7));
  }

  private static Trajectory run(Scenario scenario, Resolution resolution) {
    return run(scenario, resolution, 1);
  }

  /** The mean of some trials. */
  private static Trajectory run(Scenario scenario, Resolution resolution, int trials) {
    Simulation simulation = Scenarios.simulation(scenario, resolution);
    Quantities read = new Quantities(scenario.model().units().get(0), simulation);
    Trajectory means = new Trajectory(scenario.model().years().simulated());
    for (int trial = 1; trial <= trials; trial++) {
      boolean first = trial == 1;
      simulation.run(
          trial,
          (state, year) -> {
            for (Quantity quantity : Quantity.ALL) {
              double before = first ? 0 : means.in(quantity, year);
              means.set(quantity, year, before + read.read(quantity) / trials);
            }
          });
    }
    return means;
  }
}
