package org.redd.lifecycle.fishery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.redd.environment.Environment;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.lifecycle.Processes;
import org.redd.lifecycle.Timetable;
import org.redd.population.Population;
import org.redd.scenario.Model;
import org.redd.scenario.Unit;
import org.redd.scenario.fishery.Fishery;
import org.redd.scenario.fishery.ManagementGroup;
import org.redd.scenario.stock.Stock;

/**
 * Sets up the processes that span stocks: the groups' fisheries first, then the others in order,
 * then the losses in the river. Each sets a rate once a year, which then acts on each of its
 * stocks.
 */
public final class Fisheries {
  private final Model model;
  private final List<FishedStock> stocks;
  private final Environment environment;
  private final boolean beforeSeason;
  private final boolean mechanisms;

  /**
   * The fisheries of a model.
   *
   * @param mechanisms false to leave out seasons and selection by length
   */
  public Fisheries(
      Model model,
      Map<String, Population> populations,
      Environment environment,
      Timetable dates,
      boolean mechanisms) {
    this.model = model;
    this.environment = environment;
    this.mechanisms = mechanisms;
    beforeSeason = dates.hasOwnDays();
    stocks =
        model.units().stream()
            .filter(unit -> unit.kind() == Unit.Kind.STOCKS)
            .map(unit -> fished(model, unit, requireNonNull(populations.get(unit.name()))))
            .toList();
  }

  private static FishedStock fished(Model model, Unit unit, Population population) {
    Stock stock = requireNonNull(model.stocks().get(unit.name()));
    return new FishedStock(
        unit,
        stock,
        population,
        model.hasHatcheryRun(unit.name()),
        new EarlierFisheries(population));
  }

  public void addTo(Processes processes) {
    if (beforeSeason) {
      plan(processes, Phase.FISHERY, year -> stocks.forEach(stock -> stock.earlier().startYear()));
    }
    List<Fishing> ofGroups = new ArrayList<>();
    List<ManagementGroup.Timing> timings = new ArrayList<>();
    List<EnRouteLoss> losses = new ArrayList<>();
    model
        .groups()
        .forEach(
            (name, group) -> {
              List<FishedStock> members = where(stock -> name.equals(stock.stock().group()));
              if (!members.isEmpty()) {
                ofGroups.add(
                    fishing(members, group.fishery(), riverSurvival(group, members, losses)));
                Stream.ofNullable(group.timing()).forEach(timings::add);
              }
            });
    if (model.overlap() == null) {
      ofGroups.forEach(fishing -> add(processes, fishing));
    } else {
      OverlappingFishing overlap = new OverlappingFishing(ofGroups, timings, model.overlap());
      plan(processes, Phase.FISHERY, overlap::plan);
      ofGroups.forEach(fishing -> addCatches(processes, fishing));
    }
    for (Fishery fishery : model.fisheries().values()) {
      List<String> names = fishery.stocks();
      List<FishedStock> caught =
          where(stock -> names == null || names.contains(stock.unit().name()));
      add(processes, fishing(caught, fishery, EnRouteLoss.Survival.CERTAIN));
    }
    for (EnRouteLoss loss : losses) {
      ExpectedStrays strays =
          new ExpectedStrays(
              loss.stocks(), stocks, beforeSeason ? model.straying() : Map.of(), environment);
      plan(
          processes,
          Phase.OUTLET_PASSAGE,
          year -> loss.plan(year, beforeSeason, strays.gain(year)));
      for (FishedStock stock : loss.stocks()) {
        processes.add(
            stock.population(), LifeProcess.at(Phase.OUTLET_PASSAGE, year -> loss.apply(stock)));
      }
    }
  }

  /** What a group's managers expect to survive the river. Its true loss is added to a list. */
  private EnRouteLoss.Survival riverSurvival(
      ManagementGroup group, List<FishedStock> members, List<EnRouteLoss> losses) {
    EnRouteLoss.Survival expected = EnRouteLoss.Survival.CERTAIN;
    if (group.enRoute() != null) {
      EnRouteLoss loss = new EnRouteLoss(members, group.enRoute(), environment);
      losses.add(loss);
      expected = loss.survival();
    }
    return group.expectedLoss() == null
        ? expected
        : EnRouteLoss.independent(environment.series(group.expectedLoss()));
  }

  private Fishing fishing(
      List<FishedStock> caught, Fishery fishery, EnRouteLoss.Survival expected) {
    return new Fishing(
        caught, fishery, expected, environment, beforeSeason && !fishery.immature(), mechanisms);
  }

  private void add(Processes processes, Fishing fishing) {
    plan(
        processes,
        fishing.phase(),
        year -> {
          fishing.plan(year);
          fishing.settle(year, DoubleUnaryOperator.identity());
        });
    addCatches(processes, fishing);
  }

  private static void addCatches(Processes processes, Fishing fishing) {
    for (int i = 0; i < fishing.stocks().size(); i++) {
      int stock = i;
      processes.add(
          fishing.stocks().get(stock).population(),
          LifeProcess.at(fishing.phase(), year -> fishing.fish(stock)));
    }
  }

  private void plan(Processes processes, Phase usual, IntConsumer plan) {
    boolean early = beforeSeason && usual.compareTo(Phase.FORECAST) > 0;
    processes.add(null, LifeProcess.at(early ? Phase.FORECAST : usual, plan));
  }

  private List<FishedStock> where(Predicate<FishedStock> test) {
    return stocks.stream().filter(test).toList();
  }
}
