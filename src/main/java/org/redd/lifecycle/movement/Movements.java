package org.redd.lifecycle.movement;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.lifecycle.Phase;
import org.redd.lifecycle.Processes;
import org.redd.lifecycle.Timetable;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Model;
import org.redd.scenario.stock.Ocean;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.stock.StrayRates;
import org.redd.scenario.stock.Transfer;

/** Sets up the processes that move fish between stocks. A model with no movement gets none. */
public final class Movements {
  /** A stock's strays, leaving and coming. */
  public record Strays(Straying leaving, Arrivals coming) {}

  private record Destination(String stock, Phase phase, Stage stage) {}

  private final Model model;
  private final Map<String, Population> populations;
  private final Environment environment;
  private final Timetable dates;
  private final Processes processes;
  private final Map<Destination, Arrivals> arrivals = new HashMap<>();
  private final Map<String, Strays> strays = new HashMap<>();

  /** Adds the model's movements to its processes. */
  public Movements(
      Model model,
      Map<String, Population> populations,
      Environment environment,
      Timetable dates,
      Processes processes) {
    this.model = model;
    this.populations = populations;
    this.environment = environment;
    this.dates = dates;
    this.processes = processes;
    if (!model.straying().isEmpty()) {
      model.stocks().forEach(this::addStraying);
    }
    model.transfers().values().forEach(this::addTransfer);
  }

  /** Null if the model has no straying. */
  public @Nullable Strays straysOf(String stock) {
    return strays.get(stock);
  }

  private void addStraying(String name, Stock stock) {
    StrayRates rates =
        model
            .straying()
            .getOrDefault(name, new StrayRates(stock.place(), Map.of(), Map.of(), null));
    List<Straying.Route> routes = new ArrayList<>();
    rates
        .of(Ocean.Origin.HATCHERY)
        .forEach(
            (to, share) -> {
              Series hatchery = environment.series(share);
              Series natural =
                  rates.hatcheryTo().containsKey(to)
                      ? environment.seriesIfGiven(rates.to().get(to))
                      : hatchery;
              routes.add(new Straying.Route(straysInto(to), natural, hatchery, lastDay(to)));
              population(name).keepAdultAges();
            });
    Straying straying =
        new Straying(
            name,
            population(name),
            rates,
            routes,
            environment.seriesIfGiven(rates.fromOutside()),
            stock.ocean().youngestAge());
    processes.add(population(name), straying);
    strays.put(name, new Strays(straying, straysInto(name)));
  }

  private void addTransfer(Transfer transfer) {
    Population source = population(transfer.from());
    Transferring.Way way =
        Transferring.Way.of(transfer, requireNonNull(model.stocks().get(transfer.from())));
    if (way.from().isAdult()) {
      source.keepAdultAges();
    }
    Arrivals into = into(new Destination(transfer.to(), way.phase(), way.to()));
    processes.add(source, new Transferring(transfer, source, way, into, environment));
  }

  /** A stock with timing takes strays in on any day, and the others as the fisheries end. */
  private Arrivals straysInto(String stock) {
    Phase phase = hasTiming(stock) ? Phase.STRAYING : Phase.FISHERY;
    return into(new Destination(stock, phase, Stage.ESCAPEMENT));
  }

  /** The day before the stock moves on without the fish that have yet to come. */
  private int lastDay(String stock) {
    return dates.day(hasTiming(stock) ? Phase.SPAWNING : Phase.FISHERY) - 1;
  }

  private Arrivals into(Destination where) {
    return arrivals.computeIfAbsent(
        where,
        unused -> {
          Arrivals made = new Arrivals(population(where.stock()), where.phase(), where.stage());
          processes.add(population(where.stock()), made);
          return made;
        });
  }

  private boolean hasTiming(String stock) {
    return population(stock).mechanisms().timing() != null;
  }

  private Population population(String stock) {
    return requireNonNull(populations.get(stock));
  }
}
