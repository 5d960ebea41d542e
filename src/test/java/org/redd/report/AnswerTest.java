package org.redd.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redd.report.Results.chance;
import static org.redd.report.Results.numbers;
import static org.redd.report.Results.run;
import static org.redd.report.Results.sweep;
import static org.redd.report.Results.viability;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.metrics.MetricResult.Target;
import org.redd.experiment.metrics.MetricResult.ValueKind;
import org.redd.report.run.RunFindings;
import org.redd.report.sweep.SweepAnswer;

class AnswerTest {
  @Test
  void leadsWithTheVerdictThenGivesEachMetric() {
    assertThat(Answer.of(run(viability(0.041, 0.956))))
        .containsExactly(
            "Viable under this scenario's assumptions: both targets are met.",
            "The chance of extinction is 4.1% (95% interval 3.7% to 4.5%), which meets the target"
                + " of under 10%.",
            "The chance of recovery is 95.6% (95% interval 95.2% to 96%), which meets the target"
                + " of at least 95%.");
  }

  @ParameterizedTest
  @CsvSource({
    "0.2, 0.949, Not viable under this scenario's assumptions: 1 of the 2 targets is missed.",
    "0.04, 0.951, 'Too close to call at 10,000 trials: 1 of the 2 targets is within'",
    "0.04, NaN, No verdict: no trial gave a value for 1 of the 2 targets."
  })
  void theWorstMetricDecides(double extinction, double recovery, String verdict) {
    assertThat(Answer.of(run(viability(extinction, recovery))).get(0)).startsWith(verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "PROPORTION, 0.9496, 0.95, 94.96%",
    "PROPORTION, 0.099996, 0.1, 9.9996%",
    "PROPORTION, 0.95, 0.95, 95%",
    "PROPORTION, 0.00003, 0.1, 0.003%",
    "PROPORTION, 0.99997, 0.95, 99.997%",
    "NUMBER, 999.7, 1000, 999.7",
    "NUMBER, 58612.4, 1000, '58,612'",
    "NUMBER, 0.012345, 1000, 0.0123",
    "YEAR, 2019.2, 2030, 2019"
  })
  void roundingNeverReachesATargetOrCertainty(
      ValueKind scale, double value, double limit, String text) {
    Estimate estimate = new Estimate(value, value, value);
    MetricResult metric = new MetricResult("", "", "", scale, estimate, new Target(limit, true), 1);
    assertThat(Figures.value(metric)).isEqualTo(text);
  }

  @Test
  void noneAndAllAreNotCertainties() {
    assertThat(String.join(" ", Answer.of(run(viability(0, 1)))))
        .contains("0% in 10,000 trials does not mean it cannot happen.")
        .contains("100% in 10,000 trials does not mean it is certain.");
  }

  @Test
  void anEstimateWithoutAnIntervalSettlesNothing() {
    Estimate lone = new Estimate(900, Double.NaN, Double.NaN);
    MetricResult metric =
        new MetricResult(
            "Lake", "cost", "the cost", ValueKind.NUMBER, lone, new Target(5, true), 1);
    assertThat(Answer.of(run(List.of(metric))).get(1))
        .isEqualTo(
            "The cost is 900 (no interval), from the 1 trial with a value, too close to the target"
                + " of at least 5 to call.");
  }

  @Test
  void anIntervalThatCannotBeTrustedIsMarkedAndExplained() {
    Estimate estimate = new Estimate(2, 1, 9);
    MetricResult metric =
        new MetricResult(
            "Lake", "cost", "the cost", ValueKind.NUMBER, estimate, null, 10_000, true);
    RunFindings findings =
        new RunFindings(run(List.of(metric)), List.of(), Map.of(), Map.of(), null, null);
    assertThat(findings.answer())
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("The cost is 2 (95% interval 1 to 9, rough)."),
            line -> assertThat(line).startsWith("Intervals marked rough (cost) may be too narrow"));
  }

  @Test
  void percentilesAndVerdictAreLeftOutWithoutTargets() {
    List<MetricResult> metrics =
        List.of(chance("Lake", "growth", 0.4, null), chance("Lake", "growthP20", 0.2, null));
    assertThat(Answer.of(run(metrics)))
        .containsExactly("The chance of growth is 40% (95% interval 39.6% to 40.4%).");
  }

  @Test
  void aMissedTargetIsToldHoweverFarDownTheList() {
    List<MetricResult> metrics =
        IntStream.range(0, 20)
            .mapToObj(at -> chance("Lake", "m" + at, 0.5, at == 19 ? new Target(0.1, false) : null))
            .toList();
    List<String> answer = Answer.of(run(metrics));
    assertThat(answer).hasSize(6).endsWith("The report's table has all 20 results.");
    assertThat(answer.get(1)).contains("m19", "misses");
  }

  @Test
  void manyStocksAreToldAsARange() {
    List<MetricResult> metrics =
        IntStream.rangeClosed(1, 19)
            .mapToObj(at -> chance("S" + at, "low", at / 100.0, null))
            .toList();
    assertThat(Answer.of(run(metrics)).get(0))
        .startsWith("S19: the chance of low is 19%")
        .endsWith("Over 19 stocks or groups, low runs from 1% (S1) to 19% (S19).");
  }

  @Test
  void aSweepNamesTheViableStretchInOrder() {
    assertThat(
            SweepAnswer.of(
                sweep(
                    setting -> viability(Double.parseDouble(setting.get(0)) / 2, 0.99),
                    numbers("harvest", 0.3, 0.02, 0.2, 0.1, 0.05))))
        .containsExactly(
            "Of the 5 settings tried, 3 are viable, 1 is too close to call at 10,000 trials and 1"
                + " is not viable.",
            "Viable at harvest 0.02 to 0.1.",
            "Too close to call at harvest 0.2.",
            "The chance of extinction is lowest, 1% (95% interval 0.6% to 1.4%), at harvest 0.02,"
                + " and highest, 15% (95% interval 14.6% to 15.4%), at harvest 0.3. The target is"
                + " under 10%.",
            "The chance of recovery is 99% (95% interval 98.6% to 99.4%) at every setting. The"
                + " target is at least 95%.");
  }

  @Test
  void aSweepOfOneCellReadsLikeARun() {
    assertThat(SweepAnswer.of(sweep(setting -> viability(0.041, 0.956), numbers("harvest", 0.1))))
        .containsAll(Answer.of(run(viability(0.041, 0.956))))
        .endsWith("The only setting tried is harvest 0.1.");
  }
}
