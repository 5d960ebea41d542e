package org.redd.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.redd.fit.mcmc.ConvergenceDiagnostics;
import org.redd.random.Streams;
import org.redd.table.Table;
import org.redd.table.TableReader;

/** The estimates against Korman and Grout 2008, and against theory. */
class FitTest {
  private static final Table CULTUS =
      TableReader.read(Path.of("parameters/data/cultus-broods.csv"));
  private static final Table THIRTY = CULTUS.where("excluded", "no");
  private static final Curve[] RICKERS = {Curve.RICKER, Curve.DEPENSATORY_RICKER};

  /** The paper counts spawners in units of 10,000. */
  private static final double UNIT = 1e4;

  @Test
  void allBroodsGiveTable7() {
    StockFit all = fit(CULTUS, Priors.NONE, RICKERS);
    assertThat(all.broods().used()).hasSize(48);
    assertThat(all.broods().leftOut()).hasSize(31);
    assertThat(all.fits().get(0).logLikelihood()).isCloseTo(-54.616, within(5e-4));
    assertThat(all.fits().get(1).logLikelihood()).isCloseTo(-54.345, within(5e-4));
    assertThat(all.depensation().orElseThrow().p()).isCloseTo(0.46, within(0.005));
    assertThat(all.best().curve()).isEqualTo(Curve.RICKER);
  }

  @Test
  void larkinOnFewerBroodsLeavesTheOtherFitsAlone() {
    StockFit with = fit(CULTUS, Priors.NONE, Curve.RICKER, Curve.BEVERTON_HOLT, Curve.LARKIN);
    StockFit without = fit(CULTUS, Priors.NONE, Curve.RICKER, Curve.BEVERTON_HOLT);
    assertThat(with.common().used()).hasSize(28);
    assertThat(with.best().quantities()).isEqualTo(without.best().quantities());
  }

  @Test
  void thirtyBroodsGiveTable7AndDoNotSettleDelta() {
    StockFit thirty = fit(THIRTY, Priors.NONE, RICKERS);
    CurveFit ricker = thirty.fits().get(0);
    CurveFit depensatory = thirty.fits().get(1);
    assertThat(ricker.logLikelihood()).isCloseTo(-29.352, within(1e-3));
    assertThat(ricker.aicc()).isCloseTo(2 * 29.352 + 6.0 * 30 / 26, within(2e-3));
    assertPrinted(ricker.mode(), 4.108, 0.0397, 0, 0.644);
    assertThat(depensatory.logLikelihood()).isCloseTo(-27.976, within(1e-3));
    assertPrinted(depensatory.mode(), 4.643, 0.154, 0.369, 0.615);
    assertThat(thirty.depensation().orElseThrow().p()).isCloseTo(0.097, within(5e-4));
    assertThat(ricker.converged()).isTrue();
    assertThat(depensatory.converged()).isFalse();
  }

  @Test
  void thePriorOnCapacityGivesTheSimulatedPosterior() {
    Priors priors = new Priors(8.3 * UNIT, null, null, null, null, null, null, PriorSet.DEFAULT);
    CurveFit fit = fit(THIRTY, priors, Curve.DEPENSATORY_RICKER).best();
    assertPrinted(fit.mode(), 4.537, 0.123, 0.296, 0.616);
    assertThat(fit.maxLogLikelihood()).isCloseTo(-27.976, within(1e-3));
    assertThat(fit.quantity("alpha").median()).isCloseTo(4.74, within(0.02));
    assertThat(fit.quantity("beta").median() * UNIT).isCloseTo(0.136, withinPercentage(4));
    assertThat(fit.quantity("delta").median() / UNIT).isCloseTo(0.54, withinPercentage(4));
    assertThat(fit.quantity("sigma").median()).isCloseTo(0.66, withinPercentage(4));
    assertThat(fit.converged()).isTrue();
  }

