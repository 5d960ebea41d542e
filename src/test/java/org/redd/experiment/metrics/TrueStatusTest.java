package org.redd.experiment.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.redd.Scenarios;
import org.redd.experiment.run.RunResult;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;

class TrueStatusTest {
  private static final String RED =
      "metrics.m={'statistic':'shareOfYears','when':{'status':'red'}}";

  @ParameterizedTest
  @EnumSource(Resolution.class)
  void redIsAGenerationMeanUnderTheLowerBenchmark(Resolution resolution) {
    Scenario scenario =
        sakinaw(
            "status={'generation':1,'lower':500,'upper':700,'index':true}",
            RED,
            "metrics.notRed={'statistic':'shareOfYears','when':{'status':['amber','green']}}",
            "metrics.under={'statistic':'shareOfYears','when':{'quantity':'spawners','below':500}}");
    RunResult result = Scenarios.run(scenario, resolution, 8);
    double red = Scenarios.estimate(result.metrics(), "m");
    assertThat(red)
        .isStrictlyBetween(0.0, 1.0)
        .isEqualTo(Scenarios.estimate(result.metrics(), "under"));
    assertThat(red + Scenarios.estimate(result.metrics(), "notRed")).isBetween(1 - 1e-9, 1 + 1e-9);
  }

  @Test
  void aMetricStartsOnceAStatusIsSure() {
    Scenario bare = sakinaw("status={'generation':4,'index':true}", RED);
    assertThat(MetricText.all(bare.model()).get("m"))
        .contains("from " + (bare.model().years().first() + 14) + " to 2040 with red status");
  }

  @Test
  void earlierCountsGiveTheTrendFromTheFirstYear() {
    Scenario scenario =
        sakinaw(
            "status={'generation':4,'index':true,'earlier':{'byYear':{'1950-2020':50000}}}", RED);
    assertThat(MetricText.all(scenario.model()).get("m"))
        .contains("from " + scenario.model().years().reported().first());
    assertThat(Scenarios.estimate(Scenarios.run(scenario, Resolution.COHORT, 3).metrics(), "m"))
        .isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          years.last=2041 | {'status':'red'} | nothing that it measures has a status
          status={'generation':4,'lower':5} | {'status':'red'} | give both
          status={'generation':4,'earlier':5} | {'status':'red'} | these are real counts
          status={'generation':4} | {'status':'red','below':5} | takes no quantity
          status={'generation':4} | {'below':5} | is missing
          status={'generation':4} | {'status':'red','ofLast':40} | too few years to be sure
          """)
  void aSlipIsRefused(String status, String test, String message) {
    assertThatThrownBy(
            () -> sakinaw(status, "metrics.m={'statistic':'anyYear','when':" + test + "}").model())
        .hasMessageContaining(message);
  }

  private static Scenario sakinaw(String... settings) {
    return Scenarios.with(Scenarios.of("sakinaw", "years.last=2040"), settings);
  }
}
