package org.redd.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.Scenarios;
import org.redd.population.Fish;
import org.redd.population.Ledger.Column;
import org.redd.population.Sex;
import org.redd.population.Stage;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.stock.StockType;

class ResolutionsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void aLargePopulationIsTheSameTrialByTrialAtEveryResolution(int trial) {
    Scenario large =
        Scenarios.of(
            "sakinaw",
            "capacity=500000",
            "supplementFry=84e6",
            "initial.wild.females={'1':4735e3,'2':1051e3,'3':105e3,'4':64e3,'5':1e3}");
    Map<Integer, Double> expected = spawners(large, Resolution.EXPECTED, trial);
    for (Resolution resolution : List.of(Resolution.COHORT, Resolution.INDIVIDUAL)) {
      spawners(large, resolution, trial)
          .forEach(
              (year, count) ->
                  assertThat(count)
                      .isCloseTo(expected.get(year), withinPercentage(2))
                      .isNotEqualTo(expected.get(year)));
    }
    assertThat(spawners(large, Resolution.EXPECTED, trial + 5).get(2006))
        .isNotCloseTo(expected.get(2006), withinPercentage(2));
  }

  @ParameterizedTest
  @EnumSource(Resolution.class)
  void aFemaleNeedsAMale(Resolution resolution) {
    Scenario noMales = Scenarios.of("sakinaw", "initial.wild.males={}", "stocking=null");
    assertThat(spawners(noMales, resolution, 1).get(2000)).isPositive();
    assertThat(
            Scenarios.byYear(Scenarios.simulation(noMales, resolution), 1, Stage.EGG, Column.ADDED)
                .values())
        .containsOnly(0.0);
  }

  @Test
  void theCeilingKeepsExactlySoManyFemales() {
    Scenario crowded =
        Scenarios.of("sakinaw-maintenance", "capacity=100", "ocean.maturity={'4':1,'5':1}");
    Simulation simulation = Scenarios.simulation(crowded, Resolution.INDIVIDUAL);
    assertThat(
            Scenarios.byYear(
                    simulation,
                    1,
                    ledger -> ledger.total(Stage.RETURNING, Column.ADDED, Sex.FEMALE))
                .headMap(2020)
                .values())
        .containsOnly(100.0);
  }

  @Test
  void hatcheryFishHaveUnclippedYoungWhoseOwnYoungAreWild() {
    Scenario stockedOnce =
        Scenarios.of(
            "sakinaw",
            "initial={}",
            "stocking.fedFry={'byYear':{'2000':9000},'otherwise':0}",
            "ocean.maturity={'4':1}");
    Simulation simulation = Scenarios.simulation(stockedOnce, Resolution.INDIVIDUAL);
    Map<StockType, List<Integer>> years = new EnumMap<>(StockType.class);
    for (StockType type : StockType.values()) {
      Map<Integer, Double> spawners =
          Scenarios.byYear(
              simulation, 1, ledger -> ledger.total(Stage.SPAWNER, Column.ADDED, type));
      years.put(type, spawners.keySet().stream().filter(year -> spawners.get(year) > 0).toList());
    }
    assertThat(years)
        .isEqualTo(
            Map.of(
                StockType.HATCHERY,
                List.of(2003),
                StockType.UNCLIPPED,
                List.of(2007),
                StockType.WILD,
                List.of(2011, 2015)));
  }

  /** If survivors came in whole families, or evenly from each, genetic drift would be wrong. */
  @Test
  void survivorsFallAmongMothersAsIndependentFatesWould() {
    Scenario oneBrood =
        Scenarios.of(
            "sakinaw",
            "initial.wild.females={'5':3000}",
            "capacity=1e6",
            "stocking=null",
            "years.last=2003");
    Map<Long, Integer> survivors = new HashMap<>();
    Scenarios.simulation(oneBrood, Resolution.INDIVIDUAL)
        .run(
            1,
            new LifeEvents(
                event -> {
                  boolean mothers = event.name().equals("spawned") && event.fish().isFemale();
                  for (long i = 0;
                      (mothers || event.name().equals(Stage.OCEAN.arrival()))
                          && i < event.fish().count();
                      i++) {
                    Fish fish = event.fish().fish(i);
                    survivors.merge(
                        mothers ? fish.id() : fish.parents().mother(),
                        mothers ? 0 : 1,
                        Integer::sum);
                  }
                }));
    double[] families = survivors.values().stream().mapToDouble(size -> size).toArray();
    assertThat(StatUtils.variance(families) / StatUtils.mean(families))
        .isCloseTo(1, within(4 * Math.sqrt(2.0 / families.length)));
  }

  private static Map<Integer, Double> spawners(
      Scenario scenario, Resolution resolution, int trial) {
    return Scenarios.byYear(
        Scenarios.simulation(scenario, resolution), trial, Stage.ESCAPEMENT, Column.ADDED);
  }
}
