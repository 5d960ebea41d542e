package org.redd.lifecycle;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.population.Fate;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.stock.History;
import org.redd.scenario.stock.Spawning;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.stock.StockType;
import org.redd.scenario.value.Rate;

/** In a year with an observed count, puts that many fish in place of the simulated ones. */
public final class ObservedCount implements LifeProcess {
  private final Population population;
  private final Phase phase;
  private final Stage stage;
  private final int age;
  private final Map<StockType, Series> counts = new EnumMap<>(StockType.class);

  /** The last year whose counted fish were added: adults may come on many days of it. */
  private int yearAdded;

  private ObservedCount(Population population, Phase phase, Stage stage, int age) {
    this.population = population;
    this.phase = phase;
    this.stage = stage;
    this.age = age;
  }

  /** One process for each kind of count. Each must run last in its phase. */
  public static List<LifeProcess> of(Population population, Stock stock, Environment environment) {
    History history = stock.history();
    // Counts do not give ages, so adults are given the youngest.
    int adultAge = stock.ocean().youngestAge();
    ObservedCount spawners =
        stock.spawning().countedAt() == Spawning.CountedAt.BEACH
            ? new ObservedCount(population, Phase.PRE_SPAWN_LOSS, Stage.HOLDING, adultAge)
            : new ObservedCount(population, Phase.FISHERY, Stage.ESCAPEMENT, adultAge);
    return Stream.of(
            spawners.reading(history.spawners(), environment),
            new ObservedCount(
                    population, Phase.SMOLT_PASSAGE, Stage.POST_SMOLT, stock.lake().smoltAge())
                .reading(history.smolts(), environment),
            new ObservedCount(population, Phase.BROODSTOCK_TAKE, Stage.BROODSTOCK, adultAge)
                .reading(
                    history.broodstock() == null
                        ? Map.of()
                        : Map.of(StockType.WILD, history.broodstock()),
                    environment),
            new ObservedCount(population, Phase.SPAWNING, Stage.HATCHERY_EGG, 0)
                .reading(clipped(history.hatcheryEggs()), environment),
            new ObservedCount(population, Phase.SPAWNING, Stage.CAPTIVE_EGG, 0)
                .reading(clipped(history.captiveEggs()), environment),
            new ObservedCount(population, Phase.EMERGENCE, Stage.HATCHERY_FRY, 1)
                .reading(clipped(history.hatcheryFry()), environment))
        .filter(process -> !process.counts.isEmpty())
        .map(LifeProcess.class::cast)
        .toList();
  }

  /** Whether a year's spawners are an observed count. */
  public static IntPredicate spawnersAreObserved(Stock stock, Environment environment) {
    List<Series> counts =
        stock.history().spawners().values().stream().map(environment::whereGiven).toList();
    return year -> counts.stream().anyMatch(count -> !Double.isNaN(count.in(year)));
  }

  @Override
  public Phase phase() {
    return phase;
  }

  @Override
  public void begin() {
    yearAdded = -1;
  }

  @Override
  public Turn turn() {
    return Turn.LAST;
  }

  @Override
  public void step(int year) {
    boolean cleared = false;
    for (Map.Entry<StockType, Series> count : counts.entrySet()) {
      double fish = count.getValue().in(year);
      if (!Double.isNaN(fish)) {
        if (!cleared) {
          population.lose(stage, Fate.REMOVED, simulated -> 1);
          cleared = true;
        }
        population.additions().add(stage, year - age, count.getKey(), year == yearAdded ? 0 : fish);
      }
    }
    yearAdded = year;
  }

  private ObservedCount reading(Map<StockType, Rate> observed, Environment environment) {
    observed.forEach(
        (type, rate) -> {
          Series series = environment.whereGiven(rate);
          int first = environment.years().first();
          if (phase.compareTo(Phase.START) < 0 && !Double.isNaN(series.in(first))) {
            throw rate.place()
                .error(
                    "the count for %s falls before the trial starts in June. Put years.first a year earlier."
                        .formatted(first));
          }
          counts.put(type, series);
        });
    return this;
  }

  private static Map<StockType, Rate> clipped(@Nullable Rate count) {
    return count == null ? Map.of() : Map.of(StockType.HATCHERY, count);
  }
}
