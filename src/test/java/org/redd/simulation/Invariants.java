package org.redd.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.redd.population.Fish;
import org.redd.population.FishGroup;
import org.redd.population.Ledger.Column;
import org.redd.population.Population;
import org.redd.population.Sex;
import org.redd.population.Stage;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.stock.StockType;

/** Checks on a whole trial, for any scenario. */
public final class Invariants {
  private static final Set<String> FATES =
      Set.of("died", "caught", "died_after_release", "removed", "spawned");

  /** In years. An agent may spawn and die in the January after its brood year. */
  private static final double JANUARY = 31.0 / 365;

  private Invariants() {}

  /** Each row balances, opens where it last closed, and holds no negative or broken fish. */
  public static void assertLedgerHolds(Simulation simulation) {
    Map<String, Double> closed = new HashMap<>();
    simulation.run(
        1,
        (state, year) ->
            state
                .populations()
                .forEach(
                    (name, population) -> {
                      boolean whole =
                          state.setup().resolutionOf(state.setup().model().stocks().get(name))
                              != Resolution.EXPECTED;
                      for (Stage stage : Stage.ALL) {
                        for (StockType type : StockType.values()) {
                          double[] row =
                              Stream.of(Column.values())
                                  .mapToDouble(
                                      column -> population.ledger().total(stage, column, type))
                                  .toArray();
                          assertRow(
                              row,
                              whole,
                              closed.put(name + stage + type, row[6]),
                              year + " " + stage + " " + type);
                        }
                      }
                    }));
  }

  private static void assertRow(double[] row, boolean whole, Double lastClosing, String name) {
    double in = row[0] + row[1];
    if (in > 0 || DoubleStream.of(row).anyMatch(cell -> cell != 0)) {
      assertThat(DoubleStream.of(row))
          .as(name)
          .allMatch(cell -> cell >= 0 && (!whole || cell == Math.rint(cell)));
      assertThat(DoubleStream.of(row).skip(2).limit(5).sum())
          .as(name)
          .isCloseTo(in, within(whole ? 0 : 1e-12 * in));
    }
    if (lastClosing != null) {
      assertThat(row[0]).as(name).isEqualTo(lastClosing);
    }
  }

  /** A fish stays the same fish, meets at most one fate, and has parents that spawned it. */
  public static void assertLivesHold(Simulation simulation) {
    Map<Long, Fish> seen = new HashMap<>();
    Map<Long, LifeEvents.Event> ended = new HashMap<>();
    simulation.run(
        1,
        new LifeEvents(
            event -> {
              for (long i = 0; i < event.fish().count(); i++) {
                Fish fish = event.fish().fish(i);
                Fish before = seen.put(fish.id(), fish);
                if (ended.containsKey(fish.id()) || (before != null && !isSame(before, fish))) {
                  throw new AssertionError(fish + " changed or lived on: " + event);
                }
                if (before == null && fish.parents() != null) {
                  assertParent(fish, seen.get(fish.parents().mother()), Sex.FEMALE, ended);
                  assertParent(fish, seen.get(fish.parents().father()), Sex.MALE, ended);
                  if (fish.type() != StockType.HATCHERY) {
                    assertThat(fish.type())
                        .isEqualTo(seen.get(fish.parents().mother()).type().offspring());
                  }
                  assertThat(fish.parents().fatherType())
                      .isEqualTo(seen.get(fish.parents().father()).type());
                }
                if (FATES.contains(event.name())) {
                  ended.put(fish.id(), event);
                }
              }
            }));
    double alive = 0;
    for (Population population : simulation.populations().values()) {
      for (Stage stage : Stage.ALL) {
        alive += stage.isEgg() ? 0 : population.count(stage, FishGroup::hasIndividuals);
      }
    }
    assertThat(seen.size() - ended.size()).isEqualTo((int) alive);
  }

  /** A fish that changes stock loses its natal beach, and nothing else. */
  private static boolean isSame(Fish before, Fish now) {
    return now.equals(before)
        || now.equals(
            new Fish(
                before.id(),
                before.parents(),
                before.sex(),
                before.type(),
                before.broodYear(),
                FishGroup.NO_BEACH));
  }

  private static void assertParent(
      Fish child, Fish parent, Sex sex, Map<Long, LifeEvents.Event> ended) {
    LifeEvents.Event fate = ended.get(parent.id());
    if (parent.sex() != sex
        || !fate.name().equals("spawned")
        || (int) (fate.date() - JANUARY) != child.broodYear()) {
      throw new AssertionError(parent + " cannot be a parent of " + child);
    }
  }
}
