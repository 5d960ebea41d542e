package org.redd.fit.backtest;

import java.util.List;
import org.redd.fit.Fit;
import org.redd.fit.FitModel;
import org.redd.fit.Forecaster;
import org.redd.fit.data.Broods;
import org.redd.random.Streams;

/**
 * One stock at one origin.
 *
 * @param earlier the broods up to the origin, read as if the table ended there
 * @param later those to forecast
 */
record OriginPlan(int origin, Broods earlier, Broods later) {
  List<Forecast> forecasts(Fit fit, FitModel model) {
    long key = Streams.derive(fit.key(model, earlier.stock()), origin);
    Forecaster forecaster = Forecaster.fit(model, earlier, fit.options(), key);
    return targets(model).stream()
        .map(
            brood ->
                ForecastSample.of(forecaster.predict(brood), model.errors()).against(brood, origin))
        .toList();
  }

  /** A Larkin curve can forecast only a brood whose earlier spawners were counted. */
  List<Broods.BroodYear> targets(FitModel model) {
    return later.withLags(model.curve().lags()).used();
  }

  List<Forecast> naiveForecasts() {
    return later.used().stream()
        .map(brood -> NaiveForecast.of(earlier, brood.spawners()).against(brood, origin))
        .toList();
  }
}
