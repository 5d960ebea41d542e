package org.redd.simulation;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.redd.agent.AdultProcesses;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.environment.StockWater;
import org.redd.lifecycle.Catastrophes;
import org.redd.lifecycle.DailyBatches;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.beach.Beaches;
import org.redd.lifecycle.beach.Emergence;
import org.redd.lifecycle.beach.MateEncounters;
import org.redd.lifecycle.beach.ReddCompetition;
import org.redd.lifecycle.lake.HeatExposure;
import org.redd.lifecycle.lake.SmoltGrowth;
import org.redd.lifecycle.ocean.Inheritance;
import org.redd.lifecycle.outlet.Migration;
import org.redd.lifecycle.outlet.MouthWaiting;
import org.redd.population.Population;
import org.redd.scenario.agent.Mechanisms;
import org.redd.scenario.stock.Stock;

/** Builds the mechanisms that one stock has on. Each is null if it is off. */
final class AgentMechanisms {
  final @Nullable Migration migration;
  final @Nullable HeatExposure heat;
  final @Nullable SmoltGrowth growth;
  final AdultProcesses forAdults;
  private final Stock stock;
  private final Population population;
  private final StockWater water;
  private final DailyBatches batches;

  AgentMechanisms(
      Stock stock,
      Population population,
      Beaches beaches,
      Series preSpawnMortality,
      Environment environment,
      DailyBatches.Diary diary) {
    this.stock = stock;
    this.population = population;
    Mechanisms on = population.mechanisms();
    water = StockWater.of(on.water(), environment);
    batches = new DailyBatches(population, diary);
    migration = on.timing() == null ? null : new Migration(on.timing());
    MouthWaiting waiting =
        on.waiting() == null
            ? null
            : new MouthWaiting(
                on.waiting(),
                requireNonNull(water.flow()),
                environment.series(stock.outlet().adultSurvival()),
                requireNonNull(migration));
    heat =
        on.heat() == null
            ? null
            : new HeatExposure(
                on.heat(), water, preSpawnMortality, requireNonNull(migration), waiting);
    growth =
        on.growth() == null
            ? null
            : new SmoltGrowth(population, on.growth(), stock.lake().smoltAge());
    forAdults =
        new AdultProcesses(
            water,
            new Inheritance(stock.ocean(), migration, on.length(), growth),
            migration,
            waiting,
            heat,
            on.mates() == null ? null : new MateEncounters(on.mates(), stock.spawning()),
            on.redds() == null ? null : new ReddCompetition(on.redds(), beaches));
  }

  /** The step that gives each redd its day of incubation's end, if redds have their own. */
  Optional<LifeProcess> emergence(LifeProcess incubation, Environment environment) {
    return Optional.ofNullable(population.mechanisms().incubation())
        .map(
            development ->
                new Emergence(
                    population,
                    development,
                    requireNonNull(water.gravel()),
                    stock.lake().smoltAge(),
                    batches,
                    incubation,
                    Catastrophes.frySurvival(stock, environment)));
  }

  /** The step that gives smolts their days in the outlet, if they have their own. */
  Optional<LifeProcess> smoltSeason(LifeProcess passage) {
    return Optional.ofNullable(migration).map(own -> own.smoltSeason(population, batches, passage));
  }
}
