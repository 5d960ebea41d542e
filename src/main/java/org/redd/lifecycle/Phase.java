package org.redd.lifecycle;

import java.time.LocalDate;

/** The events of a year, in order, each on its date. A trial starts on 1 June of its first year. */
public enum Phase {
  OCEAN_SURVIVAL(2, 1),
  EMERGENCE(4, 1),
  UNFED_RELEASE(4, 15),
  LAKE_REARING(5, 1),
  SMOLT_RELEASE(5, 5),
  SMOLT_SEASON(5, 19),
  SMOLT_PASSAGE(5, 20),
  START(6, 1),
  STOCKING(6, 10),
  CEILING(6, 20),
  MATURATION(6, 25),
  /** Where fish have their own days, fisheries set their rates before the first one comes. */
  FORECAST(6, 26),
  FISHERY(7, 25),
  /** Where fish have their own days, the day's strays come in once all have left. */
  STRAYING(7, 25),
  PREDATOR_CONTROL(8, 1),
  OUTLET_PASSAGE(8, 20),
  BROODSTOCK_TAKE(9, 15),
  PRE_SPAWN_LOSS(10, 10),
  BEACH_ARRIVAL(10, 20),
  BROOD_TRANSFER(11, 14),
  SPAWNING(11, 15),
  YEAR_END(12, 31);

  /** The calendar has no leap years. */
  public static final int DAYS_A_YEAR = 365;

  private final int day;

  Phase(int month, int dayOfMonth) {
    day = LocalDate.of(2001, month, dayOfMonth).getDayOfYear() - 1;
  }

  /** Days since 1 January. */
  public int day() {
    return day;
  }
}
