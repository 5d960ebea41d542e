package org.redd.experiment.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.Scenarios;
import org.redd.experiment.run.RunResult;
import org.redd.random.Streams;
import org.redd.scenario.Model;
import org.redd.scenario.Quantity;
import org.redd.scenario.stock.Resolution;

class SummariesTest {
  @Test
  void wilsonsIntervalIsTheOneThatRGives() {
    // prop.test(41, 1000, correct = FALSE)
    Estimate estimate = Estimates.proportion(41, 1000);
    assertThat(estimate.lower()).isCloseTo(0.03036, within(1e-5));
    assertThat(estimate.upper()).isCloseTo(0.05515, within(1e-5));
    assertThat(Estimates.proportion(0, 1000).upper()).isCloseTo(0.00383, within(1e-5));
  }

  @Test
  void intervalsCoverTheTruth95TimesIn100() {
    UniformRandomProvider random = Streams.generator(3);
    int means = 0;
    int medians = 0;
    for (int i = 0; i < 2000; i++) {
      double[] values = random.doubles(200).sorted().toArray();
      Estimate mean = Estimates.mean(values);
      Estimate median = Estimates.quantile(values, 0.5);
      means += mean.lower() < 0.5 && mean.upper() > 0.5 ? 1 : 0;
      medians += median.lower() < 0.5 && median.upper() > 0.5 ? 1 : 0;
    }
    assertThat(means / 2000.0).isCloseTo(0.95, within(0.015));
    assertThat(medians / 2000.0).isBetween(0.945, 0.985);
  }

  @Test
  void metricsThatDifferOnlyInTheirYearsShareACurve() {
    RunResult result =
        Scenarios.run(Scenarios.of("sakinaw-tiny", "lastYear=2019"), Resolution.INDIVIDUAL, 50);
    List<UnitResult.RiskCurve> risks = result.units().get(0).risks();
    assertThat(risks).hasSize(2);
    for (int line = 0; line < 4; line++) {
      assertThat(risks.get(1).byYear().get(16 + line))
          .isEqualTo(Scenarios.estimate(result.metrics(), "line" + (2000 + line) + "Lost"));
    }
  }

  @ParameterizedTest
  @CsvSource({"1024,1e6,false,0", "20000,500,true,0", "20000,1e6,true,0.2", "20000,0.7,false,0.2"})
  void yearlyQuantilesAreExactOrWithinHalfABin(
      int count, double scale, boolean whole, double percent) {
    double[] values =
        Streams.generator(1)
            .doubles(count)
            .map(u -> u * u * scale)
            .map(x -> whole ? Math.floor(x) : x)
            .toArray();
    YearlyDistribution spread = new YearlyDistribution();
    DoubleStream.of(values).forEach(spread::add);
    spread.add(Double.NaN);
    Arrays.sort(values);
    UnitResult.Band band = spread.band();
    assertThat(band.p05())
        .isCloseTo(Estimates.quantileOfSorted(values, 0.05), withinPercentage(percent));
    assertThat(band.p50())
        .isCloseTo(Estimates.quantileOfSorted(values, 0.5), withinPercentage(percent));
    assertThat(band.p95())
        .isCloseTo(Estimates.quantileOfSorted(values, 0.95), withinPercentage(percent));
    assertThat(band.mean())
        .isCloseTo(DoubleStream.of(values).average().orElseThrow(), withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'anyYear','when':{'quantity':'spawners','below':10}|0",
        "'anyYear','when':{'quantity':'spawners','atMost':10}|1",
        "'everyYear','when':{'quantity':'spawners','atLeast':10}|1",
        "'lastYear','when':{'quantity':'spawners','above':60}|0",
        "'shareOfYears','when':{'quantity':'spawners','meanOf':2,'atLeast':30}|0.6",
        "'numberOfYears','when':[{'quantity':'spawners','above':10},{'quantity':'spawners','below':50}]|3",
        "'numberOfYears','when':{'quantity':'spawners','aboveYearsBefore':1,'ofLast':2}|1",
        "'numberOfYears','when':{'quantity':'spawners','aboveYearsBefore':1,'ofLast':2,'inAtLeast':1}|3",
        "'firstYear','when':{'quantity':'spawners','atLeast':40}|2001",
        "'mean','of':'spawners','from':2004|55",
        "'median','of':'spawners'|35",
        "'minimum','of':'spawners'|10",
        "'cv','of':'spawners','to':2001|0.848528137",
        "'last','of':'spawners','meanOf':3|43.333333333",
        "'growth','of':'spawners','meanOf':2|2.2"
      })
  void eachStatisticReadsATrialAsItsNameSays(String definition, double expected) {
    Model model =
        Scenarios.of("sakinaw", "years.last=2005", "metrics={'m':{'statistic':" + definition + "}}")
            .model();
    Trajectory trial = new Trajectory(model.years().simulated());
    double[] spawners = {10, 40, 30, 20, 50, 60};
    IntStream.range(0, 6).forEach(i -> trial.set(Quantity.SPAWNERS, 2000 + i, spawners[i]));
    assertThat(Measure.all(model).get(0).value(trial)).isCloseTo(expected, within(1e-8));
  }
}
