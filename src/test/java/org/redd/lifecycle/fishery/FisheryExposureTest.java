package org.redd.lifecycle.fishery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.agent.Agents;
import org.redd.population.Body;
import org.redd.population.Body.Milestone;
import org.redd.population.Fate;
import org.redd.scenario.read.Scenario;

class FisheryExposureTest {
  private static final Predicate<Body> CAUGHT = adult -> adult.end().fate() == Fate.CAUGHT;

  @Test
  void aSeasonTakesItsRateFromItsFirstDayToItsLast() {
    List<Body> adults =
        Agents.adults(
            Agents.run(
                2000,
                2000,
                Agents.TIMING,
                "exploitation=0.6",
                "fisheries.coastal.open={'from':210,'to':225}"),
            1);
    SummaryStatistics days =
        Agents.of(Agents.those(adults, CAUGHT), adult -> adult.day(Milestone.FISHERY));
    assertThat(List.of(days.getMin(), days.getMax())).containsExactly(210.0, 225.0);
    Agents.assertShare(
        adults, CAUGHT, 0.6 * new NormalDistribution(220, 15).probability(209.5, 225.5));
  }

  /** Half of the fish are selected at 0.5, and half at 0.95. No chance can pass 1. */
  @ParameterizedTest
  @CsvSource({"0.29, 0.2, 0.38", "0.9, 0.8, 1", "1, 1, 1"})
  void gearDecidesWhichFishAreCaughtAndNotHowMany(double rate, double ofSmall, double ofLarge) {
    List<Body> adults =
        Agents.adults(
            Agents.run(
                0,
                0,
                "initial={'wild':{'females':{'4':1000,'5':1000}}}",
                "ocean.maturity={'4':1,'5':1}",
                "agents.length={'byAge':{'4':450,'5':500},'sd':0}",
                "exploitation=" + rate,
                "fisheries.coastal.selectivity={'length50':450,'length95':500}"),
            1);
    Agents.assertShare(
        Agents.those(adults, adult -> adult.traits().length() == 450), CAUGHT, ofSmall);
    Agents.assertShare(
        Agents.those(adults, adult -> adult.traits().length() == 500), CAUGHT, ofLarge);
  }

  @Test
  void aLaterFisheryMeetsItsGoalFromWhatASeasonHasLeft() {
    Scenario scenario =
        Agents.run(
            2000,
            2000,
            Agents.TIMING,
            "exploitation=0.8",
            "fisheries.coastal.open={'from':1,'to':200}",
            "fisheries.river={'harvest':{'rule':'fixedEscapement','escapement':1000}}");
    Agents.assertShare(Agents.adults(scenario, 1), CAUGHT.negate(), 0.25);
  }
}
