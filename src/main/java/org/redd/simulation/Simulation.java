package org.redd.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.environment.Environment;
import org.redd.genetics.GenePool;
import org.redd.lifecycle.LifeCycle;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.FishIds;
import org.redd.population.Population;
import org.redd.random.Streams;
import org.redd.scenario.Genetics;
import org.redd.scenario.Resolution;
import org.redd.scenario.Stock;
import org.redd.scenario.YearSpan;
import sim.engine.SimState;
import sim.engine.Steppable;

/**
 * The MASON state: populations, their environment, and the life cycle as yearly events on the
 * schedule. Time is in days from 1 January of the first year. One state runs any number of trials,
 * one after another, on one thread.
 */
@SuppressWarnings("serial") // SimState is Serializable; Redd repeats a trial from its seed instead.
public final class Simulation extends SimState {
  /** A year's spawners are remembered until their last offspring has died. */
  private static final int SPARE_FACTOR = 2;

  private final Setup setup;
  private final YearSpan years;
  private final Environment environment;
  private final Map<String, Population> populations = new LinkedHashMap<>();
  private final Map<Phase, List<LifeProcess>> processes = new EnumMap<>(Phase.class);
  private final Map<String, GenePool> genePools = new LinkedHashMap<>();
  private long trial = 1;
  private Observer observer = (simulation, year) -> {};

  /**
   * Builds the model, refusing rates that miss a year.
   *
   * @param memory the bytes that this state's individual fish may take
   */
  public Simulation(Setup setup, long memory) {
    // MASON's own generator only orders events that tie, and none do. See Streams for the rest.
    super(0);
    this.setup = setup;
    years = setup.model().years().simulated();
    environment = new Environment(years, setup.model().years().reported());
    Map<String, Stock> stocks = setup.model().stocks();
    long followed =
        stocks.values().stream()
            .filter(stock -> setup.resolutionOf(stock) == Resolution.INDIVIDUAL)
            .count();
    stocks.forEach(
        (name, stock) -> {
          long share = memory / Math.max(1, followed) / (stock.oldestAge() + 1) / SPARE_FACTOR;
          if (stock.needsIndividuals() && setup.resolutionOf(stock) != Resolution.INDIVIDUAL) {
            throw requireNonNull(stock.genetics())
                .place()
                .error(
                    ("genetics needs to know each fish's parents, and the %s resolution has only counts of fish."
                            + " Use --resolution individual, or turn off lethalEquivalents, domestication and minimumKinship.")
                        .formatted(setup.resolutionOf(stock)));
          }
          populations.put(name, new Population(stock, setup.resolutionOf(stock), share));
        });
    for (LifeProcess process : LifeCycle.of(setup.model(), populations, environment)) {
      processes.computeIfAbsent(process.phase(), phase -> new ArrayList<>()).add(process);
    }
  }

  /** Runs one trial from start to finish. Trials are numbered from 1. */
  public void run(long trial, Observer observer) {
    prepare(trial, observer);
    start();
    while (schedule.step(this)) {
      // The last year's end empties the schedule.
    }
  }

  /** Chooses the trial that {@link #start} begins. */
  public void prepare(long trial, Observer observer) {
    this.trial = trial;
    this.observer = observer;
  }

  @Override
  public void start() {
    schedule.reset();
    long trialKey = Streams.trialKey(setup.seed(), trial);
    environment.begin(trialKey);
    FishIds ids = new FishIds();
    populations.forEach(
        (name, population) ->
            population.begin(
                Streams.derive(trialKey, Streams.purpose("fates " + name)),
                ids,
                genePool(name, trialKey),
                observer.watcher(this, name)));
    processes.forEach(
        (phase, inPhase) -> {
          inPhase.forEach(LifeProcess::begin);
          schedule(phase, state -> inPhase.forEach(process -> process.step(year())));
        });
    schedule(Phase.YEAR_END, state -> endYear());
  }

  public Setup setup() {
    return setup;
  }

  /** The populations by stock name, in the scenario's order. */
  public Map<String, Population> populations() {
    return Collections.unmodifiableMap(populations);
  }

  /** The calendar year of the latest event. */
  public int year() {
    return years.first() + (int) schedule.getTime() / Phase.DAYS_A_YEAR;
  }

  /** The date of the latest event as a decimal year. */
  public double date() {
    return years.first() + schedule.getTime() / Phase.DAYS_A_YEAR;
  }

  private void schedule(Phase phase, Steppable event) {
    if (phase == Phase.START) {
      schedule.scheduleOnce(phase.day(), phase.ordinal(), event);
    } else {
      int firstDay = phase.day() + (phase.compareTo(Phase.START) < 0 ? Phase.DAYS_A_YEAR : 0);
      schedule.scheduleRepeating(firstDay, phase.ordinal(), event, Phase.DAYS_A_YEAR);
    }
  }

  private @Nullable GenePool genePool(String name, long trialKey) {
    Stock stock = requireNonNull(setup.model().stocks().get(name));
    Genetics genetics = stock.genetics();
    if (genetics == null || setup.resolutionOf(stock) != Resolution.INDIVIDUAL) {
      return null;
    }
    long key = Streams.derive(trialKey, Streams.purpose("genes " + name));
    return genePools.compute(name, (same, last) -> new GenePool(stock, genetics, years, key, last));
  }

  private void endYear() {
    genePools.forEach(
        (name, genes) -> genes.closeYear(year(), requireNonNull(populations.get(name)).ledger()));
    populations.values().forEach(Population::closeYear);
    observer.yearEnded(this, year());
    if (year() < years.last()) {
      populations.values().forEach(Population::openYear);
    } else {
      schedule.clear();
      schedule.seal();
    }
  }
}
