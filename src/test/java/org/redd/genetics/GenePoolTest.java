package org.redd.genetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.Scenarios;
import org.redd.experiment.run.RunResult;
import org.redd.population.Fish;
import org.redd.population.Ledger;
import org.redd.population.Ledger.Column;
import org.redd.population.Population;
import org.redd.population.Sex;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;
import org.redd.simulation.Invariants;
import org.redd.simulation.LifeEvents;
import org.redd.simulation.Simulation;
import org.redd.text.BadInputException;

/** Genetics in the Sakinaw life cycle, with its overlapping generations and beaches. */
class GenePoolTest {
  private static final String[] SMALL = {
    "stocking=null",
    "years.last=2040",
    "capacity=60",
    "ocean.maturity.4=0.7",
    "initial.wild.females={'1':700,'2':150,'3':15,'4':8}"
  };

  @ParameterizedTest
  @ValueSource(strings = {"sakinaw", "sakinaw-beaches"})
  void inbreedingIsThatOfTheWholePedigreeWhileParentsAreFew(String name) {
    assertThat(inbreedingErrors(name, 1000, 3)).containsExactly(new double[3], within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 20})
  void sharingRowsLeavesMeanInbreedingUnbiased(int exactUpTo) {
    double[] errors = inbreedingErrors("sakinaw", exactUpTo, 60);
    assertThat(StatUtils.mean(errors))
        .isCloseTo(0, within(3 * Math.sqrt(StatUtils.variance(errors) / errors.length)));
  }

  @ParameterizedTest
  @EnumSource(names = {"INDIVIDUAL", "AGENT"})
  void inbreedingIsThatOfTheWholePedigreeOfStocksThatStrayBothWays(Resolution resolution) {
    Simulation simulation =
        Scenarios.simulation(
            rescue(
                "years.last=2040",
                "strayRate=0.1",
                "straying.Creek={'to':{'River':0.2}}",
                "stocks.River.beaches.Mainstem.capacity=6",
                "stocks.River.ocean.maturity={'4':0.5,'5':0.5,'6':1}",
                "stocks.River.genetics={'exactUpTo':1000}",
                "lethalEquivalents=2"),
            resolution);
    List<Fish> spawners = new ArrayList<>();
    simulation.run(
        1,
        new LifeEvents(
            event -> {
              if (event.name().equals(Stage.SPAWNER.arrival())) {
                spawners.addAll(event.fish().sample(1));
              }
            }));
    double[] sum = {0};
    simulation.run(
        1,
        (state, year) -> {
          for (Population stock : state.populations().values()) {
            double count = stock.ledger().total(Stage.SPAWNER, Column.ADDED);
            sum[0] += count == 0 ? 0 : count * stock.ledger().noted(Quantity.INBREEDING);
          }
        });
    assertThat(sum[0] / spawners.size())
        .isGreaterThan(0.01)
        .isCloseTo(meanInbreeding(spawners), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"stocks.River.resolution=cohort", "stocks.River.resolution=individual"})
  void straysWithoutGenesAreUnrelatedFoundersWithTheLoadOfTheirNewStock(String source) {
    Scenario scenario =
        rescue(
            "years.last=2010",
            "strayRate=0.5",
            "stocks.River.genetics=null",
            source,
            "stocks.Creek.beaches.Riffle.capacity=1000",
            "stocks.Creek.spawning.eggSurvival=0");
    Simulation simulation = Scenarios.simulation(scenario, null);
    double lethals = 0;
    for (int trial = 1; trial <= 10; trial++) {
      assertThat(Scenarios.byYear(simulation, trial, l -> l.noted(Quantity.INBREEDING)).get(2010))
          .isZero();
      lethals +=
          Scenarios.byYear(simulation, trial, l -> l.noted(Quantity.LETHAL_ALLELES)).get(2010);
    }
    assertThat(lethals / 10).isCloseTo(12 * 0.5, within(0.3));
  }

  @Test
  void aFewStraysRescueTheInbredCreekAndDoNothingForOneWithNoLoad() {
    assertThat(creekSpawners("strayRate=0")).isLessThan(2);
    assertThat(creekSpawners("strayRate=0.005")).isGreaterThan(10);
    assertThat(creekSpawners("strayRate=0", "lethalEquivalents=0"))
        .isCloseTo(creekSpawners("strayRate=0.005", "lethalEquivalents=0"), within(1.5));
  }

  private static double creekSpawners(String... settings) {
    return Scenarios.estimate(
        Scenarios.run(Scenarios.of("genetic-rescue", settings), Resolution.INDIVIDUAL, 12)
            .metrics(),
        "spawners");
  }

  private static Scenario rescue(String... settings) {
    return Scenarios.with(Scenarios.of("genetic-rescue", "metrics=null"), settings);
  }

  /** In each trial, the mean inbreeding reported over that of the pedigree, less 1. */
  private static double[] inbreedingErrors(String name, int exactUpTo, int trials) {
    Simulation simulation =
        Scenarios.simulation(
            Scenarios.of(name, SMALL).with("genetics.exactUpTo", "" + exactUpTo),
            Resolution.INDIVIDUAL);
    double[] errors = new double[trials];
    for (int trial = 1; trial <= trials; trial++) {
      List<Fish> spawners = new ArrayList<>();
      simulation.run(
          trial,
          new LifeEvents(
              event -> {
                if (event.name().equals(Stage.SPAWNER.arrival())) {
                  spawners.addAll(event.fish().sample(1));
                }
              }));
      double reported =
          Scenarios.byYear(
                  simulation,
                  trial,
                  ledger ->
                      ledger.noted(Quantity.INBREEDING) * ledger.total(Stage.SPAWNER, Column.ADDED))
              .values()
              .stream()
              .filter(Double::isFinite)
              .mapToDouble(sum -> sum)
              .sum();
      errors[trial - 1] = reported / spawners.size() / meanInbreeding(spawners) - 1;
    }
    return errors;
  }

