package org.redd.lifecycle;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Fishery;
import org.redd.scenario.Model;
import org.redd.scenario.Stock;

/** Chooses the processes that a scenario calls for. Within a phase they run in the order listed. */
public final class LifeCycle {
  private LifeCycle() {}

  /** The processes of all stocks and fisheries, acting on populations given by stock name. */
  public static List<LifeProcess> of(
      Model model, Map<String, Population> populations, Environment environment) {
    List<LifeProcess> processes = new ArrayList<>();
    for (Fishery fishery : model.fisheries().values()) {
      List<Population> caught =
          populations.entrySet().stream()
              .filter(
                  stock -> fishery.stocks() == null || fishery.stocks().contains(stock.getKey()))
              .map(Map.Entry::getValue)
              .toList();
      processes.add(new Fishing(caught, fishery, environment));
    }
    model
        .stocks()
        .forEach(
            (name, stock) ->
                processes.addAll(of(stock, requireNonNull(populations.get(name)), environment)));
    return processes;
  }

  private static List<LifeProcess> of(Stock stock, Population population, Environment environment) {
    List<LifeProcess> processes = new ArrayList<>();
    processes.add(new Founding(population, stock));
    processes.add(new Spawning(population, stock, environment));
    processes.add(new Incubation(population, stock, environment));
    Series frySurvival = environment.series(stock.lake().frySurvival(), environment.springs());
    processes.add(new LakeRearing(population, stock, Stage.FRY, frySurvival));
    if (stock.stocking() != null) {
      Series survival = environment.series(stock.stocking().survival(), environment.springs());
      processes.add(new Stocking(population, stock, stock.stocking(), environment));
      processes.add(new LakeRearing(population, stock, Stage.FED_FRY, survival));
    }
    processes.add(Passage.ofSmolts(population, stock, environment));
    processes.add(new OceanSurvival(population, stock, environment));
    if (stock.ocean().ceiling() != null) {
      processes.add(new Ceiling(population, stock, stock.ocean().ceiling(), environment));
    }
    processes.add(new Maturation(population, stock, environment));
    processes.add(new Escape(population));
    processes.add(Passage.ofAdults(population, stock, environment));
    processes.add(new PreSpawnLoss(population, stock, environment));
    return processes;
  }
}
