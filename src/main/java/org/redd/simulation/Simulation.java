package org.redd.simulation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.redd.agent.AdultProcesses;
import org.redd.agent.AdultSeason;
import org.redd.agent.Clock;
import org.redd.environment.Environment;
import org.redd.lifecycle.Phase;
import org.redd.lifecycle.Timetable;
import org.redd.population.Population;
import org.redd.scenario.value.YearSpan;
import sim.engine.SimState;

/**
 * The MASON state: one trial after another, on one thread. Its schedule holds the year's next
 * phase, and at the agent resolution each adult's next event. Time is in days from 1 January of the
 * first year.
 */
@SuppressWarnings("serial") // SimState is Serializable; Redd repeats a trial from its seed instead.
public final class Simulation extends SimState {
  /** A phase on its day of the year, from 1. */
  private record Date(Phase phase, int day) {}

  private final Setup setup;
  private final YearSpan years;
  private final Clock clock;
  private final TrialState state;
  private final boolean hasAgents;
  private final List<Date> firstYear;
  private final List<Date> laterYears;

  private long trial = 1;
  private TrialObserver observer = (simulation, year) -> {};

  /** Whether something else is on the schedule, or looks on between the phases. */
  private boolean sharesSchedule = true;

  private List<Date> dates;
  private int next;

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
    clock = new Clock(schedule, years.first());
    state = new TrialState(setup, memory, clock);
    hasAgents = setup.hasAgents();
    firstYear =
        dates(phase -> phase.compareTo(Phase.START) >= 0, setup.timetable().day(Phase.START));
    laterYears = dates(phase -> phase != Phase.START, 1);
    dates = firstYear;
  }

  /** Runs one trial from start to finish. Trials are numbered from 1. */
  public void run(long trial, TrialObserver observer) {
    prepare(trial, observer);
    sharesSchedule = hasAgents;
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
    clock.setYear(years.first());
    dates = firstYear;
    next = 0;
    scheduleNextPhase();
  }

  public Setup setup() {
    return setup;
  }

  /** The populations by stock name, in the scenario's order. */
  public Map<String, Population> populations() {
    return state.populations();
  }

  /** The water and the mechanisms of a stock, if it is at the agent resolution. */
  public Optional<AdultProcesses> adultProcesses(String stock) {
    return Optional.ofNullable(state.seasons().get(stock)).map(AdultSeason::processes);
  }

  /** The year whose ledger is open. */
  public int year() {
    return clock.year();
  }

  /** The date of the event under way, as a decimal year. */
  public double date() {
    int day = hasAgents ? clock.today() : dates.get(next).day();
    return year() + (day - 1.0) / Phase.DAYS_A_YEAR;
  }

  Environment environment() {
    return state.environment();
  }

  private List<Date> dates(Predicate<Phase> which, int earliest) {
    Timetable timetable = setup.timetable();
    return Stream.of(Phase.values())
        .filter(which.and(state::has))
        .map(phase -> new Date(phase, Math.max(earliest, timetable.day(phase))))
        .sorted(Comparator.comparingInt(Date::day))
        .toList();
  }

  private void scheduleNextPhase() {
    clock.act(dates.get(next).day(), dates.get(next).phase(), 0, ignored -> step());
  }

  /** An event costs more than most processes do, so the phases wait only if something else acts. */
  private void step() {
    do {
      Phase phase = dates.get(next).phase();
      if (phase != Phase.YEAR_END) {
        state.step(phase, year());
        next++;
      } else if (!endYear()) {
        schedule.clear();
        schedule.seal();
        return;
      }
    } while (!sharesSchedule);
    scheduleNextPhase();
  }

  /** Returns whether there is another. */
  private boolean endYear() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The trial was stopped");
    }
    state.closeYear(year());
    observer.yearEnded(this, year());
    if (year() == years.last()) {
      return false;
    }
    state.openYear();
    clock.setYear(year() + 1);
    dates = laterYears;
    next = 0;
    return true;
  }
}
