package org.redd.lifecycle.beach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.redd.Scenarios;
import org.redd.agent.Agents;
import org.redd.population.Body;
import org.redd.population.Body.Cause;
import org.redd.population.Body.Milestone;
import org.redd.population.Ledger.Column;
import org.redd.population.Sex;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;
import org.redd.scenario.read.Scenario;
import org.redd.simulation.Simulation;

class ReddCompetitionTest {
  /** 100 (1 - 0.99^150) sites are used. */
  @Test
  void theLastFemaleToDigAtAnUnguardedSiteWins() {
    Simulation simulation = Agents.simulation(beach(150, 100, "{'guardDays':0,'sitesTried':1}"));
    SummaryStatistics left = new SummaryStatistics();
    for (int trial = 1; trial <= 150; trial++) {
      left.addValue(
          Scenarios.byYear(
                  simulation,
                  trial,
                  ledger ->
                      ledger.noted(Quantity.REDDS) * (1 - ledger.noted(Quantity.REDDS_LOST_SHARE)))
              .get(2000));
    }
    Agents.assertMean(left, 77.85);
  }

  @Test
  void guardedSitesLeaveTheOtherFemalesUnspawned() {
    List<Body> females =
        Agents.those(
            Agents.adults(beach(150, 20, "{'guardDays':10,'sitesTried':20}"), 1), Body::isFemale);
    assertThat(Agents.those(females, female -> female.redd() != null))
        .hasSize(20)
        .allMatch(
            female ->
                female.redd().survival() == 1
                    && female.day(Milestone.END) == female.redd().day() + 10);
    assertThat(Agents.those(females, female -> female.end().cause() == Cause.NO_SITE)).hasSize(130);
  }

  @Test
  void aFemaleAloneHasTheScenariosEggSurvival() {
    List<Body> adults = Agents.adults(beach(1000, 1_000_000, "{'qualitySpread':0.8}"), 1);
    Agents.assertMean(
        Agents.of(Agents.those(adults, Body::isFemale), female -> female.redd().survival()), 1);
  }

  /** Four females dig in turn at one site, and each leaves half of the eggs that were there. */
  @Test
  void diggingCostsFry() {
    Scenario scenario =
        beach(
            4,
            1,
            "{'guardDays':0,'dugUpLoss':0.5}",
            "years.last=2001",
            "spawning.eggsPerFemale=1e6",
            "eggSurvival=0.2");
    assertThat(Scenarios.byYear(Agents.simulation(scenario), 1, Stage.FRY, Column.ADDED).get(2001))
        .isCloseTo(0.2e6 * (1 + 0.5 + 0.25 + 0.125), withinPercentage(1));
  }

  @Test
  void withoutSitesABeachStillHoldsOnlyItsCapacityOverASeason() {
    Scenario scenario =
        Agents.run(300, 300, Agents.TIMING, "beaches={'A':{'capacity':70},'B':{'capacity':30}}");
    assertThat(
            Scenarios.byYear(
                Agents.simulation(scenario),
                1,
                ledger -> ledger.reached(Stage.SPAWNER, Sex.FEMALE)))
        .containsEntry(2000, 100.0);
  }

  /** All the fish are ripe on one day. */
  private static Scenario beach(int females, int sites, String rules, String... more) {
    Stream<String> settings =
        Stream.of(
            Agents.TIMING,
            "agents.timing.spawning.sd=0",
            "agents.timing.run.sd=0",
            "agents.mates={}",
            "agents.redds=" + rules,
            "beaches={'Only':{'capacity':%s}}".formatted(sites));
    return Agents.run(females, 50, Stream.concat(settings, Stream.of(more)).toArray(String[]::new));
  }
}
