package org.redd.lifecycle;

import java.util.List;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.population.Fate;
import org.redd.population.Ledger;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Fishery;
import org.redd.scenario.Quantity;

/**
 * A fishery sets a rate from its forecast of the run (Korman & Grout 2008, equations 6 and 7), and
 * catches each returning fish of its stocks with that probability.
 */
final class Fishing implements LifeProcess {
  private final List<Population> populations;
  private final HarvestRates.Rule rule;
  private final Series cap;
  private final Series forecastError;
  private final boolean holdsToCatch;

  Fishing(List<Population> populations, Fishery fishery, Environment environment) {
    this.populations = populations;
    rule = HarvestRates.of(fishery.harvest(), environment);
    cap = environment.series(fishery.cap());
    forecastError = environment.series(fishery.forecastError());
    holdsToCatch = fishery.takes() == Fishery.Takes.CATCH;
  }

  @Override
  public Phase phase() {
    return Phase.FISHERY;
  }

  @Override
  public void step(int year) {
    double run = 0;
    for (Population population : populations) {
      run += population.count(Stage.RETURNING, Population.ALL);
    }
    // With no run, a rule gives the rate that it would set on a vanishingly small one.
    double forecast = Math.max(Double.MIN_NORMAL, run * forecastError.in(year));
    double target = Math.max(0, Math.min(cap.in(year), rule.rate(year, forecast)));
    double rate = holdsToCatch ? target * forecastError.in(year) : target;
    for (Population population : populations) {
      population.lose(Stage.RETURNING, Fate.CAUGHT, fish -> rate);
      noteTarget(population.ledger(), target);
    }
  }

  /** Fisheries in sequence each take their share of what the others have left. */
  private static void noteTarget(Ledger ledger, double target) {
    double earlier = ledger.noted(Quantity.TARGET_HARVEST_RATE);
    ledger.note(
        Quantity.TARGET_HARVEST_RATE,
        Double.isNaN(earlier) ? target : earlier + (1 - earlier) * target);
  }
}
