package org.redd.fit.backtest;

import static org.apache.commons.math3.util.FastMath.log;

import java.util.stream.DoubleStream;
import org.redd.fit.data.Broods;

/**
 * The forecast that a curve must beat: a brood's recruits per spawner will be those of one of the
 * earlier broods, each as likely as another, whatever its spawners.
 */
final class NaiveForecast {
  private NaiveForecast() {}

  static ForecastSample of(Broods earlier, double spawners) {
    DoubleStream ratios =
        earlier.used().stream().mapToDouble(Broods.BroodYear::logRecruitsPerSpawner);
    return new ForecastSample(ratios.map(ratio -> ratio + log(spawners)).toArray());
  }
}
