package org.redd.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.redd.population.Body;
import org.redd.population.Body.Milestone;

class AdultTest {
  private final List<Body> adults =
      Agents.adults(Agents.run(1500, 1500, Agents.TIMING, "agents.timing.shift=-10"), 1);

  @Test
  void eachKeepsItsOwnDays() {
    SummaryStatistics run = Agents.of(adults, adult -> adult.day(Milestone.FISHERY));
    Agents.assertMean(run, 210);
    assertThat(run.getStandardDeviation()).isCloseTo(15, within(0.8));
    Agents.assertMean(Agents.of(adults, adult -> adult.day(Milestone.BEACH)), 319);
    assertThat(adults)
        .allMatch(adult -> adult.day(Milestone.MOUTH) == adult.day(Milestone.FISHERY) + 8)
        .allMatch(adult -> adult.day(Milestone.LAKE) == adult.day(Milestone.MOUTH) + 5);
  }

  @Test
  void withoutEncountersAFemaleSpawnsOnTheDaySheReachesTheBeach() {
    assertThat(Agents.those(adults, Body::isFemale))
        .hasSize(1500)
        .allMatch(female -> female.redd().day() == female.day(Milestone.BEACH));
  }
}
