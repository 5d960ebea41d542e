package org.redd.agent;

import org.redd.lifecycle.DailyBatches;
import org.redd.lifecycle.Phase;
import org.redd.lifecycle.Timetable;
import sim.engine.Steppable;

/**
 * The clock as one stock uses it. Its events take turns with those of the other stocks.
 *
 * @param place the stock's place among the model's, from 0
 */
public record StockClock(Clock clock, Timetable dates, int place, int stocks)
    implements DailyBatches.Diary {
  @Override
  public void on(int day, Phase phase, Runnable event) {
    // Order 0 is for the phase's own date.
    clock.act(day, phase, 1 + place, state -> event.run());
  }

  void arrive(int day, Phase phase, int number, Steppable adult) {
    clock.arrive(day, phase, number * stocks + place, adult);
  }

  int year() {
    return clock.year();
  }

  int today() {
    return clock.today();
  }

  int dayOf(Phase phase) {
    return dates.day(phase);
  }
}
