package org.redd.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.redd.Scenarios;
import org.redd.population.Ledger.Column;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.stock.Resolution;

/** What must hold in any scenario. */
class InvariantsTest {
  @Provide
  Arbitrary<List<String>> changes() {
    Arbitrary<Double> share =
        Arbitraries.oneOf(
            Arbitraries.of(0.0, 1.0),
            Arbitraries.doubles().between(0.05, 0.95),
            Arbitraries.doubles().between(0.5, 1));
    Arbitrary<Integer> fish = Arbitraries.integers().between(0, 120);
    List<Arbitrary<String>> settings = new ArrayList<>();
    for (String rate :
        List.of(
            "exploitation",
            "outletSurvival",
            "eggSurvival",
            "fryToSmolt",
            "smoltSurvival",
            "smoltSurvivalSd",
            "outlet.smoltSurvival",
            "ocean.maturity.4",
            "ocean.yearlySurvival",
            "spawning.femaleShare",
            "spawning.preSpawnMortality")) {
      settings.add(share.map(value -> rate + "=" + value));
    }
    for (String count : List.of("capacity", "spawning.eggsPerFemale", "stocking.fedFry")) {
      settings.add(fish.map(value -> count + "=" + value / 2.0));
    }
    settings.add(
        Combinators.combine(fish, fish, fish)
            .as(
                (a, b, c) ->
                    "initial={'wild':{'females':{'1':%s,'4':%s}},'hatchery':{'females':{'2':%s},'males':{'5':%s}}}"
                        .formatted(a, b, c, a)));
    settings.add(Arbitraries.of("lake.smoltAge=2", "lake.smoltAge=3"));
    settings.add(Arbitraries.of("ocean.ceiling.counts=all", "ocean.ceiling.counts=females"));
    return Combinators.combine(settings).as(chosen -> chosen);
  }

  @Property(tries = 300, seed = "1")
  void theLedgerBalancesAndNoCountIsNegative(
      @ForAll("changes") List<String> changes, @ForAll Resolution resolution) {
    Invariants.assertLedgerHolds(simulation(changes, resolution));
  }

  @Property(tries = 150, seed = "1")
  void noFishHasTwoFatesAndEveryParentSpawned(@ForAll("changes") List<String> changes) {
    Invariants.assertLivesHold(simulation(changes, Resolution.INDIVIDUAL));
  }

  @Property(tries = 100, seed = "1")
  void watchingChangesNothing(@ForAll("changes") List<String> changes) {
    Simulation simulation = simulation(changes, Resolution.INDIVIDUAL);
    double alive =
        Scenarios.byYear(simulation, 1, Stage.FRY, Column.CLOSING).lastEntry().getValue();
    simulation.run(1, new LifeEvents(event -> assertThat(event.fish().fish(0).id()).isPositive()));
    assertThat(simulation.populations().get("Sakinaw").count(Stage.FRY, Population.ALL))
        .isEqualTo(alive);
  }

  private static Simulation simulation(List<String> changes, Resolution resolution) {
    return Scenarios.simulation(
        Scenarios.of("sakinaw", changes.toArray(String[]::new)), resolution);
  }
}