  @Test
  void aPriorInTheWrongUnitsIsNoticed() {
    Priors priors = new Priors(null, null, null, 1e6, 0.05, null, null, PriorSet.DEFAULT);
    CurveFit fit = fit(THIRTY, priors, Curve.DEPENSATORY_RICKER).best();
    assertThat(fit.mode().delta()).isCloseTo(1e6, withinPercentage(1));
    Priors tenThousands = new Priors(8.3, null, null, null, null, null, null, PriorSet.DEFAULT);
    assertThat(fit(THIRTY, tenThousands, Curve.RICKER).best().warnings())
        .anyMatch(text -> text.contains("prior and the data disagree"));
  }

  /** With flat priors, the slope is Student's t on n - 3 degrees of freedom. */
  @Test
  void theRickerPosteriorIsThatOfARegression() {
    StockFit stock = fit(stock(1, s -> 2 - s / 400), Priors.NONE, Curve.RICKER);
    SimpleRegression line = new SimpleRegression();
    stock
        .broods()
        .used()
        .forEach(b -> line.addData(b.spawners(), Math.log(b.recruits() / b.spawners())));
    double error = line.getSlopeStdErr() * Math.sqrt(38.0 / 37);
    double reach = error * new TDistribution(37).inverseCumulativeProbability(0.975);
    FitQuantity beta = stock.best().quantity("beta");
    assertThat(beta.estimate()).isCloseTo(-line.getSlope(), withinPercentage(1e-4));
    assertThat(beta.lower()).isCloseTo(-line.getSlope() - reach, within(0.1 * error));
    assertThat(beta.upper()).isCloseTo(-line.getSlope() + reach, within(0.1 * error));
    assertThat(stock.best().warnings()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"RICKER", "DEPENSATORY_RICKER", "BEVERTON_HOLT"})
  void aKnownCurveIsFoundInAnyUnits(Curve curve) {
    ParameterDraw truth =
        new ParameterDraw(2, 0.004, curve == Curve.DEPENSATORY_RICKER ? 60 : 0, 0.2);
    DoubleUnaryOperator productivity = s -> Math.log(curve.recruits(truth, s) / s);
    CurveFit fish = fit(stock(1, productivity), Priors.NONE, curve).best();
    CurveFit millions = fit(stock(1e-6, productivity), Priors.NONE, curve).best();
    for (Parameter parameter : curve.parameters()) {
      FitQuantity one = fish.quantity(parameter.toString());
      FitQuantity other = millions.quantity(parameter.toString());
      double factor = parameter == Parameter.BETA ? 1e6 : parameter == Parameter.DELTA ? 1e-6 : 1;
      assertThat(parameter.of(truth)).isBetween(one.lower(), one.upper());
      assertThat(other.estimate()).isCloseTo(one.estimate() * factor, withinPercentage(1e-3));
      assertThat(other.median()).isCloseTo(one.median() * factor, withinPercentage(1e-3));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"RICKER", "DEPENSATORY_RICKER", "BEVERTON_HOLT"})
  void referencePointsAreTheHighestOnAGrid(Curve curve) {
    ParameterDraw draw =
        new ParameterDraw(1.8, 0.002, curve == Curve.DEPENSATORY_RICKER ? 90 : 0, 0.5);
    double smsy = highest(s -> curve.recruits(draw, s) - s);
    assertThat(curve.yieldCurve(draw).smsy()).isCloseTo(smsy, within(1.0));
    assertThat(curve.yieldCurve(draw).umsy())
        .isCloseTo(1 - smsy / curve.recruits(draw, smsy), within(1e-3));
    double sgen = curve.yieldCurve(draw).sgen();
    assertThat(curve.recruits(draw, sgen)).isCloseTo(smsy, within(1.0));
    assertThat(sgen).isLessThan(smsy);
    if (curve != Curve.BEVERTON_HOLT) {
      assertThat(curve.yieldCurve(draw).smax())
          .isCloseTo(highest(s -> curve.recruits(draw, s)), within(1.0));
    }
  }

