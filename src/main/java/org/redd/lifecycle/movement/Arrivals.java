package org.redd.lifecycle.movement;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.FishGroup;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;

/**
 * Fish on their way into a stage of one stock. They wait here until every stock's have left, so
 * none moves twice, and they come in by the name of their source, so the stocks' order is of no
 * account.
 */
public final class Arrivals implements LifeProcess {
  private final Population population;
  private final Phase phase;
  private final Stage stage;
  private final SortedMap<String, List<FishGroup>> bySource = new TreeMap<>();
  private Runnable onFirst = () -> {};

  Arrivals(Population population, Phase phase, Stage stage) {
    this.population = population;
    this.phase = phase;
    this.stage = stage;
  }

  /** For a stock that takes fish in on their own days: says what to do when some are waiting. */
  public void whenWaiting(Runnable call) {
    onFirst = call;
  }

  @Override
  public Phase phase() {
    return phase;
  }

  @Override
  public Turn turn() {
    return Turn.ARRIVING;
  }

  @Override
  public void begin() {
    bySource.clear();
  }

  @Override
  public void step(int year) {
    double fish = 0;
    for (List<FishGroup> groups : bySource.values()) {
      for (FishGroup group : groups) {
        fish += population.additions().receive(group, stage);
      }
    }
    bySource.clear();
    if (stage == Stage.ESCAPEMENT) {
      population.ledger().addToNote(Quantity.STRAYS_IN, fish);
    }
  }

  void add(String source, FishGroup fish) {
    if (bySource.isEmpty()) {
      onFirst.run();
    }
    bySource.computeIfAbsent(source, unused -> new ArrayList<>()).add(fish);
  }
}
