package org.redd.lifecycle;

import org.redd.scenario.agent.Timing;

/**
 * The day of the year of each phase, from 1. Where any stock's fish keep their own days, the year
 * makes room for them: the spring's losses come by 3 April, and the year ends on 31 January.
 */
public record Timetable(boolean hasOwnDays) {
  public int day(Phase phase) {
    int usual = phase.day() + 1;
    if (!hasOwnDays) {
      return usual;
    }
    return switch (phase) {
      case UNFED_RELEASE, LAKE_REARING, SMOLT_RELEASE, SMOLT_SEASON -> 92;
      case CEILING, MATURATION, FORECAST -> Timing.FIRST_DAY;
      case SMOLT_PASSAGE -> 212;
      case YEAR_END -> Timing.LAST_DAY + 1;
      default -> usual;
    };
  }
}
