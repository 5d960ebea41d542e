package org.redd.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.redd.Scenarios;
import org.redd.scenario.agent.Mechanisms;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.stock.StockType;

/** Counted fish share draws only while no process can tell them apart. */
class PopulationTest {
  private final Population population =
      new Population(
          Scenarios.of("sakinaw", "spawning.femaleShare=0.25").model().stocks().get("Sakinaw"),
          Resolution.EXPECTED,
          Mechanisms.NONE,
          0);

  @BeforeEach
  void addTwoAges() {
    population.begin(1, new FishIds(), null, null, true);
    population.additions().add(Stage.OCEAN, 1996, StockType.WILD, 100);
    population.additions().add(Stage.OCEAN, 1995, StockType.WILD, 20);
  }

  @Test
  void aProcessThatKeepsAdultAgesSelectsByThem() {
    population.keepAdultAges();
    population.move(Stage.OCEAN, Stage.RETURNING);
    population.lose(Stage.RETURNING, Fate.CAUGHT, fish -> fish.ageIn(2000) == 5 ? 1 : 0);
    assertThat(population.count(Stage.RETURNING)).isEqualTo(100);
  }

  @Test
  void aProcessThatDoesNotIsStoppedAndNotMisled() {
    population.move(Stage.OCEAN, Stage.RETURNING);
    assertThatThrownBy(() -> population.count(Stage.RETURNING, fish -> fish.ageIn(2000) == 5))
        .hasMessageContaining("keepAdultAges");
  }

  @Test
  void youngFishHaveNoSexToAskForUntilTheyAreSeparated() {
    assertThatThrownBy(() -> population.count(Stage.OCEAN, FishGroup::isFemale))
        .hasMessageContaining("Separate the sexes");
    population.separateSexes(Stage.OCEAN, Population.ALL);
    assertThat(population.count(Stage.OCEAN, FishGroup::isFemale)).isEqualTo(30);
    assertThat(population.count(Stage.OCEAN)).isEqualTo(120);
  }

  @Test
  void adultsAlwaysHaveOne() {
    population.move(Stage.OCEAN, Stage.RETURNING);
    assertThat(population.ledger().total(Stage.RETURNING, Ledger.Column.ADDED, Sex.MALE))
        .isEqualTo(90);
  }
}
