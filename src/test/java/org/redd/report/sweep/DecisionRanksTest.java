package org.redd.report.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.redd.experiment.metrics.Estimate;
import org.redd.scenario.Metric.Better;

class DecisionRanksTest {
  @Test
  void overlappingIntervalsTieAndRanksHaveNoGaps() {
    List<Estimate> estimates = List.of(about(10), about(30), about(29), about(20));
    assertThat(DecisionRanks.of(estimates, Better.HIGHER)).containsExactly(3, 1, 1, 2);
    assertThat(DecisionRanks.of(estimates, Better.LOWER)).containsExactly(1, 3, 3, 2);
  }

  @Test
  void aChainOfOverlapsDoesNotTieItsEnds() {
    List<Estimate> estimates = List.of(about(0), about(1.5), about(3), about(4.5));
    assertThat(DecisionRanks.of(estimates, Better.LOWER)).containsExactly(1, 1, 2, 2);
  }

  @Test
  void equalValuesWithNoSpreadTie() {
    Estimate none = new Estimate(0, 0, 0);
    assertThat(DecisionRanks.of(List.of(none, about(5), none), Better.HIGHER))
        .containsExactly(2, 1, 2);
  }

  @Test
  void whatHasNoValueOrNoIntervalIsNotRanked() {
    double none = Double.NaN;
    List<Estimate> estimates =
        List.of(new Estimate(none, none, none), new Estimate(1, none, none), about(5));
    assertThat(DecisionRanks.of(estimates, Better.LOWER)).containsExactly(0, 0, 1);
  }

  private static Estimate about(double value) {
    return new Estimate(value, value - 1, value + 1);
  }
}
