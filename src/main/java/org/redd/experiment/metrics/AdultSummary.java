package org.redd.experiment.metrics;

import java.util.List;

/**
 * What became of one stock's agents, pooled over trials and years.
 *
 * @param mechanisms the keys of those that are on
 * @param timing in all years, the first few and the last few; empty without timing
 * @param outcomes in the order of the journey, without those that never happened
 * @param unmated from few spawners to many; empty unless mates must meet
 */
public record AdultSummary(
    String unit,
    List<String> mechanisms,
    List<Timing> timing,
    List<Outcome> outcomes,
    List<Unmated> unmated) {
  /** The run through the year, in some of the years. */
  public record Timing(String years, List<Day> days) {}

  /**
   * A few days of the year, around {@code day}. What the scenario lacks is NaN.
   *
   * @param atMouth the share of the run that reaches the mouth on each of those days
   * @param goingUp the share of that same run that enters the river on each
   * @param temperature the river's mean, in °C
   * @param flow its mean, in m³/s
   */
  public record Day(int day, double atMouth, double goingUp, double temperature, double flow) {}

  /** The adults whose lives ended in one way, as a mean per trial over all its years. */
  public record Outcome(String place, String cause, double adults) {}

  /**
   * The years with from {@code fewest} to {@code most} spawners of both sexes on the beaches.
   *
   * @param spawners their mean
   * @param years how many had a female
   * @param share of their females, those that found no male
   * @param withoutMale of their females, those on a beach to which no male came all year
   */
  public record Unmated(
      int fewest, int most, double spawners, long years, Estimate share, double withoutMale) {}
}
