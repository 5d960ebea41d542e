package org.redd.environment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.redd.random.Streams;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.YearSpan;

/**
 * The current trial's keys, and all that is drawn afresh from them. Draws run in the order made, so
 * a series is always drawn after those that it is made from.
 */
final class Draws {
  private final RateVariation allowed;
  private final List<Runnable> eachTrial = new ArrayList<>();
  private final List<Series> switched = new ArrayList<>();
  private RateVariation present = RateVariation.NONE;
  private long parametersKey;
  private long yearsKey;

  Draws(RateVariation allowed) {
    this.allowed = allowed;
  }

  /** A series that is worked out as often as it varies. */
  Series series(YearSpan span, Varies varies, IntToDoubleFunction valueInYear) {
    Series series = new Series(span, varies);
    if (varies == Varies.NEVER) {
      series.fill(valueInYear);
    } else {
      eachTrial(() -> series.fill(valueInYear));
    }
    if (varies == Varies.BY_BELIEF) {
      switched.add(series);
    }
    return series;
  }

  void eachTrial(Runnable draw) {
    eachTrial.add(draw);
  }

  void begin(long parametersKey, long yearsKey) {
    this.parametersKey = parametersKey;
    this.yearsKey = yearsKey;
    eachTrial.forEach(Runnable::run);
  }

  void refillSwitched(int year) {
    switched.forEach(series -> series.refill(year));
  }

  long key(Rate.Period per) {
    return per == Rate.Period.YEAR ? yearsKey : parametersKey;
  }

  /** The key of one draw. One that is made once a trial is the same in every year. */
  long key(Rate.Period per, long purpose, int year) {
    return Streams.derive(Streams.derive(key(per), purpose), per == Rate.Period.YEAR ? year : -1);
  }

  boolean allows(Rate.Period per) {
    return per == Rate.Period.YEAR ? allowed.years() : allowed.parameters();
  }

  boolean holdsAny() {
    return !allowed.equals(RateVariation.ALL);
  }

  /** Notes that some rate has this kind of draw, whether or not it is held. */
  void note(Rate.Period per) {
    present =
        new RateVariation(
            present.parameters() || per == Rate.Period.TRIAL,
            present.years() || per == Rate.Period.YEAR);
  }

  RateVariation variation() {
    return present;
  }
}
