package org.redd.scenario.value;

/** The years for which the life cycle asks a rate for its value. */
public enum YearsRead {
  EVERY_YEAR,
  /** All but the first year, which starts in June. */
  SPRINGS,
  /** A rate that acts in the year after the one it is given for. */
  ALL_BUT_LAST,
  /** The years after the lead-in. */
  REPORTED_YEARS,
  /** A rate that goes by a year in the youth of fish that are alive at the start. */
  EARLIER_TOO,
  /** Real counts that lead up to the simulation. */
  BEFORE_FIRST;

  public YearSpan of(YearSpan simulated, YearSpan reported, int oldestAge) {
    return switch (this) {
      case EVERY_YEAR -> simulated;
      case SPRINGS -> new YearSpan(simulated.first() + 1, simulated.last());
      case ALL_BUT_LAST -> new YearSpan(simulated.first(), simulated.last() - 1);
      case BEFORE_FIRST -> new YearSpan(0, simulated.first() - 1);
      case REPORTED_YEARS -> reported;
      case EARLIER_TOO -> new YearSpan(simulated.first() - oldestAge, simulated.last());
    };
  }
}
