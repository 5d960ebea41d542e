package org.redd.agent;

import org.redd.lifecycle.Phase;
import sim.engine.Schedule;
import sim.engine.Steppable;

/**
 * Dates on MASON's schedule, whose time is in days from 1 January of the first year. A day is cut
 * into two moments for each phase: in the first fish arrive, and in the second its processes act.
 * No two events tie, so their order never depends on what else is on the schedule.
 */
public final class Clock {
  private static final double MOMENTS = 2 * Phase.values().length;

  private final Schedule schedule;
  private final int firstYear;
  private int year;

  public Clock(Schedule schedule, int firstYear) {
    this.schedule = schedule;
    this.firstYear = firstYear;
  }

  /** The year whose ledger is open. */
  public int year() {
    return year;
  }

  public void setYear(int year) {
    this.year = year;
  }

  /** The day of that year, from 1. It passes 365 in the next January. */
  public int today() {
    return (int) schedule.getTime() - newYear() + 1;
  }

  /** Schedules a fish's own event. Those of one moment go in rising order. */
  public void arrive(int day, Phase phase, int order, Steppable event) {
    schedule.scheduleOnce(newYear() + day - 1 + 2 * phase.ordinal() / MOMENTS, order, event);
  }

  /** Schedules processes, after the arrivals of their phase. */
  public void act(int day, Phase phase, int order, Steppable event) {
    schedule.scheduleOnce(newYear() + day - 1 + (2 * phase.ordinal() + 1) / MOMENTS, order, event);
  }

  private int newYear() {
    return (year - firstYear) * Phase.DAYS_A_YEAR;
  }
}