  @Test
  void aStockThatDoesNotReplaceItselfHasNoYield() {
    CurveFit fit = fit(stock(1, s -> -0.7 - s / 900), Priors.NONE, Curve.RICKER).best();
    assertThat(fit.quantity("alpha").median()).isCloseTo(-0.7, within(0.15));
    assertThat(fit.quantity("Smsy").upper()).isZero();
    assertThat(fit.warnings()).anyMatch(text -> text.contains("does not replace itself"));
  }

  @ParameterizedTest
  @EnumSource(names = {"RICKER", "DEPENSATORY_RICKER", "BEVERTON_HOLT"})
  void noDensityDependenceGivesNoCapacity(Curve curve) {
    CurveFit fit = fit(stock(1, s -> 1 + s / 2000), Priors.NONE, curve).best();
    assertThat(fit.mode().beta()).isZero();
    assertThat(fit.quantity("Smsy").estimate()).isNaN();
    assertThat(fit.capacityKnown()).isFalse();
    assertThat(fit.warnings()).anyMatch(text -> text.contains("no clear density dependence"));
  }

  @Test
  void recruitsThatNeverRiseLeaveBevertonHoltUnsettled() {
    CurveFit fit =
        fit(stock(1, s -> 9 - 1.2 * Math.log(s)), Priors.NONE, Curve.BEVERTON_HOLT).best();
    assertThat(fit.mostLikely()).isNull();
    assertThat(fit.converged()).isFalse();
  }

  @Test
  void mixingSeesAutocorrelationAndChainsThatDisagree() {
    double[] draws = new double[40_000];
    for (int i = 1; i < draws.length; i++) {
      draws[i] = 0.8 * draws[i - 1] + Streams.normal(Streams.derive(1, i));
    }
    // An AR(1) series is worth n (1 - r) / (1 + r) independent draws.
    assertThat(ConvergenceDiagnostics.of(draws, 4).effectiveSize())
        .isCloseTo(40_000 / 9.0, withinPercentage(15));
    assertThat(ConvergenceDiagnostics.of(draws, 4).isGood()).isTrue();
    IntStream.range(0, 10_000).forEach(i -> draws[i] += 2);
    assertThat(ConvergenceDiagnostics.of(draws, 4).rHat()).isGreaterThan(1.1);
  }

  private static double highest(DoubleUnaryOperator height) {
    return IntStream.range(1, 5000)
        .reduce((a, b) -> height.applyAsDouble(b) > height.applyAsDouble(a) ? b : a)
        .orElseThrow();
  }

  private static void assertPrinted(
      ParameterDraw draw, double alpha, double beta, double delta, double sigma) {
    assertThat(new double[] {draw.alpha(), draw.beta() * UNIT, draw.delta() / UNIT, draw.sigma()})
        .containsExactly(new double[] {alpha, beta, delta, sigma}, within(5e-4));
  }

  /** Forty broods of 25 to 1,000 spawners about a curve of ln(R/S), with a sigma of 0.2. */
  private static Table stock(double unit, DoubleUnaryOperator productivity) {
    StringBuilder csv = new StringBuilder("year,spawners,recruits\n");
    for (int i = 1; i <= 40; i++) {
      double spawners = 25.0 * i;
      double error = 0.2 * Streams.normal(Streams.derive(1, i));
      double recruits = spawners * Math.exp(productivity.applyAsDouble(spawners) + error);
      csv.append("%s,%s,%s\n".formatted(1970 + i, spawners * unit, recruits * unit));
    }
    return TableReader.read("made.csv", csv.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static StockFit fit(Table table, Priors priors, Curve... curves) {
    FitOptions options =
        new FitOptions(
            List.of(curves),
            List.of(ErrorModel.LOGNORMAL),
            FitOptions.DEFAULTS.columns(),
            List.of(),
            priors,
            4,
            2500,
            2000,
            true);
    return new Fit(table, options, 1).execute(2, done -> {}).stocks().get(0);
  }
}
