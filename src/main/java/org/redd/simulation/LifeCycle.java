package org.redd.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.redd.agent.AdultProcesses;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.lifecycle.Catastrophes;
import org.redd.lifecycle.Census;
import org.redd.lifecycle.DailyBatches;
import org.redd.lifecycle.Founding;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.NaturalFitness;
import org.redd.lifecycle.ObservedCount;
import org.redd.lifecycle.Phase;
import org.redd.lifecycle.StageChain;
import org.redd.lifecycle.beach.BeachArrival;
import org.redd.lifecycle.beach.Beaches;
import org.redd.lifecycle.beach.EggLaying;
import org.redd.lifecycle.beach.Incubation;
import org.redd.lifecycle.beach.StockRecruit;
import org.redd.lifecycle.hatchery.BroodstockTake;
import org.redd.lifecycle.hatchery.CaptiveBrood;
import org.redd.lifecycle.hatchery.HatcheryRearing;
import org.redd.lifecycle.hatchery.Marking;
import org.redd.lifecycle.hatchery.Stocking;
import org.redd.lifecycle.hatchery.WeirRemoval;
import org.redd.lifecycle.lake.AdultStages;
import org.redd.lifecycle.lake.LakeCapacity;
import org.redd.lifecycle.lake.LakeRearing;
import org.redd.lifecycle.lake.PreSpawnLoss;
import org.redd.lifecycle.lake.Predation;
import org.redd.lifecycle.lake.PredatorPopulation;
import org.redd.lifecycle.lake.RearingStages;
import org.redd.lifecycle.ocean.CeilingThinning;
import org.redd.lifecycle.ocean.Maturation;
import org.redd.lifecycle.ocean.OceanSurvival;
import org.redd.lifecycle.outlet.Passage;
import org.redd.population.Fate;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.stock.FreshwaterStage.Period;
import org.redd.scenario.stock.Hatchery;
import org.redd.scenario.stock.Stock;

/** Chooses the processes that a stock calls for. Within a phase they run in the order listed. */
final class LifeCycle {
  private final Stock stock;
  private final Population population;
  private final Environment environment;
  private final Beaches beaches;
  private final Series preSpawnMortality;
  private final AgentMechanisms mechanisms;
  private final List<LifeProcess> processes = new ArrayList<>();

  LifeCycle(Stock stock, Population population, Environment environment, DailyBatches.Diary diary) {
    this.stock = stock;
    this.population = population;
    this.environment = environment;
    beaches = new Beaches(stock, environment);
    preSpawnMortality = environment.series(stock.spawning().preSpawnMortality());
    mechanisms =
        new AgentMechanisms(stock, population, beaches, preSpawnMortality, environment, diary);
    BeachArrival arrival =
        new BeachArrival(
            population,
            stock,
            beaches,
            ObservedCount.spawnersAreObserved(stock, environment),
            environment);
    processes.add(new Founding(population, stock));
    if (mechanisms.migration != null) {
      processes.add(arrival.floorAfterSeason());
    }
    stock
        .catastrophes()
        .values()
        .forEach(
            catastrophe -> processes.addAll(Catastrophes.of(population, catastrophe, environment)));
    predators();
    Optional<RearingStages> rearing =
        Optional.ofNullable(stages(Period.FRY))
            .map(chain -> new RearingStages(population, chain, stock.lake().smoltAge()));
    rearing.map(RearingStages::productivity).ifPresent(processes::add);
    DoubleSupplier unseen = naturalProduction();
    processes.addAll(NaturalFitness.of(stock).onSmolts(population));
    hatcheries();
    rearing.map(RearingStages::crowding).ifPresent(processes::add);
    processes.add(new Census(population, unseen));
    if (stock.lake().capacity() != null) {
      processes.add(
          new LakeCapacity(
              population, environment.series(stock.lake().capacity(), environment.springs())));
    }
    Optional.ofNullable(mechanisms.growth).ifPresent(processes::add);
    oceanAndReturn();
    processes.add(arrival);
    processes.addAll(ObservedCount.of(population, stock, environment));
    if (stock.hasManagedHatchery()) {
      processes.add(Marking.survey(population));
    }
  }

