package org.redd.lifecycle.management;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.environment.BeliefSwitch;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.population.Ledger;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;
import org.redd.scenario.stock.Monitoring;
import org.redd.scenario.stock.Ocean;
import org.redd.scenario.stock.Spawning;
import org.redd.scenario.stock.StatusSettings;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.value.Judgement;
import org.redd.status.SpawnerSeries;
import org.redd.status.Status;
import org.redd.status.StatusCriteria;

/**
 * Counts one stock at the end of each year, judges it from the counts alone, and sets the switches
 * that follow it. The true spawners are judged beside them, only to say when the belief was wrong.
 */
final class StockMonitor {
  private final Population population;
  private final Stage countedAt;
  private final StatusSettings settings;
  private final Ocean ocean;
  private final double[] earlierCounts;
  private final Series countError;
  private final Series catchError;
  private final Series missed;
  private final @Nullable BenchmarkRefit refit;
  private final List<BeliefSwitch> switches = new ArrayList<>();

  private SpawnerSeries counts;
  private SpawnerSeries truth;
  private StatusCriteria believedCriteria;

  StockMonitor(Population population, Stock stock, Monitoring monitoring, Environment environment) {
    this.population = population;
    countedAt =
        stock.spawning().countedAt() == Spawning.CountedAt.BEACH ? Stage.SPAWNER : Stage.ESCAPEMENT;
    settings = requireNonNull(stock.status());
    ocean = stock.ocean();
    earlierCounts = settings.countsBefore(environment.years().first());
    countError = environment.series(monitoring.countError());
    catchError = environment.series(monitoring.catchError());
    missed = environment.occurrences(monitoring.missed());
    refit =
        monitoring.refit() == null
            ? null
            : new BenchmarkRefit(population, stock, monitoring.refit(), environment.years());
    counts = settings.seriesFrom(earlierCounts, ocean);
    truth = settings.seriesFrom(earlierCounts, ocean);
    believedCriteria = settings.criteria();
  }

  List<LifeProcess> processes() {
    return refit == null ? List.of() : refit.ageing();
  }

  void control(BeliefSwitch rate) {
    switches.add(rate);
  }

  /** Starts a trial, with the real counts of the years before it. */
  void begin() {
    counts = settings.seriesFrom(earlierCounts, ocean);
    truth = settings.seriesFrom(earlierCounts, ocean);
    believedCriteria = settings.criteria();
    if (refit != null) {
      refit.begin();
    }
    setSwitches(Assessment.of(counts, believedCriteria));
  }

  void closeYear(int year) {
    Ledger ledger = population.ledger();
    double spawners = ledger.reached(countedAt);
    double error = missed.in(year) == 1 ? Double.NaN : countError.in(year);
    double counted = spawners * error;
    truth.add(spawners);
    counts.add(counted);
    ledger.note(Quantity.COUNTED_SPAWNERS, counted);
    ledger.note(Quantity.COUNTED_CATCH, ledger.caught() * catchError.in(year));
    if (refit != null) {
      refit
          .closeYear(year, counted, error, catchError.in(year))
          .ifPresent(fitted -> believedCriteria = new StatusCriteria(!settings.index(), fitted));
      StatusCriteria.Benchmarks inUse = requireNonNull(believedCriteria.benchmarks());
      ledger.note(Quantity.ESTIMATED_LOWER, inUse.lower());
      ledger.note(Quantity.ESTIMATED_UPPER, inUse.upper());
    }
    Assessment believed = Assessment.of(counts, believedCriteria);
    ledger.note(Quantity.COUNTED_GENERATION_MEAN, believed.generationMean());
    note(Quantity.BELIEVED_RED, believed.status() == Status.RED);
    note(Quantity.BELIEVED_AMBER, believed.status() == Status.AMBER);
    note(Quantity.BELIEVED_GREEN, believed.status() == Status.GREEN);
    Assessment real = Assessment.of(truth, settings.criteria());
    noteStatusErrors(believed.status(), real.status());
    noteTriggerErrors(believed, real);
    setSwitches(believed);
  }

  private void setSwitches(Assessment believed) {
    for (BeliefSwitch each : switches) {
      each.set(believed.judgement(each.rate().trigger()));
    }
  }

  private void noteStatusErrors(Status believed, Status real) {
    if (real != Status.NONE) {
      boolean known = believed != Status.NONE;
      note(Quantity.STATUS_TOO_HOPEFUL, known && believed.compareTo(real) > 0);
      note(Quantity.STATUS_TOO_GLOOMY, known && believed.compareTo(real) < 0);
      note(Quantity.STATUS_UNKNOWN, !known);
    }
  }

  /** With several triggers, the belief is wrong if it is on the wrong side of any. */
  private void noteTriggerErrors(Assessment believed, Assessment real) {
    boolean judged = false;
    boolean wrong = false;
    for (BeliefSwitch each : switches) {
      Double trigger = each.rate().trigger();
      if (trigger != null && real.judgement(trigger) != Judgement.UNKNOWN) {
        judged = true;
        wrong |= believed.judgement(trigger) != real.judgement(trigger);
      }
    }
    if (judged) {
      double excess = believed.generationMean() - real.generationMean();
      note(Quantity.TRIGGER_TOO_HOPEFUL, wrong && excess > 0);
      note(Quantity.TRIGGER_TOO_GLOOMY, wrong && excess < 0);
      note(Quantity.TRIGGER_UNKNOWN, Double.isNaN(excess));
    }
  }

  private void note(Quantity chance, boolean happened) {
    population.ledger().note(chance, happened ? 1 : 0);
  }
}
