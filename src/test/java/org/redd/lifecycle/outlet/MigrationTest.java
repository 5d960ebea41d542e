package org.redd.lifecycle.outlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.redd.Scenarios;
import org.redd.agent.Agents;
import org.redd.population.Ledger.Column;
import org.redd.population.Stage;
import org.redd.scenario.read.Scenario;
import org.redd.simulation.LifeEvents;

class MigrationTest {
  @Test
  void smoltsLeaveOverTheirSeason() {
    Scenario scenario = smolts("{'day':135,'sd':10}");
    SummaryStatistics days = new SummaryStatistics();
    Agents.simulation(scenario)
        .run(
            1,
            new LifeEvents(
                event -> {
                  if (event.name().equals(Stage.POST_SMOLT.arrival())) {
                    days.addValue((event.date() - 2001) * 365 + 1);
                  }
                }));
    Agents.assertMean(days, 135);
    assertThat(days.getStandardDeviation()).isCloseTo(10, within(1.0));
  }

  @Test
  void anObservedCountReplacesEvenTheLastToLeave() {
    Scenario counted =
        smolts("{'day':300,'sd':0}")
            .with("history.smolts", "{\"wild\":{\"byYear\":{\"2001\":77}}}");
    assertThat(Scenarios.byYear(Agents.simulation(counted), 1, Stage.POST_SMOLT, Column.CLOSING))
        .containsEntry(2001, 77.0);
  }

  private static Scenario smolts(String season) {
    return Agents.run(
        0,
        0,
        Agents.TIMING,
        "agents.timing.smolts=" + season,
        "initial={'wild':{'females':{'1':400000}}}",
        "years.last=2001");
  }
}
