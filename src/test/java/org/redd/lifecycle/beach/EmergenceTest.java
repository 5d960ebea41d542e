package org.redd.lifecycle.beach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.Scenarios;
import org.redd.agent.Agents;
import org.redd.population.Ledger.Column;
import org.redd.population.Stage;
import org.redd.scenario.read.Scenario;
import org.redd.simulation.LifeEvents;
import org.redd.simulation.Simulation;

class EmergenceTest {
  /** Beacham &amp; Murray (1990). Fry are out on the first whole day after that time. */
  @ParameterizedTest
  @CsvSource({"4, 209.8", "6, 160.8", "8, 130.3", "10, 109.6"})
  void sockeyeTakeLongerInColderGravel(int celsius, double days) {
    Scenario scenario =
        Agents.run(
            2,
            2,
            Agents.TIMING,
            "agents.timing.spawning.sd=0",
            "years.last=2001",
            "agents.water.gravel={'byMonth':%s}".formatted(celsius),
            "agents.incubation={}");
    List<Long> emerged = new ArrayList<>();
    Agents.simulation(scenario)
        .run(
            1,
            new LifeEvents(
                event -> {
                  if (event.name().equals(Stage.FRY.arrival())) {
                    emerged.add(Math.round((event.date() - 2000) * 365) + 1);
                  }
                }));
    assertThat(emerged).containsOnly(319 + (long) Math.ceil(days));
  }

  /** At 10 °C the fry are out before it strikes, and at 4 °C after. */
  @ParameterizedTest
  @ValueSource(ints = {4, 10})
  void aCatastropheKillsItsShareOfFryWheneverTheyEmerge(int celsius) {
    Simulation simulation =
        Agents.simulation(
            Agents.run(
                20,
                20,
                Agents.TIMING,
                "years.last=2001",
                "eggSurvival=0.5",
                "agents.water.gravel={'byMonth':%s}".formatted(celsius),
                "agents.incubation={}",
                "catastrophes={'bloom':{'frequency':1,'severity':{'fry':0.8}}}"));
    double eggs = Scenarios.byYear(simulation, 1, Stage.EGG, Column.ADDED).get(2000);
    double fry = Scenarios.byYear(simulation, 1, Stage.FRY, Column.CLOSING).get(2001);
    assertThat(fry / eggs).isCloseTo(0.5 * 0.2, within(0.005));
  }
}
