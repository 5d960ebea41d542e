package org.redd.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.redd.fit.Forecaster.Prediction;
import org.redd.fit.data.Broods;
import org.redd.fit.data.Broods.BroodYear;
import org.redd.random.Streams;
import org.redd.table.Table;
import org.redd.table.TableReader;

/** The autocorrelated and the drifting Ricker, against dense normal theory and simulation. */
class ChangingProductivityTest {
  private static final ParameterDraw STEADY = ParameterDraw.serial(1.5, 0.002, 0.4, 0, 0);
  private static final ParameterDraw CORRELATED = ParameterDraw.serial(1.5, 0.002, 0.4, 0.6, 0);
  private static final ParameterDraw DRIFTING = ParameterDraw.serial(1.5, 0.002, 0.4, 0, 0.25);

  @Test
  void earlyStuartGivesTheEstimatesOfAnIndependentCalculation() {
    Table table = TableReader.read(Path.of("parameters/data/fraser-spawner-recruit.csv"));
    List<Curve> curves = List.of(Curve.RICKER, Curve.RICKER_AR1, Curve.RICKER_DRIFT);
    FitOptions options = FitOptions.of(curves, List.of(ErrorModel.LOGNORMAL), "spawners");
    StockFit stock =
        new Fit(table.where("stock", "Early Stuart"), options, 1)
            .execute(1, n -> {})
            .stocks()
            .get(0);
    CurveFit plain = stock.fits().get(0);
    CurveFit ar1 = stock.fits().get(1);
    CurveFit drift = stock.fits().get(2);
    ParameterDraw a = Objects.requireNonNull(ar1.mostLikely());
    ParameterDraw d = Objects.requireNonNull(drift.mostLikely());
    double lastSd = new DriftingAlpha(Curve.RICKER_DRIFT, drift.broods(), d).lastSd();
    assertThat(new double[] {a.alpha(), a.beta() * 1e6, a.rho(), a.sigma()})
        .containsExactly(new double[] {1.339, 0.708, 0.540, 0.696}, within(5e-4));
    assertThat(new double[] {d.alpha(), lastSd, d.beta() * 1e6, d.driftSd(), d.sigma()})
        .containsExactly(new double[] {0.535, 0.323, 0.835, 0.225, 0.564}, within(5e-4));
    assertThat(Curve.RICKER.yieldCurve(plain.mode()).sgen()).isCloseTo(98_668, within(1.0));

    assertThat(stock.fits()).allMatch(CurveFit::converged);
    assertThat(stock.best().curve()).isEqualTo(Curve.RICKER_AR1);
    assertThat(ar1.dic().effectiveParameters()).isCloseTo(4, within(0.3));
    assertThat(stock.deltaDic(plain)).isCloseTo(stock.deltaAicc(plain), within(1.0));
    assertThat(new double[] {drift.aicc(), stock.deltaAicc(drift), stock.deltaDic(drift)})
        .containsOnly(Double.NaN);
    assertThat(plain.signsOfChange()).anyMatch(text -> text.contains("ricker-ar1"));
    assertThat(ar1.signsOfChange()).isEmpty();
  }

  @Test
  void theGroupsOfModelsLeaveThemOut() {
    assertThat(Curve.named(List.of("all", "larkin-all"))).noneMatch(Curve::isSerial);
  }

  @ParameterizedTest
  @CsvSource({
    "RICKER_AR1,0.1",
    "RICKER_AR1,0.9",
    "RICKER_DRIFT,0",
    "RICKER_DRIFT,0.4",
    "RICKER_DRIFT,1",
    "BEVERTON_HOLT_AR1,0.8",
    "BEVERTON_HOLT_DRIFT,0.4"
  })
  void theLikelihoodIsTheMultivariateNormalOverGaps(Curve curve, double memory) {
    Broods broods = simulated(CORRELATED, 25, true, 1);
    Likelihood likelihood = new SerialLikelihood(curve, broods);
    double[] point = {memory, 1.7, 0};
    ParameterDraw draw = likelihood.best(point);
    int rows = broods.used().size();
    // Starting from the first brood is taking the differences between broods.
    RealMatrix taken = MatrixUtils.createRealIdentityMatrix(rows);
    if (curve.drifts()) {
      taken =
          taken
              .getSubMatrix(1, rows - 1, 0, rows - 1)
              .subtract(taken.getSubMatrix(0, rows - 2, 0, rows - 1));
    }
    double[] residuals = taken.operate(column(broods, b -> model(curve).residual(draw, b)));
    RealMatrix covariance = taken.multiply(covariance(broods, draw)).multiply(taken.transpose());
    double density =
        new MultivariateNormalDistribution(new double[residuals.length], covariance.getData())
            .density(residuals);
    assertThat(likelihood.logLikelihood(point)).isCloseTo(Math.log(density), within(1e-8));
  }

