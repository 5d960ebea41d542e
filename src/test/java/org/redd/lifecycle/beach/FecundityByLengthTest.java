package org.redd.lifecycle.beach;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.redd.Scenarios;
import org.redd.agent.Agents;
import org.redd.population.Body;
import org.redd.population.Stage;
import org.redd.scenario.read.Scenario;

class FecundityByLengthTest {
  /** Half mature at each age, so the mean cube is (400³ + 600³) / 2 = 140 million. */
  @Test
  void eggsGoAsLengthCubedAboutTheScenariosMean() {
    Scenario scenario =
        Agents.run(
            0,
            0,
            "initial={'wild':{'females':{'4':400,'5':200}}}",
            "ocean.maturity={'4':0.5,'5':1}",
            "ocean.yearlySurvival=1",
            "agents.length={'byAge':{'4':400,'5':600},'sd':0}");
    List<Body> females = Agents.those(Agents.adults(scenario, 1), Body::isFemale);
    Agents.assertMean(
        Agents.of(Agents.those(females, female -> female.traits().length() == 400), Body::eggs),
        2500 * 64.0 / 140);
    Agents.assertMean(
        Agents.of(Agents.those(females, female -> female.traits().length() == 600), Body::eggs),
        2500 * 216.0 / 140);
  }

  @Test
  void variedLengthsKeepThatMean() {
    Scenario scenario =
        Agents.run(4000, 10, "ocean.maturity={'5':1}", "agents.length={'byAge':{'5':500},'sd':80}");
    Agents.assertMean(
        Agents.of(Agents.those(Agents.adults(scenario, 1), Body::isFemale), Body::eggs), 2500);
  }

  @Test
  void captiveBroodKeepTheirOwnFecundity() {
    Scenario scenario =
        Scenarios.of(
            "sakinaw-captive",
            "years.last=2030",
            "agents.length={'byAge':{'3':300,'4':450,'5':500},'sd':20}");
    assertThat(
            Agents.those(
                Agents.adults(scenario, 1), adult -> adult.end().stage() == Stage.CAPTIVE_SPAWNER))
        .isNotEmpty()
        .allMatch(adult -> adult.traits().fecundity() == 1);
  }
}
