package org.redd.experiment.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.redd.Scenarios;
import org.redd.scenario.Model;
import org.redd.scenario.Quantity;

class GeometricMeanTest {
  private static final String STATISTIC =
      "{'statistic':'geometricMean','of':'spawners','from':2030,'to':2032}";
  private static final String TEST =
      "{'statistic':'lastYear','from':2032,'to':2032,'when':[{'quantity':'spawners','meanOf':3,'mean':'geometric',%s}]}";

  @Test
  void isTheRootOfTheProductAndZeroWithAnyZero() {
    assertThat(value(STATISTIC, 10, 100, 1000)).isCloseTo(100, within(1e-9));
    assertThat(value(STATISTIC, 10, Double.NaN, 1000)).isCloseTo(100, within(1e-9));
    assertThat(value(STATISTIC, 10, 0, 1000)).isZero();
    assertThat(value(STATISTIC)).isNaN();
  }

  @Test
  void aTestReadsItOverItsYears() {
    assertThat(value(TEST.formatted("'below':101"), 10, 100, 1000)).isOne();
    assertThat(value(TEST.formatted("'below':100"), 10, 100, 1000)).isZero();
    assertThat(value(TEST.formatted("'below':1"), 10, 0, 1000)).isOne();
    assertThat(MetricText.all(model(TEST.formatted("'below':101"))).get("m"))
        .contains("a 3-year geometric mean of fewer than 101 spawners");
  }

  private static Model model(String metric) {
    return Scenarios.of("sakinaw", "years.last=2040", "metrics.m=" + metric).model();
  }

  private static double value(String metric, double... from2030) {
    Model model = model(metric);
    Trajectory trial = new Trajectory(model.years().simulated());
    for (int i = 0; i < from2030.length; i++) {
      trial.set(Quantity.SPAWNERS, 2030 + i, from2030[i]);
    }
    return Measure.all(model).stream()
        .filter(measure -> measure.name().equals("m"))
        .findFirst()
        .orElseThrow()
        .value(trial);
  }
}