  /** Alpha, beta and the size of errors integrate out exactly, which leaves a sum over one grid. */
  @ParameterizedTest
  @EnumSource(names = {"RICKER_AR1", "RICKER_DRIFT"})
  void thePosteriorIsThatOfTheStatedPriors(Curve curve) {
    boolean drifts = curve == Curve.RICKER_DRIFT;
    Broods broods = simulated(drifts ? DRIFTING : CORRELATED, 26, true, 2);
    int rows = broods.used().size();
    RealMatrix design =
        MatrixUtils.createRealMatrix(
            new double[][] {column(broods, b -> 1), column(broods, b -> -b.spawners() / 1000)});
    RealVector y = MatrixUtils.createRealVector(column(broods, BroodYear::logRecruitsPerSpawner));
    double[] sums = new double[4];
    for (double at = 0.0025; at < 1; at += 0.005) {
      double angle = at * Math.PI / 2;
      ParameterDraw unit =
          drifts
              ? ParameterDraw.serial(0, 0, Math.cos(angle), 0, Math.sin(angle))
              : ParameterDraw.serial(0, 0, 1, 2 * at - 1, 0);
      LUDecomposition errors = new LUDecomposition(covariance(broods, unit));
      RealMatrix weighted = design.multiply(errors.getSolver().getInverse());
      LUDecomposition information = new LUDecomposition(weighted.multiply(design.transpose()));
      RealVector best = information.getSolver().solve(weighted.operate(y));
      double squares =
          y.dotProduct(errors.getSolver().solve(y)) - best.dotProduct(weighted.operate(y));
      double weight =
          Math.pow(squares, -(rows - 3) / 2.0)
              / Math.sqrt(errors.getDeterminant() * information.getDeterminant());
      sums[0] += weight;
      sums[1] += weight * (drifts ? angle : unit.rho());
      sums[2] += weight * best.getEntry(0);
      sums[3] += weight * squares / (rows - 5);
    }
    List<ParameterDraw> draws =
        new Estimator(model(curve), broods, Priors.NONE).sample(FitOptions.DEFAULTS, 1);
    assertMean(
        draws, d -> drifts ? Math.atan2(d.driftSd(), d.sigma()) : d.rho(), sums[1] / sums[0]);
    assertMean(draws, ParameterDraw::alpha, sums[2] / sums[0]);
    assertMean(draws, d -> d.sigma() * d.sigma() + d.driftSd() * d.driftSd(), sums[3] / sums[0]);
  }

  /** With both variances 1: gains of 2/3, and after a gap, (2/3 + 2) / (2/3 + 3) = 8/11. */
  @Test
  void theFilterAndSmootherAgreeWithWorkingByHand() {
    Broods broods = broods(List.of(brood(1, 1, 0), brood(2, 1, 3), brood(4, 1, 13)));
    double last = new SerialLikelihood(Curve.RICKER_DRIFT, broods).alpha(new double[] {0.5, 0, 0});
    assertThat(last).isCloseTo(10, within(1e-12));
    DriftingAlpha alpha =
        new DriftingAlpha(Curve.RICKER_DRIFT, broods, ParameterDraw.serial(last, 0, 1, 0, 1));
    assertThat(alpha.lastSd()).isCloseTo(Math.sqrt(8.0 / 11), within(1e-12));
    assertThat(alpha.smoothed().stream().mapToDouble(ParameterDraw::alpha).toArray())
        .containsExactly(new double[] {2, 4, 10}, within(1e-12));
    double[] middle = new double[4000];
    for (int i = 0; i < middle.length; i++) {
      middle[i] = alpha.sampled(i).get(1).alpha();
    }
    assertThat(StatUtils.variance(middle)).isCloseTo(1 / (3.0 / 2 + 1.0 / 2), withinPercentage(7));
  }

