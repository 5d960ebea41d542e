package org.redd.lifecycle.beach;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.agent.Agents;
import org.redd.population.Body;
import org.redd.population.Body.Cause;
import org.redd.population.Body.Milestone;

class MateEncountersTest {
  /** Spawning days have an SD of 15, a male stays 14 days, and a female waits 7. */
  @ParameterizedTest
  @CsvSource({"1, 0.375", "3, 0.717", "10, 0.938"})
  void fewMalesLeaveFemalesUnmated(int males, double mated) {
    List<Body> adults = Agents.adults(Agents.run(1, males, Agents.TIMING, "agents.mates={}"), 4000);
    Agents.assertShare(
        Agents.those(adults, Body::isFemale), female -> female.mate() != null, mated);
  }

  @Test
  void aMateWasThereOnTheDayAndServesNoMoreThanHisLimit() {
    List<Body> adults =
        Agents.adults(
            Agents.run(
                300, 40, Agents.TIMING, "agents.mates={}", "spawning.mating.femalesPerMale=3"),
            1);
    List<Body> mated = Agents.those(adults, adult -> adult.mate() != null);
    for (Body female : mated) {
      assertThat(female.redd().day() - female.day(Milestone.BEACH)).isBetween(0, 7);
      assertThat(female.redd().day() - female.mate().day(Milestone.BEACH)).isBetween(0, 13);
    }
    assertThat(
            mated.stream()
                .collect(Collectors.groupingBy(Body::mate, Collectors.counting()))
                .values())
        .contains(3L)
        .allMatch(females -> females <= 3);
    assertThat(Agents.those(adults, adult -> adult.isFemale() && adult.mate() == null))
        .isNotEmpty()
        .allMatch(female -> female.end().cause() == Cause.NO_MATE && Double.isNaN(female.eggs()));
  }

  @Test
  void aMaleIsChosenInProportionToAPowerOfHisLength() {
    List<Body> adults =
        Agents.adults(
            Agents.run(
                0,
                0,
                Agents.TIMING,
                "agents.timing.spawning.sd=0",
                "initial={'wild':{'females':{'5':2000},'males':{'4':1,'5':1}}}",
                "ocean.maturity={'4':1,'5':1}",
                "agents.length={'byAge':{'4':300,'5':600},'sd':0}",
                "agents.mates={'lengthExponent':2}"),
            1);
    Agents.assertShare(
        Agents.those(adults, Body::isFemale),
        female -> female.mate().traits().length() == 600,
        0.8);
  }
}