  List<LifeProcess> processes() {
    return processes;
  }

  AdultProcesses forAdults() {
    return mechanisms.forAdults;
  }

  private @Nullable StageChain stages(Period period) {
    return StageChain.of(stock, period, environment);
  }

  private void predators() {
    if (stock.predators() != null) {
      PredatorPopulation predators =
          new PredatorPopulation(population, stock.predators(), environment);
      processes.add(predators);
      processes.add(
          new Predation(
              population,
              stock,
              predators,
              environment.series(stock.predators().predationRate(), environment.springs())));
    }
  }

  /** Returns a count of the young that are alive but not yet in the population. */
  private DoubleSupplier naturalProduction() {
    Series frySurvival = environment.series(stock.lake().frySurvival(), environment.springs());
    processes.add(new LakeRearing(population, stock, Stage.FRY, frySurvival));
    if (stock.recruitment() == null) {
      Series eggsPerFemale = environment.series(requireNonNull(stock.spawning().eggsPerFemale()));
      processes.add(new EggLaying(population, stock, Stage.SPAWNER, Stage.EGG, eggsPerFemale));
      Incubation incubation = new Incubation(population, beaches, stages(Period.EGGS), environment);
      processes.add(incubation);
      mechanisms.emergence(incubation, environment).ifPresent(processes::add);
      return () -> 0;
    } else {
      StockRecruit spawning =
          new StockRecruit(population, stock, stock.recruitment(), beaches, environment);
      processes.add(spawning);
      processes.add(spawning.appearance());
      processes.add(new LakeRearing(population, stock, Stage.PRESMOLT, frySurvival));
      return spawning::expectedRecruits;
    }
  }

  private void hatcheries() {
    if (stock.markRate() != null) {
      processes.addAll(Marking.of(population, environment.series(stock.markRate())));
    }
    if (stock.stocking() != null) {
      processes.addAll(Stocking.of(population, stock, stock.stocking(), environment));
    }
    if (stock.broodstock() != null) {
      processes.addAll(BroodstockTake.of(population, stock, stock.broodstock(), environment));
    }
    if (stock.weirRemoval() != null) {
      processes.add(new WeirRemoval(population, environment.series(stock.weirRemoval())));
    }
    Hatchery hatchery = stock.hatchery();
    if (hatchery != null && hatchery.captive() != null) {
      processes.addAll(CaptiveBrood.of(population, stock, hatchery.captive(), environment));
    }
    if (hatchery != null) {
      processes.addAll(HatcheryRearing.of(population, stock, hatchery, environment));
    } else if (stock.broodstock() != null) {
      // Their young are not followed: "stocking" stands for them.
      processes.add(
          LifeProcess.at(
              Phase.SPAWNING, year -> population.lose(Stage.BROODSTOCK, Fate.SPAWNED, fish -> 1)));
    }
  }

  private void oceanAndReturn() {
    List<LifeProcess> downAndUp =
        Passage.of(
            population,
            stock.outlet(),
            population.mechanisms().waiting() != null,
            stages(Period.SMOLTS),
            environment);
    processes.addAll(downAndUp);
    mechanisms.smoltSeason(downAndUp.get(0)).ifPresent(processes::add);
    processes.add(new OceanSurvival(population, stock, mechanisms.growth, environment));
    if (stock.ocean().ceiling() != null) {
      processes.add(new CeilingThinning(population, stock, stock.ocean().ceiling(), environment));
    }
    processes.add(
        new Maturation(
            population,
            Stage.OCEAN,
            Stage.RETURNING,
            stock.ocean().maturity(),
            stock.lake().smoltAge(),
            environment));
    processes.add(
        LifeProcess.at(Phase.FISHERY, year -> population.move(Stage.RETURNING, Stage.ESCAPEMENT)));

    processes.add(new PreSpawnLoss(population, preSpawnMortality, mechanisms.heat));
    Optional.ofNullable(stages(Period.ADULTS))
        .ifPresent(chain -> processes.add(new AdultStages(population, chain)));
  }
}
