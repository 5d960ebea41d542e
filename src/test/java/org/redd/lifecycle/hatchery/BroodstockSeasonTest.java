package org.redd.lifecycle.hatchery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.agent.Agents;
import org.redd.population.Body;
import org.redd.population.Body.Milestone;

/** A take spread over a season comes to what one day's take would. */
class BroodstockSeasonTest {
  @ParameterizedTest
  @CsvSource({
    "never,100,0,50",
    "never,480,0,240",
    "never,2000,900,250",
    "never,100,900,50",
    "toFill,100,900,250",
    "alike,100,60,80"
  })
  void itIsHalfTheUnclippedFishUpToTheLimit(String clipped, int wild, int hatchery, int taken) {
    assertThat(
            Agents.those(
                adults(clipped, wild, hatchery, 0), adult -> adult.reached(Milestone.HATCHERY)))
        .hasSize(taken);
  }

  @Test
  void fishCaughtOnTheWayNeitherCutTheTakeNorMakeItLate() {
    List<Body> brood =
        Agents.those(adults("never", 2400, 0, 0.7), adult -> adult.reached(Milestone.HATCHERY));
    assertThat(brood).hasSizeBetween(245, 250);
    assertThat(Agents.of(brood, adult -> adult.day(Milestone.FISHERY)).getMean())
        .isCloseTo(220, within(7.0));
  }

  private static List<Body> adults(String clipped, int wild, int hatchery, double exploitation) {
    return Agents.adults(
        Agents.run(
            0,
            0,
            Agents.TIMING,
            "exploitation=" + exploitation,
            "broodstock={'share':0.5,'limit':250,'clipped':'%s'}".formatted(clipped),
            "initial={'wild':{'females':{'5':%s}},'hatchery':{'females':{'5':%s}}}"
                .formatted(wild / 2, hatchery / 2)),
        1);
  }
}
