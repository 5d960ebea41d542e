package org.redd.environment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.Scenarios;
import org.redd.random.Streams;
import org.redd.scenario.stock.Outlet;
import org.redd.scenario.value.YearSpan;
import org.redd.text.BadInputException;

class EnvironmentTest {
  private static final int TRIALS = 20_000;

  @TempDir Path folder;
  private final Environment environment =
      new Environment(new YearSpan(2000, 2017), new YearSpan(2000, 2017));

  @ParameterizedTest
  @ValueSource(strings = {"lognormal", "normal", "beta"})
  void aDistributionHasItsArithmeticMeanAndSd(String shape) {
    double[] values =
        draws(adults("{'distribution':'" + shape + "','mean':0.25,'sd':0.06}"), 2005, TRIALS / 4);
    assertThat(StatUtils.mean(values)).isCloseTo(0.25, within(0.003));
    assertThat(Math.sqrt(StatUtils.variance(values))).isCloseTo(0.06, within(0.003));
  }

  @Test
  void aProportionIsCutAtOne() {
    double[] values = draws(adults("{'distribution':'lognormal','mean':0.9,'cv':0.5}"), 2005, 1000);
    assertThat(StatUtils.max(values)).isEqualTo(1);
  }

  @Test
  void aLogitNormalIsCentredOnItsMedian() {
    double[] values =
        draws(adults("{'distribution':'logitNormal','median':0.8,'sigma':2}"), 2005, TRIALS);
    double[] logits = DoubleStream.of(values).map(p -> Math.log(p / (1 - p))).toArray();
    assertThat(StatUtils.mean(logits)).isCloseTo(Math.log(4), within(0.05));
    assertThat(StatUtils.variance(logits)).isCloseTo(4, within(0.15));
  }

  @Test
  void autocorrelationLinksYearsAndStartsFromAKnownDeviate() {
    Series series =
        adults(
            "{'distribution':'normal','mean':0.5,'sd':0.05,'autocorrelation':0.6,'knownDeviates':{'2000':-2}}");
    assertThat(StatUtils.mean(draws(series, 2001, TRIALS)))
        .isCloseTo(0.5 - 2 * 0.6 * 0.05, within(0.001));
    assertThat(correlation(series, 2016, series, 2017)).isCloseTo(0.6, within(0.02));
    assertThat(StatUtils.variance(draws(series, 2017, TRIALS)))
        .isCloseTo(0.0025, withinPercentage(4));
  }

  @Test
  void ratesAreIndependentUnlessTheyShareADeviate() {
    String alone = "{'distribution':'normal','mean':0.5,'sd':0.05}";
    String shared = alone.replace("}", ",'sharedDeviate':'flow','correlation':0.7}");
    assertThat(correlation(adults(alone), 2005, smolts(alone), 2005)).isCloseTo(0, within(0.025));
    assertThat(correlation(adults(shared), 2005, smolts(shared), 2005))
        .isCloseTo(0.7, within(0.02));
  }

  @Test
  void aGoodYearStaysGoodWhenTheMeanChanges() {
    Series low = adults("{'distribution':'lognormal','mean':0.1,'cv':0.2}");
    Series high = adults("{'distribution':'lognormal','mean':0.2,'cv':0.2}");
    environment.begin(5);
    assertThat(high.in(2010)).isCloseTo(2 * low.in(2010), within(1e-12));
  }

  @Test
  void aDrawPerTrialHoldsForEveryYear() {
    Series series = adults("{'distribution':'normal','mean':0.5,'sd':0.05,'per':'trial'}");
    assertThat(draws(series, 2000, 50)).isEqualTo(draws(series, 2017, 50)).doesNotHaveDuplicates();
  }

  @Test
  void schedulesGiveEachYearItsValue() {
    Series byYear =
        adults(
            "{'byYear':{'2001':0.1,'2003-2004':0.2},'otherwise':{'during':0.5,'from':2010,'otherwise':0.9}}");
    assertThat(IntStream.of(2000, 2001, 2002, 2004, 2009, 2010).mapToDouble(byYear::in))
        .containsExactly(0.9, 0.1, 0.9, 0.2, 0.9, 0.5);
  }

  @Test
  void aScheduleThatMissesAYearIsRefused() {
    assertThatThrownBy(() -> adults("{'byYear':{'2000-2010':0.9}}"))
        .hasMessageContaining("no value for 2011-2017");
  }

  @Test
  void aTableGivesValuesByYearOrByRandomRow() {
    Scenarios.write(folder, "flow.csv", "Year,up,down\n2001,0.1,0.6\n2000,0.2,0.7\n2002,NA,0.8\n");
    Outlet byYear = outlet("'adultSurvival':{'table':'flow.csv','column':'up','otherwise':0.9}");
    assertThat(
            IntStream.of(2000, 2001, 2002, 2003)
                .mapToDouble(environment.series(byYear.adultSurvival())::in))
        .containsExactly(0.2, 0.1, 0.9, 0.9);
    Outlet byRow =
        outlet(
            "'adultSurvival':{'table':'flow.csv','column':'up','drawPer':'trial','otherwise':0.3},"
                + "'smoltSurvival':{'table':'flow.csv','column':'down','drawPer':'trial'}");
    Series up = environment.series(byRow.adultSurvival());
    assertThat(correlation(up, 2000, environment.series(byRow.smoltSurvival()), 2017))
        .isCloseTo(1, within(1e-9));
    assertThat(StatUtils.mean(draws(up, 2000, TRIALS))).isCloseTo(0.2, within(0.002));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2000,15|flow.csv, row 2, column \"up\": for stocks.Sakinaw.outlet.adultSurvival, 15 is out of range",
        "2000,high|row 2, column \"up\": \"high\" is not a number",
        "2000,0.1~2000,0.2|row 3, column \"year\": 2000 is also in row 2",
        "2000,0,1|row 2: it has 3 cells"
      })
  void aBadCellIsRefusedByRowAndColumn(String rows, String message) {
    Scenarios.write(folder, "flow.csv", "year,up\n" + rows.replace('~', '\n'));
    assertThatThrownBy(
            () ->
                environment.series(
                    outlet("'adultSurvival':{'table':'flow.csv','column':'up'}").adultSurvival()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private Outlet outlet(String keys) {
    String file =
        Scenarios.write(
            folder,
            "s.json",
            "{'formatVersion':1,'extend':'sakinaw','stocks':{'Sakinaw':{'outlet':{"
                + keys
                + "}}}}");
    return Scenarios.of(file).model().stocks().get("Sakinaw").outlet();
  }

  private Series adults(String rate) {
    return environment.series(outlet("'adultSurvival':" + rate).adultSurvival());
  }

  private Series smolts(String rate) {
    return environment.series(outlet("'smoltSurvival':" + rate).smoltSurvival());
  }

  private double correlation(Series a, int yearA, Series b, int yearB) {
    return new PearsonsCorrelation().correlation(draws(a, yearA, TRIALS), draws(b, yearB, TRIALS));
  }

  private double[] draws(Series series, int year, int trials) {
    double[] values = new double[trials];
    for (int trial = 0; trial < trials; trial++) {
      environment.begin(Streams.trialKey(1, trial));
      values[trial] = series.in(year);
    }
    return values;
  }
}
