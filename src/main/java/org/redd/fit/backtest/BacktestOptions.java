package org.redd.fit.backtest;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import org.jspecify.annotations.Nullable;
import org.redd.fit.data.Broods;
import org.redd.text.WholeNumbers;

/**
 * Where forecasts start, and how far they reach.
 *
 * @param origins null for every second year, from the first that has enough broods
 * @param horizon the brood years forecast after each origin
 * @param fewestBroods an origin with fewer broods to fit is passed over
 */
public record BacktestOptions(
    @JsonSetter(nulls = Nulls.SET) @Nullable Origins origins, int horizon, int fewestBroods) {
  public static final BacktestOptions DEFAULTS = new BacktestOptions(null, 10, 20);

  /** As few as any curve can be fitted to. */
  private static final int LEAST_BROODS = 5;

  void check() {
    WholeNumbers.parse("--horizon", Integer.toString(horizon), 1, 100);
    WholeNumbers.parse("--fewest-broods", Integer.toString(fewestBroods), LEAST_BROODS, 1000);
    if (origins != null) {
      origins.check();
    }
  }

  /** For a stock with more broods than the fewest. */
  Origins originsFor(Broods broods) {
    return origins != null
        ? origins
        : new Origins(broods.used().get(fewestBroods - 1).year(), broods.last().year() - 1, 2);
  }
}
