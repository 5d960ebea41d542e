package org.redd.simulation;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.redd.lifecycle.Phase;
import org.redd.population.Population;
import org.redd.scenario.value.YearSpan;
import sim.engine.SimState;
import sim.engine.Steppable;

/**
 * The MASON state: the life cycle as yearly events on the schedule. Time is in days from 1 January
 * of the first year. One state runs any number of trials, one batch after another, on one thread.
 * An event costs more than most processes do, so each can serve several trials side by side.
 */
@SuppressWarnings("serial") // SimState is Serializable; Redd repeats a trial from its seed instead.
public final class Simulation extends SimState {
  private final Setup setup;
  private final YearSpan years;
  private final List<TrialState> worlds;
  private long firstTrial = 1;
  private int trials = 1;
  private TrialObserver observer = (simulation, year) -> {};

  /**
   * Builds the model for one trial at a time, refusing rates that miss a year.
   *
   * @param memory the bytes that this state's individual fish may take
   */
  public Simulation(Setup setup, long memory) {
    this(setup, memory, 1);
  }

  /** Builds the model for up to {@code lanes} trials side by side. */
  public Simulation(Setup setup, long memory, int lanes) {
    // MASON's own generator only orders events that tie, and none do. See Streams for the rest.
    super(0);
    this.setup = setup;
    years = setup.model().years().simulated();
    worlds = Stream.generate(() -> new TrialState(setup, memory / lanes)).limit(lanes).toList();
  }

  /** Runs one trial from start to finish. Trials are numbered from 1. */
  public void run(long trial, TrialObserver observer) {
    run(trial, 1, observer);
  }

  /** Runs consecutive trials side by side, the first in lane 0. */
  public void run(long firstTrial, int trials, TrialObserver observer) {
    prepare(firstTrial, observer);
    this.trials = trials;
    start();
    while (schedule.step(this)) {
      // The last year's end empties the schedule.
    }
  }

  /** Chooses the trial that {@link #start} begins. */
  public void prepare(long trial, TrialObserver observer) {
    firstTrial = trial;
    trials = 1;
    this.observer = observer;
  }

  @Override
  public void start() {
    schedule.reset();
    for (int lane = 0; lane < trials; lane++) {
      worlds
          .get(lane)
          .begin(
              firstTrial + lane,
              stock -> observer.watcher(this, stock),
              observer.readsWholeLedger());
    }
    for (Phase phase : Phase.values()) {
      if (worlds.get(0).has(phase)) {
        schedule(phase, state -> step(phase));
      }
    }
    schedule(Phase.YEAR_END, state -> endYear());
  }

  public Setup setup() {
    return setup;
  }

  /** The populations by stock name, in the scenario's order. */
  public Map<String, Population> populations() {
    return populations(0);
  }

  /** The populations of one of the trials that run side by side. */
  public Map<String, Population> populations(int lane) {
    return worlds.get(lane).populations();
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

  private void step(Phase phase) {
    int year = year();
    for (int lane = 0; lane < trials; lane++) {
      worlds.get(lane).step(phase, year);
    }
  }

  private void endYear() {
    int year = year();
    for (int lane = 0; lane < trials; lane++) {
      worlds.get(lane).closeYear(year);
    }
    observer.yearEnded(this, year);
    if (year == years.last()) {
      schedule.clear();
      schedule.seal();
      return;
    }
    for (int lane = 0; lane < trials; lane++) {
      worlds.get(lane).openYear();
    }
  }
}
