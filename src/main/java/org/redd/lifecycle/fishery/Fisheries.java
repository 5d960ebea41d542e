package org.redd.lifecycle.fishery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.redd.environment.Environment;
import org.redd.lifecycle.LifeProcess;
import org.redd.population.Population;
import org.redd.scenario.Model;
import org.redd.scenario.Unit;
import org.redd.scenario.fishery.Fishery;
import org.redd.scenario.fishery.ManagementGroup;

/**
 * Sets up the processes that span stocks: the groups' fisheries first, then the others in order.
 */
public final class Fisheries {
  private Fisheries() {}

  public static List<LifeProcess> of(
      Model model, Map<String, Population> populations, Environment environment) {
    List<Fishing.Target> stocks =
        model.units().stream()
            .filter(unit -> unit.kind() == Unit.Kind.STOCKS)
            .map(
                unit ->
                    new Fishing.Target(
                        unit,
                        requireNonNull(model.stocks().get(unit.name())),
                        requireNonNull(populations.get(unit.name()))))
            .toList();
    List<LifeProcess> processes = ofGroups(model, stocks, environment);
    for (Fishery fishery : model.fisheries().values()) {
      List<Fishing.Target> caught =
          stocks.stream()
              .filter(
                  stock ->
                      fishery.stocks() == null || fishery.stocks().contains(stock.unit().name()))
              .toList();
      processes.add(new Fishing(caught, fishery, EnRouteLoss.Survival.CERTAIN, environment));
    }
    return processes;
  }

  private static List<LifeProcess> ofGroups(
      Model model, List<Fishing.Target> stocks, Environment environment) {
    List<LifeProcess> processes = new ArrayList<>();
    List<Fishing> fisheries = new ArrayList<>();
    List<ManagementGroup.Timing> timings = new ArrayList<>();
    for (Map.Entry<String, ManagementGroup> entry : model.groups().entrySet()) {
      ManagementGroup group = entry.getValue();
      List<Fishing.Target> members =
          stocks.stream().filter(stock -> entry.getKey().equals(stock.stock().group())).toList();
      if (members.isEmpty()) {
        continue;
      }
      EnRouteLoss.Survival expected = EnRouteLoss.Survival.CERTAIN;
      if (group.enRoute() != null) {
        EnRouteLoss loss = new EnRouteLoss(members, group.enRoute(), environment);
        processes.add(loss);
        expected = loss.survival();
      }
      if (group.expectedLoss() != null) {
        expected = EnRouteLoss.independent(environment.series(group.expectedLoss()));
      }
      fisheries.add(new Fishing(members, group.fishery(), expected, environment));
      Stream.ofNullable(group.timing()).forEach(timings::add);
    }
    processes.addAll(
        model.overlap() == null
            ? fisheries
            : List.of(new OverlappingFishing(fisheries, timings, model.overlap())));
    return processes;
  }
}
