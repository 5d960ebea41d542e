package org.redd.lifecycle.lake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.Scenarios;
import org.redd.agent.Agents;
import org.redd.population.Body;
import org.redd.population.Ledger.Column;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;
import org.redd.scenario.read.Scenario;
import org.redd.simulation.Simulation;

class SmoltGrowthTest {
  /** 40,000 smolts weigh 8 g, or 8 × 40,000 / 80,000 = 4 g if 8 g is the mass in an empty lake. */
  @ParameterizedTest
  @CsvSource({"40000, 8", "0, 4"})
  void aFullLakeGivesSmallSmoltsThatSurviveWorse(int atSmolts, double mass) {
    Simulation simulation = Agents.simulation(scenario(atSmolts, "years.last=2002"));
    assertThat(
            Scenarios.byYear(simulation, 1, ledger -> ledger.noted(Quantity.SMOLT_MASS)).get(2001))
        .isCloseTo(mass, within(1e-9));
    double expected = 4000 * Math.pow(mass / 8, 1.2);
    assertThat(Scenarios.byYear(simulation, 1, Stage.OCEAN, Column.ADDED).get(2002))
        .isCloseTo(expected, within(4 * Math.sqrt(expected)));
  }

  /** Weighting a lognormal by mass^b multiplies its mean by (1 + CV²)^b. */
  @Test
  void survivorsWereLargerThanTheAverageSmolt() {
    List<Body> adults = Agents.adults(scenario(40000, "years.last=2003"), 1);
    Agents.assertMean(
        Agents.of(adults, adult -> adult.traits().smoltMass()), 8 * Math.pow(1.09, 1.2));
  }

  private static Scenario scenario(int atSmolts, String years) {
    return Agents.run(
        0,
        0,
        years,
        "initial={'wild':{'females':{'1':20000}}}",
        "fryToSmolt=1",
        "smoltSurvival=0.1",
        "agents.growth={'mass':8,'atSmolts':%s,'halfSmolts':40000,'cv':0.3,'lightest':0.1,'heaviest':100}"
            .formatted(atSmolts));
  }
}
