package org.redd.experiment.habitat;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.experiment.Trial;
import org.redd.experiment.metrics.Estimates;
import org.redd.experiment.metrics.Trajectory;
import org.redd.scenario.Model;
import org.redd.scenario.Quantity;
import org.redd.scenario.Unit;
import org.redd.scenario.stock.Spawning;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.value.YearSpan;
import org.redd.simulation.Setup;

/**
 * The fry that come of each number of females when they compete for redd sites, read from the
 * broods of the trials. Beside it is a ceiling like that of Godbout et al. (2004), put at the
 * number of sites: fry = eggs per female x egg survival x min(females, sites).
 */
final class FryCurve {
  /** A class of fewer broods has too rough a mean to show. */
  private static final int FEWEST_BROODS = 10;

  private static final int CLASSES_A_DOUBLING = 3;

  /** Draws of the rates, whose mean has no formula when they are cut or come from tables. */
  private static final int DRAWS = 4000;

  private record Brood(double females, double sites, double fry) {}

  private final Model model;
  private final String stock;
  private final YearSpan broodYears;
  private final int stockUnit;
  private final int[] beachUnits;
  private final List<Brood> broods = new ArrayList<>();

  private FryCurve(Model model, String stock) {
    this.model = model;
    this.stock = stock;
    YearSpan years = model.years().simulated();
    broodYears = new YearSpan(years.first(), years.last() - 1);
    stockUnit = units(Unit.Kind.STOCKS)[0];
    beachUnits = units(Unit.Kind.BEACHES);
  }

  /** An empty curve for each stock whose females compete for sites. */
  static List<FryCurve> of(Setup setup) {
    Model model = setup.model();
    return model.stocks().entrySet().stream()
        .filter(stock -> model.years().simulated().length() > 1 && has(setup, stock.getValue()))
        .map(stock -> new FryCurve(model, stock.getKey()))
        .toList();
  }

  void add(Trial trial) {
    Trajectory fish = trial.units().get(stockUnit).trajectory();
    for (int year = broodYears.first(); year <= broodYears.last(); year++) {
      double sites = 0;
      for (int beach : beachUnits) {
        double capacity = trial.units().get(beach).trajectory().in(Quantity.BEACH_CAPACITY, year);
        sites += Math.floor(capacity + 1e-9);
      }
      double females = fish.in(Quantity.FEMALE_SPAWNERS, year);
      if (females > 0) {
        broods.add(new Brood(females, sites, fish.in(Quantity.FRY, year + 1)));
      }
    }
  }

  HabitatResult.Fry result() {
    double sites = broods.stream().mapToDouble(Brood::sites).average().orElse(0);
    double perFemale = fryPerFemale();
    List<HabitatResult.FryClass> classes =
        broods.stream()
            .collect(
                Collectors.groupingBy(
                    brood -> sizeClass(brood, sites), TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .filter(alike -> alike.size() >= FEWEST_BROODS)
            .map(alike -> summary(alike, sites, perFemale))
            .toList();
    return new HabitatResult.Fry(stock, sites, perFemale, classes);
  }

  /** No class straddles the ceiling's corner. */
  private static double sizeClass(Brood brood, double sites) {
    return Math.floor(CLASSES_A_DOUBLING * FastMath.log(2, brood.females() / Math.max(1, sites)));
  }

  private static HabitatResult.FryClass summary(List<Brood> alike, double sites, double perFemale) {
    double females = alike.stream().mapToDouble(Brood::females).average().orElseThrow();
    double[] fry = alike.stream().mapToDouble(Brood::fry).sorted().toArray();
    return new HabitatResult.FryClass(
        alike.size(),
        females,
        alike.stream().mapToDouble(Brood::fry).average().orElseThrow(),
        Estimates.quantileOfSorted(fry, 0.05),
        Estimates.quantileOfSorted(fry, 0.95),
        perFemale * Math.min(females, sites));
  }

  private double fryPerFemale() {
    Spawning spawning = requireNonNull(model.stocks().get(stock)).spawning();
    Environment environment = new Environment(model.years().simulated(), model.years().reported());
    Series eggs = environment.series(requireNonNull(spawning.eggsPerFemale()), broodYears);
    Series survival = environment.series(requireNonNull(spawning.eggSurvival()), broodYears);
    double sum = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
      environment.begin(draw);
      for (int year = broodYears.first(); year <= broodYears.last(); year++) {
        sum += eggs.in(year) * survival.in(year);
      }
    }
    return sum / DRAWS / broodYears.length();
  }

  private static boolean has(Setup setup, Stock stock) {
    return setup.mechanismsOf(stock).redds() != null
        && stock.spawning().eggsPerFemale() != null
        && stock.spawning().eggSurvival() != null;
  }

  private int[] units(Unit.Kind kind) {
    List<Unit> units = model.units();
    return IntStream.range(0, units.size())
        .filter(i -> units.get(i).kind() == kind && units.get(i).stocks().contains(stock))
        .toArray();
  }
}
