package org.redd.simulation;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.redd.lifecycle.Phase;
import org.redd.population.Population;
import org.redd.scenario.value.YearSpan;
import sim.engine.SimState;

/**
 * The MASON state: one trial after another, on one thread. Time is in days from 1 January of the
 * first year.
 */
@SuppressWarnings("serial") // SimState is Serializable; Redd repeats a trial from its seed instead.
public final class Simulation extends SimState {
  private final Setup setup;
  private final YearSpan years;
  private final TrialState state;

  /** The phases in which something happens, in order. */
  private final List<Phase> phases;

  private long trial = 1;
  private TrialObserver observer = (simulation, year) -> {};

  /** Whether something else is on the schedule, or looks on between the phases. */
  private boolean sharesSchedule = true;

  private int year;
  private int phase;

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
    state = new TrialState(setup, memory);
    phases =
        Stream.of(Phase.values())
            .filter(each -> each == Phase.YEAR_END || state.has(each))
            .toList();
  }

  /** Runs one trial from start to finish. Trials are numbered from 1. */
  public void run(long trial, TrialObserver observer) {
    prepare(trial, observer);
    sharesSchedule = false;
    start();
    while (schedule.step(this)) {
      // The last year's end empties the schedule.
    }
  }

  /** Chooses the trial that {@link #start} begins, for a caller that steps the schedule itself. */
  public void prepare(long trial, TrialObserver observer) {
    this.trial = trial;
    this.observer = observer;
    sharesSchedule = true;
  }

  @Override
  public void start() {
    schedule.reset();
    state.begin(trial, stock -> observer.watcher(this, stock), observer.readsWholeLedger());
    year = years.first();
    phase = phases.indexOf(Phase.START);
    schedule.scheduleOnce(dayOfPhase(), ignored -> step());
  }

  public Setup setup() {
    return setup;
  }

  /** The populations by stock name, in the scenario's order. */
  public Map<String, Population> populations() {
    return state.populations();
  }

  /** The date of the event under way, as a decimal year. */
  public double date() {
    return years.first() + (double) dayOfPhase() / Phase.DAYS_A_YEAR;
  }

  private int dayOfPhase() {
    return (year - years.first()) * Phase.DAYS_A_YEAR + phases.get(phase).day();
  }

  /** An event costs more than most processes do, so the phases wait only if something else acts. */
  private void step() {
    do {
      act(phases.get(phase));
      if (year > years.last()) {
        schedule.clear();
        schedule.seal();
        return;
      }
      phase = phases.get(phase) == Phase.YEAR_END ? 0 : phase + 1;
      if (phases.get(phase) == Phase.START) {
        phase++;
      }
    } while (!sharesSchedule);
    schedule.scheduleOnce(dayOfPhase(), ignored -> step());
  }

  private void act(Phase now) {
    if (now != Phase.YEAR_END) {
      state.step(now, year);
      return;
    }
    state.closeYear(year);
    observer.yearEnded(this, year);
    if (year < years.last()) {
      state.openYear();
    }
    year++;
  }
}