  @ParameterizedTest
  @EnumSource(names = {"RICKER_AR1", "RICKER_DRIFT"})
  void aLongSeriesGivesBackItsParameters(Curve curve) {
    ParameterDraw truth = curve == Curve.RICKER_AR1 ? CORRELATED : DRIFTING;
    ParameterDraw found = peaks(curve, simulated(truth, 4000, true, 3)).mostLikely();
    for (Parameter parameter : curve.parameters().subList(1, 4)) {
      assertThat(parameter.of(found)).isCloseTo(parameter.of(truth), withinPercentage(10));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"RICKER_AR1", "RICKER_DRIFT"})
  void alternateYearsAreOneStepApart(Curve curve) {
    Broods yearly = simulated(CORRELATED, 30, true, 4);
    Broods pinks =
        broods(
            yearly.used().stream()
                .map(b -> brood(2 * b.year() + 1, b.spawners(), b.logRecruitsPerSpawner()))
                .toList());
    ParameterDraw mode = peaks(curve, yearly).mode();
    assertThat(peaks(curve, pinks).mode()).isEqualTo(mode);
    assertThat(predict(curve, pinks, mode, 6)).isEqualTo(predict(curve, yearly, mode, 3));
  }

  @Test
  void aDriftWhoseEstimateIsZeroStillHasAPosterior() {
    Broods broods = simulated(ParameterDraw.serial(1.5, 0.002, 0.4, -0.5, 0), 30, false, 5);
    FitModel model = model(Curve.RICKER_DRIFT);
    StockPlan plan = new StockPlan(broods, List.of(model), broods, true, List.of());
    CurveFit fit = CurveFit.of(model, plan, FitOptions.DEFAULTS, 1);
    assertThat(fit.mode().driftSd()).isZero();
    assertThat(fit.mode().beta())
        .isCloseTo(peaks(Curve.RICKER, broods).mode().beta(), withinPercentage(1e-3));
    assertThat(fit.quantity("driftSd").lower()).isPositive();
    assertThat(fit.converged()).isTrue();
    assertThat(fit.warnings()).singleElement().asString().contains("no clear drift", "fits best");
    assertThat(new DriftingAlpha(Curve.RICKER_DRIFT, broods, fit.mode()).sampled(1))
        .allMatch(then -> Math.abs(then.alpha() - fit.mode().alpha()) < 1e-9);
  }

  @Test
  void aForecastForgetsTheLastResidualAndGathersDrift() {
    Broods broods = broods(List.of(brood(1, 100, 0), brood(2, 250, 2)));
    double curve = Math.log(500) + 1.5 - 1;
    Prediction plain = predict(Curve.RICKER, broods, STEADY, 2);
    Prediction correlated = predict(Curve.RICKER_AR1, broods, CORRELATED, 2);
    Prediction drifting = predict(Curve.RICKER_DRIFT, broods, DRIFTING, 2);
    assertThat(new double[] {plain.mean(), correlated.mean(), drifting.mean()})
        .containsExactly(new double[] {curve, curve + 0.36, curve}, within(1e-12));
    assertThat(new double[] {plain.sd(), correlated.sd(), drifting.sd()})
        .containsExactly(
            new double[] {0.4, 0.4 * Math.sqrt(1.36), Math.sqrt(0.16 + 2 * 0.0625)}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"20,false", "50,false", "50,true"})
  void falseAlarmsComeAtTheStatedRates(int years, boolean gappy) {
    int stocks = 3000;
    double correlated = 0;
    double runs = 0;
    for (int seed = 0; seed < stocks; seed++) {
      ResidualPatterns patterns = patterns(simulated(STEADY, years, gappy, seed));
      correlated += patterns.autocorrelation().isPresent() ? 1 : 0;
      runs += patterns.recentRun().isPresent() ? 1 : 0;
    }
    assertThat(correlated / stocks).isCloseTo(1 / 20.0, within(0.015));
    assertThat(runs / stocks).isCloseTo(1 / 40.0, within(0.0125));
  }

