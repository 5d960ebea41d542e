package org.redd.lifecycle.beach;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import org.apache.commons.math3.util.FastMath;
import org.redd.environment.DailySeries;
import org.redd.lifecycle.DailyBatches;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.lifecycle.Timetable;
import org.redd.population.FishGroup;
import org.redd.population.Nest;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;
import org.redd.scenario.agent.Development;

/**
 * The fry of each redd emerge on their own day. At T °C that takes exp(a) / (T + c) days (Beacham
 * &amp; Murray 1990), so each day adds (T + c) / exp(a) of the whole. It changes no survival: a
 * catastrophe that strikes the lake's fry kills the same share of those still in the gravel.
 */
public final class Emergence implements LifeProcess {
  /** The end of August: eggs must be out before the next are laid. */
  private static final int LATEST = 243;

  private static final Timetable DATES = new Timetable(true);

  private final Population population;
  private final Development development;
  private final DailySeries gravel;
  private final DailyBatches batches;
  private final LifeProcess incubation;
  private final IntToDoubleFunction sparedByCatastrophes;
  private final int latest;

  public Emergence(
      Population population,
      Development development,
      DailySeries gravel,
      int smoltAge,
      DailyBatches batches,
      LifeProcess incubation,
      IntToDoubleFunction sparedByCatastrophes) {
    this.population = population;
    this.development = development;
    this.gravel = gravel;
    this.batches = batches;
    this.incubation = incubation;
    this.sparedByCatastrophes = sparedByCatastrophes;
    // Fish that go to sea in their first spring must be out before the lake's losses.
    latest = smoltAge == 1 ? DATES.day(Phase.EMERGENCE) : LATEST;
  }

  /** The first phase of the year. */
  @Override
  public Phase phase() {
    return Phase.OCEAN_SURVIVAL;
  }

  @Override
  public void step(int year) {
    Map<Integer, Integer> bySpawningDay = new HashMap<>();
    ToIntFunction<FishGroup> dayOf =
        eggs -> {
          Nest redd = requireNonNull(requireNonNull(eggs.parentage()).redd());
          return bySpawningDay.computeIfAbsent(redd.day(), spawned -> day(year, spawned));
        };
    double mean = population.in(Stage.EGG).stream().mapToInt(dayOf).average().orElse(Double.NaN);
    population.ledger().note(Quantity.EMERGENCE_DAY, mean);
    LifeProcess emerge = LifeProcess.at(incubation.phase(), unused -> emerge(year, dayOf));
    batches.spread(Stage.EGG, Integer.MAX_VALUE, dayOf, emerge, year);
  }

  private void emerge(int year, ToIntFunction<FishGroup> dayOf) {
    double spared = sparedByCatastrophes.applyAsDouble(year);
    if (spared < 1) {
      int struck = DATES.day(Phase.LAKE_REARING);
      population.survive(Stage.EGG, eggs -> dayOf.applyAsInt(eggs) > struck ? spared : 1);
    }
    incubation.step(year);
  }

  /** The day of a year on which eggs laid on a day of the year before emerge. */
  private int day(int year, int spawned) {
    double needed = FastMath.exp(development.a());
    int day = spawned;
    for (double sum = 0; sum < needed && day < Phase.DAYS_A_YEAR + latest; day++) {
      sum += Math.max(0, gravel.on(year - 1, day) + development.c());
    }
    return Math.max(DATES.day(phase()), day - Phase.DAYS_A_YEAR);
  }
}
