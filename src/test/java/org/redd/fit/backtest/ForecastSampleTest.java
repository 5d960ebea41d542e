package org.redd.fit.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.fit.ErrorModel;
import org.redd.fit.Forecaster.Prediction;
import org.redd.fit.data.Broods.BroodYear;

class ForecastSampleTest {
  private static final NormalDistribution NORMAL = new NormalDistribution();

  private static Forecast forecast(ErrorModel errors, double recruits, Prediction... predictions) {
    BroodYear brood = new BroodYear(2, 2001, 1, recruits, Math.log(recruits), List.of());
    return ForecastSample.of(List.of(predictions), errors).against(brood, 2000);
  }

  /** Gneiting and Raftery 2007, section 4.2. */
  @ParameterizedTest
  @ValueSource(doubles = {-3, 0, 0.7})
  void aNormalForecastHasItsKnownScoreAndBand(double z) {
    Forecast one = forecast(ErrorModel.LOGNORMAL, Math.exp(5 + 2 * z), new Prediction(5, 2));
    double score =
        z * (2 * NORMAL.cumulativeProbability(z) - 1)
            + 2 * NORMAL.density(z)
            - 1 / Math.sqrt(Math.PI);
    assertThat(one.crps()).isCloseTo(2 * score, within(0.001));
    assertThat(Math.log(one.p05())).isCloseTo(5 - 2 * 1.645, within(0.005));
    assertThat(Math.log(one.p95())).isCloseTo(5 + 2 * 1.645, within(0.005));
    assertThat(ForecastScore.of(List.of(one)).below()).isEqualTo(z < -1.645 ? 1 : 0);
  }

  @Test
  void predictionsAreMixedInEqualShares() {
    Forecast one = forecast(ErrorModel.LOGNORMAL, 1, new Prediction(0, 1), new Prediction(20, 1));
    assertThat(Math.log(one.p05())).isCloseTo(-1.282, within(0.01));
    assertThat(Math.log(one.p95())).isCloseTo(21.282, within(0.01));
  }

  @Test
  void normalErrorsForecastTheRecruitsGivenThatThereAreSome() {
    assertThat(forecast(ErrorModel.NORMAL, 50, new Prediction(0, 100)).p50())
        .isCloseTo(67.4, within(0.1));
  }
}
