package org.redd.agent;

import org.jspecify.annotations.Nullable;
import org.redd.environment.StockWater;
import org.redd.lifecycle.beach.MateEncounters;
import org.redd.lifecycle.beach.ReddCompetition;
import org.redd.lifecycle.lake.HeatExposure;
import org.redd.lifecycle.ocean.Inheritance;
import org.redd.lifecycle.outlet.Migration;
import org.redd.lifecycle.outlet.MouthWaiting;

/** What one stock's adults ask as they go. A mechanism that is off is null. */
public record AdultProcesses(
    StockWater water,
    Inheritance inheritance,
    @Nullable Migration migration,
    @Nullable MouthWaiting waiting,
    @Nullable HeatExposure heat,
    @Nullable MateEncounters mates,
    @Nullable ReddCompetition redds) {

  void prepare(int year) {
    if (heat != null) {
      heat.prepare(year);
    }
    if (mates != null) {
      mates.clear();
    }
    if (redds != null) {
      redds.prepare(year);
    }
  }
}
