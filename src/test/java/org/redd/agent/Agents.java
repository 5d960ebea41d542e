package org.redd.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.redd.Scenarios;
import org.redd.population.Body;
import org.redd.population.Population;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;
import org.redd.simulation.Simulation;

/** Short ways for tests to set up agents and read their lives. */
public final class Agents {
  /** A run in August, and spawning in November. */
  public static final String TIMING =
      "agents.timing={'run':{'day':220,'sd':15},'daysToMouth':8,'daysInRiver':5,'spawning':{'day':319,'sd':15}}";

  private static final Scenario PLAIN =
      Scenarios.of(
          "sakinaw",
          "years.last=2000",
          "stocking=null",
          "capacity=1e9",
          "exploitation=0",
          "outletSurvival=1",
          "spawning.preSpawnMortality=0",
          "eggSurvivalCv=0",
          "fryToSmoltSd=0",
          "smoltSurvivalSd=0");

  private Agents() {}

  /** One year's run of five-year-olds, with no loss and no chance in its rates but what is set. */
  public static Scenario run(int females, int males, String... settings) {
    String initial =
        "initial={'wild':{'females':{'5':%s},'males':{'5':%s}}}".formatted(females, males);
    return Scenarios.with(Scenarios.with(PLAIN, initial), settings);
  }

  public static Simulation simulation(Scenario scenario) {
    return Scenarios.simulation(scenario, Resolution.AGENT);
  }

  /** Every adult of every year of some trials. */
  public static List<Body> adults(Scenario scenario, int trials) {
    Simulation simulation = simulation(scenario);
    Population population = simulation.populations().values().iterator().next();
    List<Body> adults = new ArrayList<>();
    for (int trial = 1; trial <= trials; trial++) {
      simulation.run(trial, (state, year) -> adults.addAll(population.adults().all()));
    }
    return adults;
  }

  public static List<Body> those(List<Body> adults, Predicate<Body> which) {
    return adults.stream().filter(which).toList();
  }

  public static double share(List<Body> adults, Predicate<Body> which) {
    return (double) those(adults, which).size() / adults.size();
  }

  public static SummaryStatistics of(List<Body> adults, ToDoubleFunction<Body> value) {
    SummaryStatistics statistics = new SummaryStatistics();
    adults.stream().mapToDouble(value).forEach(statistics::addValue);
    return statistics;
  }

  /** To four binomial standard errors. */
  public static void assertShare(List<Body> adults, Predicate<Body> which, double expected) {
    assertThat(share(adults, which))
        .isCloseTo(expected, within(4 * Math.sqrt(expected * (1 - expected) / adults.size())));
  }

  /** To four standard errors. */
  public static void assertMean(SummaryStatistics sample, double expected) {
    assertThat(sample.getMean())
        .isCloseTo(
            expected, within(1e-9 + 4 * Math.sqrt(sample.getVariance() / (double) sample.getN())));
  }
}
