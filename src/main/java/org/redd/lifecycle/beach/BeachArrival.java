package org.redd.lifecycle.beach;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.Fate;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.stock.Stock;

/**
 * The adults move on to the beaches. Under the extinction floor they count as none (Korman & Grout
 * 2008, equation 9), unless they were observed.
 */
public final class BeachArrival implements LifeProcess {
  private final Population population;
  private final @Nullable BeachChoice choice;
  private final Series floor;
  private final IntPredicate observed;

  /**
   * The arrival of one stock's adults.
   *
   * @param observed whether a year's spawners are an observed count
   */
  public BeachArrival(
      Population population,
      Stock stock,
      Beaches beaches,
      IntPredicate observed,
      Environment environment) {
    this.population = population;
    this.observed = observed;
    choice = beaches.count() == 0 ? null : new BeachChoice(population, stock, beaches, environment);
    floor = environment.series(stock.spawning().extinctionFloor());
  }

  @Override
  public Phase phase() {
    return Phase.BEACH_ARRIVAL;
  }

  @Override
  public void step(int year) {
    if (choice != null) {
      choice.settle(year);
    }
    if (population.mechanisms().timing() == null
        && isUnderFloor(population.count(Stage.HOLDING), year)) {
      population.lose(Stage.HOLDING, Fate.REMOVED, adults -> 1);
    }
    population.move(Stage.HOLDING, Stage.SPAWNER);
  }

  /**
   * The floor for adults that keep their own days, whose number is known only when all have come.
   */
  public LifeProcess floorAfterSeason() {
    return LifeProcess.at(
        Phase.SPAWNING,
        year -> {
          if (isUnderFloor(population.ledger().reached(Stage.SPAWNER), year)) {
            population.lose(Stage.SPAWNER, Fate.REMOVED, adults -> 1);
            population.adults().strikeOutDeadSpawners();
          }
        });
  }

  private boolean isUnderFloor(double spawners, int year) {
    return spawners < floor.in(year) && !observed.test(year);
  }
}
