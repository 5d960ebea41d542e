package org.redd.genetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.Scenarios;
import org.redd.experiment.metrics.Quantities;
import org.redd.population.Ledger.Column;
import org.redd.population.Sex;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;
import org.redd.simulation.Invariants;
import org.redd.simulation.Simulation;

/** Whole simulations of simple populations, against population genetics and branching processes. */
class TheoryTest {
  @TempDir Path folder;

  /** One line of fish that spawn at age 2 and all die, with no loss but those a test adds. */
  private Scenario simple(int generations, String... settings) {
    return Scenarios.of(
        Scenarios.write(
            folder,
            "s.json",
            """
            {'formatVersion':1,'years':{'first':0,'last':%s},'stocks':{'S':{'genetics':{},
              'spawning':{'eggsPerFemale':40,'eggSurvival':1},'lake':{'smoltAge':1},'ocean':{'maturity':{'2':1}}}}}"""
                .formatted(2 * generations)),
        settings);
  }

  /**
   * Exactly so many parents of each sex, each generation: the hatchery takes them and uses them
   * evenly.
   */
  private Scenario ideal(int generations, int parents, double femaleShare, String... more) {
    List<String> settings =
        new ArrayList<>(
            List.of(
                "lake.smoltAge=2",
                "ocean.maturity={'4':1}",
                "years.last=" + 4 * generations,
                "initial={'wild':{'females':{'4':500}}}",
                "spawning.femaleShare=" + femaleShare,
                "spawning.preSpawnMortality=1",
                "broodstock={'share':1,'limit':" + parents + ",'clipped':'alike'}",
                "hatchery={'eggsPerFemale':200,'eggSurvival':1,'fryCapacity':0,'releaseSurvival':{'unfedFry':1,'fedFry':1}}"));
    settings.addAll(List.of(more));
    return simple(0, settings.toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({"0.5,40", "0.75,30", "0.9,14.4"})
  void effectiveSizeIsFourNmNfOverTheirSum(double femaleShare, double expected) {
    double[] breeders = overTrials(ideal(2, 40, femaleShare), 1500, 8, Quantity.EFFECTIVE_BREEDERS);
    assertThat(harmonicMean(breeders)).isCloseTo(expected, withinPercentage(2));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 100})
  void heterozygosityFallsByOneOverTwoNeAGeneration(int exactUpTo) {
    Scenario scenario = ideal(21, 40, 0.75, "genetics.exactUpTo=" + exactUpTo);
    double early = StatUtils.mean(overTrials(scenario, 200, 12, Quantity.HETEROZYGOSITY));
    double late = StatUtils.mean(overTrials(scenario, 200, 84, Quantity.HETEROZYGOSITY));
    // With two sexes the rate is 1/(2 Ne + 1) (Wright 1931); Ne is 30.
    assertThat(1 - Math.pow(late / early, 1.0 / 18)).isCloseTo(1.0 / 61, withinPercentage(3));
  }

  @Test
  void founderAllelesAreLostAsDriftSays() {
    // 80 alleles, each passed to each of 40 young with chance 1/40.
    double kept = StatUtils.mean(overTrials(ideal(1, 40, 0.5), 1000, 4, Quantity.FOUNDER_ALLELES));
    assertThat(kept).isCloseTo(80 * (1 - Math.pow(1 - 1.0 / 40, 40)), withinPercentage(1));
  }

  @Test
  void supportiveBreedingHasTheRymanLaikreEffect() {
    // 20 captive parents give 0.6 of the young, and 200 wild ones in pairs give the rest.
    Scenario scenario =
        ideal(
            2,
            20,
            0.5,
            "initial={'wild':{'females':{'4':110}}}",
            "spawning.preSpawnMortality=0",
            "spawning.mating.femalesPerMale=1",
            "spawning.eggsPerFemale={'byYear':{'0':4},'otherwise':0}",
            "hatchery.eggsPerFemale={'byYear':{'0':60},'otherwise':0}");
    assertThat(1 / harmonicMean(overTrials(scenario, 400, 4, Quantity.EFFECTIVE_BREEDERS)))
        .isCloseTo(0.6 * 0.6 / 20 + 0.4 * 0.4 / 200, withinPercentage(2));
  }

  @Test
  void unequalFemalesAndMalesLowerTheEffectiveNumber() {
    Scenario even = simple(2, "initial={'wild':{'females':{'2':200}}}", "spawning.eggsPerFemale=3");
    // 1/Nb = (1 + CV^2)/(4 Nf) for mothers; a father's share adds his own variation to his mates'.
    assertThat(1 / harmonicMean(overTrials(even, 300, 2, Quantity.EFFECTIVE_BREEDERS)))
        .isCloseTo((1 + 2) / 800.0, withinPercentage(3));
    Scenario uneven = even.with("spawning.mating", "{\"fecundityCv\":0.5,\"maleSuccessCv\":1}");
    assertThat(1 / harmonicMean(overTrials(uneven, 300, 2, Quantity.EFFECTIVE_BREEDERS)))
        .isCloseTo((1.25 + 1.25 + 2) / 800.0, withinPercentage(3));
  }

  @Test
  void theTraitSettlesAtFordsEquilibrium() {
    Scenario scenario =
        ideal(
            120,
            400,
            0.5,
            "spawning.preSpawnMortality=0",
            "spawning.eggsPerFemale=12",
            "hatchery.eggsPerFemale=12",
            "ocean.ceiling={'limit':1600}",
            "genetics.domestication={'hatcheryOptimum':96}");
    Simulation simulation = Scenarios.simulation(scenario, Resolution.INDIVIDUAL);
    Quantities read = new Quantities(scenario.model().units().get(0), simulation);
    List<double[]> settled = new ArrayList<>();
    for (int trial = 1; trial <= 6; trial++) {
      simulation.run(
          trial,
          (state, year) ->
              settled.add(
                  new double[] {
                    year,
                    read.read(Quantity.TRAIT),
                    read.read(Quantity.P_HOS),
                    read.read(Quantity.P_NOB),
                    read.read(Quantity.PNI)
                  }));
    }
    double[] mean = new double[5];
    Arrays.setAll(
        mean,
        i ->
            settled.stream()
                .filter(row -> row[0] > 300 && row[0] % 4 == 0)
                .mapToDouble(row -> row[i])
                .average()
                .orElseThrow());
    double wild = 100;
    double hatchery = 100;
    double spawners = 100;
    for (int generation = 0; generation < 2000; generation++) {
      spawners = (1 - mean[2]) * wild + mean[2] * hatchery;
      double broodstock = mean[3] * wild + (1 - mean[3]) * hatchery;
      wild = spawners + 0.5 * ((spawners * 100 + 100 * 10) / 110 - spawners);
      hatchery = broodstock + 0.5 * ((broodstock * 100 + 96 * 10) / 110 - broodstock);
    }
    assertThat(spawners).isLessThan(99.2);
    assertThat(mean[1]).isCloseTo(spawners, within(0.15));
    assertThat(mean[4]).isCloseTo(mean[3] / (mean[3] + mean[2]), within(0.005));
  }

  @Test
  void inbreedingPurgesLethalsAndAvoidingKinDelaysIt() {
    Scenario line =
        ideal(12, 8, 0.5, "genetics.lethalEquivalents=3", "genetics.recessiveLethalShare=1");
    assertThat(StatUtils.mean(overTrials(line, 200, 0, Quantity.LETHAL_ALLELES)))
        .isCloseTo(3, within(0.15));
    assertThat(StatUtils.mean(overTrials(line, 200, 48, Quantity.LETHAL_ALLELES))).isLessThan(1.5);
    double atRandom = StatUtils.mean(overTrials(ideal(2, 40, 0.5), 100, 8, Quantity.INBREEDING));
    assertThat(atRandom).isCloseTo(1.0 / 80, within(0.003));
    assertThat(
            StatUtils.mean(
                overTrials(
                    ideal(2, 40, 0.5, "hatchery.crosses=minimumKinship"),
                    100,
                    8,
                    Quantity.INBREEDING)))
        .isLessThan(atRandom / 5);
  }

  @ParameterizedTest
  @EnumSource(names = {"COHORT", "INDIVIDUAL"})
  void extinctionIsThatOfABranchingProcess(Resolution resolution) {
    // One female, with a Poisson number of daughters; her many sons make sure of a mate.
    Scenario scenario =
        simple(
            15,
            "genetics=null",
            "initial={'wild':{'females':{'2':1},'males':{'2':1}}}",
            "spawning.eggsPerFemale=600",
            "spawning.femaleShare=0.0025",
            "ocean.ceiling={'limit':40,'counts':'females'}");
    Simulation simulation = Scenarios.simulation(scenario, resolution);
    int trials = 6000;
    long lost =
        IntStream.rangeClosed(1, trials)
            .filter(
                trial ->
                    Scenarios.byYear(
                                simulation,
                                trial,
                                ledger -> ledger.total(Stage.SPAWNER, Column.ADDED, Sex.FEMALE))
                            .get(30)
                        == 0)
            .count();
    double extinct = 0;
    for (int generation = 0; generation < 15; generation++) {
      extinct = Math.exp(1.5 * (extinct - 1));
    }
    assertThat((double) lost / trials)
        .isCloseTo(extinct, within(3 * Math.sqrt(extinct * (1 - extinct) / trials)));
  }

  @ParameterizedTest
  @CsvSource({
    "INDIVIDUAL,10,0",
    "INDIVIDUAL,100,0",
    "COHORT,1000,0",
    "INDIVIDUAL,100,1",
    "COHORT,100,1"
  })
  void demographicVarianceFallsAsOneOverN(Resolution resolution, int females, double fecundityCv) {
    Scenario scenario =
        simple(
            1,
            "genetics=null",
            "initial={'wild':{'females':{'2':" + females + "}}}",
            "spawning.eggSurvival=0.05",
            "spawning.mating.fecundityCv=" + fecundityCv);
    Simulation simulation = Scenarios.simulation(scenario, resolution);
    double[] growth =
        IntStream.rangeClosed(1, 8000)
            .mapToDouble(
                trial ->
                    Scenarios.byYear(
                                simulation,
                                trial,
                                ledger -> ledger.total(Stage.SPAWNER, Column.ADDED, Sex.FEMALE))
                            .get(2)
                        / females)
            .toArray();
    assertThat(StatUtils.variance(growth))
        .isCloseTo((1 + fecundityCv * fecundityCv) / females, withinPercentage(5));
  }

  @ParameterizedTest
  @CsvSource({"{'malesForHalf':30},25", "{'femalesPerMale':3},30"})
  void fewMalesLeaveFemalesUnmated(String mating, double mothers) {
    Scenario scenario =
        simple(
            1,
            "initial={'wild':{'females':{'2':100},'males':{'2':10}}}",
            "spawning.mating=" + mating);
    assertThat(
            Scenarios.byYear(
                    Scenarios.simulation(scenario, Resolution.EXPECTED), 1, Stage.EGG, Column.ADDED)
                .get(0))
        .isCloseTo(40 * mothers, within(1e-9));
    Invariants.assertLivesHold(Scenarios.simulation(scenario, Resolution.INDIVIDUAL));
  }

  @Test
  void aCatastropheStrikesItsStagesTogetherAtItsFrequency() {
    Scenario scenario =
        simple(
            1,
            "initial={'wild':{'females':{'2':10}}}",
            "catastrophes={'drought':{'frequency':0.2,'severity':{'eggs':0.5,'smolts':0.9}}}");
    Simulation simulation = Scenarios.simulation(scenario, Resolution.EXPECTED);
    long[] returns =
        IntStream.rangeClosed(1, 3000)
            .mapToLong(
                trial ->
                    Math.round(
                        Scenarios.byYear(simulation, trial, Stage.RETURNING, Column.ADDED).get(2)))
            .toArray();
    assertThat(returns).containsOnly(400, 20);
    assertThat(LongStream.of(returns).filter(run -> run == 20).count() / 3000.0)
        .isCloseTo(0.2, within(0.022));
  }

  private static double[] overTrials(Scenario scenario, int trials, int year, Quantity quantity) {
    Simulation simulation = Scenarios.simulation(scenario, Resolution.INDIVIDUAL);
    return IntStream.rangeClosed(1, trials)
        .mapToDouble(
            trial ->
                Scenarios.byYear(simulation, trial, ledger -> ledger.noted(quantity)).get(year))
        .toArray();
  }

  private static double harmonicMean(double[] values) {
    return 1 / DoubleStream.of(values).map(value -> 1 / value).average().orElseThrow();
  }
}
