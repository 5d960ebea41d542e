package org.redd.lifecycle.lake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.agent.Agents;
import org.redd.population.Body;
import org.redd.population.Body.Cause;
import org.redd.population.Body.Milestone;
import org.redd.scenario.read.Scenario;

class HeatExposureTest {
  /** Five days of river at 20 °C and 86 of lake at 6.105 make 625 degree-days: a risk of 1/4. */
  private static final String[] ALIKE = {
    Agents.TIMING,
    "agents.timing.run.sd=0",
    "agents.timing.spawning.sd=0",
    "agents.heat={}",
    "agents.water={'river':{'byMonth':20},'lake':{'byMonth':%s}}".formatted(525.0 / 86)
  };

  @ParameterizedTest
  @CsvSource({"0.4, 0.25", "0.1, 0.1"})
  void heatIsPartOfThePreSpawnMortality(double mortality, double ofHeat) {
    List<Body> adults = adults("spawning.preSpawnMortality=" + mortality);
    Agents.assertShare(adults, adult -> !adult.reached(Milestone.BEACH), mortality);
    Agents.assertShare(adults, adult -> adult.end().cause() == Cause.HEAT, ofHeat);
    assertThat(Agents.those(adults, adult -> adult.reached(Milestone.BEACH)).get(0).degreeDays())
        .isCloseTo(625, within(1e-6));
  }

  /** Other causes spare 0.6 / 0.75 of the fish. */
  @Test
  void anEarlierRunDiesMore() {
    double risk = Math.pow((625 + 20 * 525.0 / 86 - 450) / 350, 2);
    Agents.assertShare(
        adults("spawning.preSpawnMortality=0.4", "agents.timing.shift=-20"),
        adult -> adult.reached(Milestone.BEACH),
        0.8 * (1 - risk));
  }

  @Test
  void variedFishAndWaterGiveBothPublishedRates() {
    Scenario scenario =
        Agents.run(
            1,
            0,
            Agents.TIMING,
            "outletSurvival=0.8",
            "spawning.preSpawnMortality=0.2",
            "agents.heat={}",
            "agents.waiting={'flow':1}",
            "agents.water={'river':{'byMonth':20,'daySd':1},'lake':{'byMonth':6,'yearSd':0.5},'flow':{'byMonth':1,'daySd':1,'autocorrelation':0.8}}");
    Agents.assertShare(
        Agents.adults(scenario, 5000), adult -> adult.reached(Milestone.BEACH), 0.8 * 0.8);
  }

  private static List<Body> adults(String... more) {
    return Agents.adults(
        Agents.run(
            2500, 2500, Stream.concat(Stream.of(ALIKE), Stream.of(more)).toArray(String[]::new)),
        1);
  }
}
