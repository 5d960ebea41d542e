package org.redd.experiment.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import org.redd.Scenarios;
import org.redd.experiment.metrics.MetricResult;

/**
 * Holds a probability to a check value: one that this project calculated with a separate array
 * program, from the same reading of a paper. It can catch a slip in the code, but not a misreading.
 *
 * @param checkTrials behind each check value, assumed to be as many as the paper ran
 */
public record CheckValues(int trials, int checkTrials) {
  private static final double WIDEST = 0.02;

  /** Allows three standard errors of the difference, and the rounding of the stated value. */
  public void assertReached(List<MetricResult> metrics, String metric, String stated) {
    BigDecimal check = new BigDecimal(stated);
    double rounding = check.ulp().doubleValue() / 2;
    double p = Math.max(rounding, Math.min(1 - rounding, check.doubleValue()));
    double error = Math.sqrt(p * (1 - p) * (1.0 / trials + 1.0 / checkTrials));
    assertThat(Scenarios.estimate(metrics, metric))
        .as(metric)
        .isCloseTo(check.doubleValue(), within(Math.min(WIDEST, 3 * error + rounding)));
  }
}