  @Test
  void aRecentFallIsNamed() {
    List<BroodYear> fallen = new ArrayList<>();
    for (int year = 1990; year < 2020; year++) {
      double residual = year >= 2013 ? -1 : year % 2 == 0 ? 0.5 : -0.1;
      fallen.add(brood(year, 500, 0.5 + residual));
    }
    assertThat(new ResidualPatterns(Curve.RICKER, broods(fallen), STEADY).recentRun().orElseThrow())
        .contains("last 7 broods, 2013 to 2019, all fall below", "beverton-holt-average");
  }

  private static ResidualPatterns patterns(Broods broods) {
    SimpleRegression line = new SimpleRegression();
    broods.used().forEach(brood -> line.addData(brood.spawners(), brood.logRecruitsPerSpawner()));
    return new ResidualPatterns(
        Curve.RICKER, broods, new ParameterDraw(line.getIntercept(), -line.getSlope(), 0, 1));
  }

  /** Within four standard errors, taking a quarter of the draws as effective. */
  private static void assertMean(
      List<ParameterDraw> draws, ToDoubleFunction<ParameterDraw> value, double expected) {
    double[] values = draws.stream().mapToDouble(value).toArray();
    double error = Math.sqrt(StatUtils.variance(values) * 4 / values.length);
    assertThat(StatUtils.mean(values)).isCloseTo(expected, within(4 * error));
  }

  /** Of the residuals about the mean curve, or about that of the last brood. */
  private static RealMatrix covariance(Broods broods, ParameterDraw draw) {
    double[] ago = column(broods, brood -> broods.last().year() - brood.year());
    RealMatrix matrix = MatrixUtils.createRealMatrix(ago.length, ago.length);
    double stationary = draw.sigma() * draw.sigma() / (1 - draw.rho() * draw.rho());
    for (int i = 0; i < ago.length; i++) {
      for (int j = 0; j < ago.length; j++) {
        double drift = Math.min(ago[i], ago[j]) * draw.driftSd() * draw.driftSd();
        matrix.setEntry(i, j, stationary * Math.pow(draw.rho(), Math.abs(ago[i] - ago[j])) + drift);
      }
    }
    return matrix;
  }

  private static Broods simulated(ParameterDraw truth, int years, boolean gappy, int seed) {
    List<BroodYear> used = new ArrayList<>();
    double alpha = truth.alpha();
    double residual = 0;
    for (int year = -10; year < years; year++) {
      long key = Streams.derive(Streams.derive(1, seed), year + 10);
      alpha += truth.driftSd() * Streams.normal(Streams.derive(key, 0));
      residual = truth.rho() * residual + truth.sigma() * Streams.normal(Streams.derive(key, 1));
      double spawners = 500 * Math.exp(0.6 * Streams.normal(Streams.derive(key, 2)));
      if (year >= 0 && !(gappy && (year % 7 == 3 || year % 11 < 2))) {
        used.add(brood(year, spawners, alpha - truth.beta() * spawners + residual));
      }
    }
    return broods(used);
  }

  private static Prediction predict(Curve curve, Broods broods, ParameterDraw draw, int ahead) {
    BroodYear later = brood(broods.last().year() + ahead, 500, Double.NaN);
    return new Forecaster(model(curve), broods, List.of(draw)).predict(later).get(0);
  }

  private static Estimator.Peaks peaks(Curve curve, Broods broods) {
    return new Estimator(model(curve), broods, Priors.NONE).peaks();
  }

  private static double[] column(Broods broods, ToDoubleFunction<BroodYear> value) {
    return broods.used().stream().mapToDouble(value).toArray();
  }

  private static BroodYear brood(int year, double spawners, double logRatio) {
    return new BroodYear(year, year, spawners, spawners * Math.exp(logRatio), logRatio, List.of());
  }

  private static Broods broods(List<BroodYear> used) {
    double most = used.stream().mapToDouble(BroodYear::spawners).max().orElseThrow();
    return new Broods("made", used, List.of(), most);
  }

  private static FitModel model(Curve curve) {
    return new FitModel(curve, ErrorModel.LOGNORMAL);
  }
}
