package org.redd.lifecycle.movement;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.Body;
import org.redd.population.Fate;
import org.redd.population.FishGroup;
import org.redd.population.Ledger;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;
import org.redd.scenario.stock.Ocean;
import org.redd.scenario.stock.StrayRates;

/**
 * Each adult that has passed its own stock's fisheries goes to another stock with that stock's
 * share for its origin, or else goes home. Adults from outside the model come in here too.
 */
public final class Straying implements LifeProcess {
  /**
   * The way to one other stock.
   *
   * @param natural null where only hatchery fish take it
   * @param lastDay the last day of the year on which a fish can set out and be taken in
   */
  record Route(Arrivals arrivals, @Nullable Series natural, Series hatchery, int lastDay) {
    double share(Ocean.Origin origin, int year) {
      Series share = origin == Ocean.Origin.HATCHERY ? hatchery : natural;
      return share == null ? 0 : share.in(year);
    }
  }

  private static final int NO_YEAR = -1;

  private final String name;
  private final Population population;
  private final StrayRates rates;
  private final List<Route> routes;
  private final @Nullable Series fromOutside;
  private final int youngestAge;

  /** Where adults keep their own days, this year's that will stray. */
  private final Map<Body, Route> chosen = new HashMap<>();

  private int yearChosen = NO_YEAR;
  private int yearBegun = NO_YEAR;

  Straying(
      String name,
      Population population,
      StrayRates rates,
      List<Route> routes,
      @Nullable Series fromOutside,
      int youngestAge) {
    this.name = name;
    this.population = population;
    this.rates = rates;
    this.routes = routes;
    this.fromOutside = fromOutside;
    this.youngestAge = youngestAge;
  }

  @Override
  public Phase phase() {
    return Phase.FISHERY;
  }

  @Override
  public Turn turn() {
    return Turn.LEAVING;
  }

  @Override
  public void begin() {
    chosen.clear();
    yearChosen = NO_YEAR;
    yearBegun = NO_YEAR;
  }

  /**
   * Settles where an adult with days of its own will go, and returns the last day on which it can
   * leave the fisheries for there.
   */
  public int choose(FishGroup adult, int year) {
    if (year != yearChosen) {
      chosen.clear();
      yearChosen = year;
    }
    double draw = routes.isEmpty() ? 0 : population.random().nextDouble();
    for (Route route : routes) {
      draw -= route.share(Ocean.Origin.of(adult.type()), year);
      if (draw < 0) {
        chosen.put(adult.body(), route);
        return route.lastDay();
      }
    }
    return Integer.MAX_VALUE;
  }

  @Override
  public void step(int year) {
    Ledger ledger = population.ledger();
    for (int i = 0; i < routes.size(); i++) {
      int route = i;
      population.send(
          Stage.ESCAPEMENT,
          Fate.STRAYED,
          fish -> chance(fish, route, year),
          fish -> {
            ledger.addToNote(Quantity.STRAYS_OUT, fish.count());
            routes.get(route).arrivals().add(name, fish);
          });
    }
    if (year != yearBegun) {
      yearBegun = year;
      requireRowsFit(year);
      // Their ages are not known, so they are given the youngest, as observed adults are.
      double before = population.count(Stage.ESCAPEMENT);
      if (fromOutside != null) {
        population.additions().addStrays(year - youngestAge, fromOutside.in(year));
      }
      ledger.addToNote(Quantity.STRAYS_IN, population.count(Stage.ESCAPEMENT) - before);
      ledger.addToNote(Quantity.STRAYS_OUT, 0);
    }
  }

  /** The chance of a route, for a fish that took none of those before it. */
  private double chance(FishGroup fish, int route, int year) {
    if (population.mechanisms().timing() != null) {
      return routes.get(route).equals(chosen.get(fish.body())) ? 1 : 0;
    }
    Ocean.Origin origin = Ocean.Origin.of(fish.type());
    double share = routes.get(route).share(origin, year);
    double left = 1 - sum(origin, route, year);
    return share <= 0 ? 0 : share * StrayRates.MOST >= left ? 1 : share / left;
  }

  private void requireRowsFit(int year) {
    for (Ocean.Origin origin : Ocean.Origin.values()) {
      double sum = sum(origin, routes.size(), year);
      if (sum > StrayRates.MOST) {
        throw rates.tooMany(origin, sum, " in " + year);
      }
    }
  }

  private double sum(Ocean.Origin origin, int firstRoutes, int year) {
    double sum = 0;
    for (int i = 0; i < firstRoutes; i++) {
      sum += routes.get(i).share(origin, year);
    }
    return sum;
  }
}
