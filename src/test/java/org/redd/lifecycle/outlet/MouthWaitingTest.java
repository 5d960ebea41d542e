package org.redd.lifecycle.outlet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.redd.agent.Agents;
import org.redd.population.Body;
import org.redd.population.Body.Cause;
import org.redd.population.Body.Milestone;
import org.redd.scenario.read.Scenario;

class MouthWaitingTest {
  /** A day's flow is over its median, exp(-1/2), half of the time. */
  private static final String EVERY_OTHER_DAY = "agents.water.flow={'byMonth':1,'daySd':1}";

  @Test
  void referenceFlowsGiveTheOutletsSurvivalAndLessWaterGivesLess() {
    Agents.assertShare(adults(1), adult -> adult.reached(Milestone.LAKE), 0.7);

    // With a chance q of going up each day, survival is q s / (1 - (1 - q) s), so s = 14 / 17.
    double q = new NormalDistribution().cumulativeProbability(-1);
    double s = 14.0 / 17;
    Agents.assertShare(
        adults(Math.exp(-1)), adult -> adult.reached(Milestone.LAKE), q * s / (1 - (1 - q) * s));
  }

  @Test
  void inADryCreekFishWaitUntilTheRunSpawns() {
    Scenario dry =
        Agents.run(
            20,
            20,
            Agents.TIMING,
            "agents.water.flow={'byMonth':1,'factor':0}",
            "agents.waiting={'flow':0.5}");
    assertThat(Agents.adults(dry, 1))
        .hasSize(40)
        .allMatch(
            adult -> adult.end().cause() == Cause.LOW_FLOW && adult.day(Milestone.END) == 319);
  }

  /** One fish a trial, so that no two share their water. */
  private static List<Body> adults(double factor) {
    return Agents.adults(
        Agents.run(
            1,
            0,
            Agents.TIMING,
            "outletSurvival=0.7",
            EVERY_OTHER_DAY,
            "agents.water.flow.factor=" + factor,
            "agents.waiting={'flow':%s}".formatted(Math.exp(-0.5))),
        5000);
  }
}