  @Test
  void breedersAreTheFemalesAndTheMalesThatTheyTook() {
    Simulation simulation =
        Scenarios.simulation(Scenarios.of("sakinaw-tiny", "lastYear=2008"), Resolution.INDIVIDUAL);
    double excess = 0;
    for (int trial = 1; trial <= 300; trial++) {
      excess +=
          Scenarios.byYear(simulation, trial, GenePoolTest::breedersOverExpected).values().stream()
              .mapToDouble(each -> each)
              .sum();
    }
    assertThat(excess / (300 * 9)).isCloseTo(0, within(0.06));
  }

  /** Of m males, f females that choose at random take m (1 - (1 - 1/m)^f) on average. */
  private static double breedersOverExpected(Ledger ledger) {
    double f = ledger.total(Stage.SPAWNER, Column.ADDED, Sex.FEMALE);
    double m = ledger.total(Stage.SPAWNER, Column.ADDED, Sex.MALE);
    return ledger.noted(Quantity.BREEDERS) - (m == 0 ? 0 : f + m * (1 - Math.pow(1 - 1 / m, f)));
  }

  @Test
  void measuringGenesChangesNoFish() {
    assertThat(
            Scenarios.byYear(
                Scenarios.simulation(Scenarios.of("sakinaw", "genetics={}"), Resolution.INDIVIDUAL),
                4,
                Stage.FRY,
                Column.ADDED))
        .isEqualTo(
            Scenarios.byYear(
                Scenarios.simulation(Scenarios.of("sakinaw"), Resolution.INDIVIDUAL),
                4,
                Stage.FRY,
                Column.ADDED));
  }

  @Test
  void theInvariantsHoldUnderInbreedingDepression() {
    Scenario scenario =
        Scenarios.of("sakinaw", SMALL)
            .with("genetics.lethalEquivalents", "9")
            .with("spawning.mating.fecundityCv", "0.4")
            .with("years.last", "2020");
    Invariants.assertLedgerHolds(Scenarios.simulation(scenario, Resolution.INDIVIDUAL));
    Invariants.assertLivesHold(Scenarios.simulation(scenario, Resolution.INDIVIDUAL));
  }

  @ParameterizedTest
  @EnumSource(
      names = {"INBREEDING", "FOUNDER_ALLELES", "LETHAL_ALLELES", "EFFECTIVE_SIZE", "TRAIT"})
  void aTrialDoesNotDependOnThoseRunBeforeIt(Quantity quantity) {
    Scenario scenario =
        Scenarios.of("sakinaw", SMALL)
            .with("genetics", "{\"lethalEquivalents\":6,\"exactUpTo\":40,\"domestication\":{}}");
    Simulation used = Scenarios.simulation(scenario, Resolution.INDIVIDUAL);
    IntStream.rangeClosed(1, 5).forEach(trial -> used.run(trial, (state, year) -> {}));
    ToDoubleFunction<Ledger> genes = ledger -> ledger.noted(quantity);
    assertThat(Scenarios.byYear(used, 6, genes))
        .isEqualTo(
            Scenarios.byYear(Scenarios.simulation(scenario, Resolution.INDIVIDUAL), 6, genes));
  }

  @ParameterizedTest
  @EnumSource(names = {"COHORT", "EXPECTED"})
  void geneticsWithoutIndividualsIsRefusedOrLeftBlank(Resolution resolution) {
    assertThatThrownBy(
            () ->
                Scenarios.simulation(
                    Scenarios.of("sakinaw", "genetics.lethalEquivalents=3"), resolution))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("each fish's parents");
    RunResult result =
        Scenarios.run(
            Scenarios.of(
                "sakinaw",
                "genetics={}",
                "metrics={'inbred':{'statistic':'anyYear','when':{'quantity':'inbreeding','above':0.1}}}"),
            resolution,
            5);
    assertThat(Scenarios.estimate(result.metrics(), "inbred")).isNaN();
    assertThat(result.run().synopsis().caveats().get(0)).contains("no value for inbred");
  }

  /** The textbook tabular method, on fish listed after their parents. */
  private static double meanInbreeding(List<Fish> fish) {
    Map<Long, Integer> index = new HashMap<>();
    double[][] kinship = new double[fish.size() + 1][fish.size() + 1];
    double sum = 0;
    for (int i = 1; i <= fish.size(); i++) {
      Fish.Parents parents = fish.get(i - 1).parents();
      int dam = parents == null ? 0 : index.get(parents.mother());
      int sire = parents == null ? 0 : index.get(parents.father());
      index.put(fish.get(i - 1).id(), i);
      for (int j = 1; j < i; j++) {
        kinship[i][j] = (kinship[dam][j] + kinship[sire][j]) / 2;
        kinship[j][i] = kinship[i][j];
      }
      kinship[i][i] = (1 + kinship[dam][sire]) / 2;
      sum += kinship[dam][sire];
    }
    return sum / fish.size();
  }
}
