package org.redd.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.fit.data.Broods;
import org.redd.random.Streams;
import org.redd.table.Table;
import org.redd.table.TableReader;

/** Lags, the priors of Pestal et al. 2012, normal errors and DIC. */
class LarkinTest {
  private static final Table FRASER =
      TableReader.read(Path.of("parameters/data/fraser-spawner-recruit.csv"));

  /** A beta's median has a Monte Carlo error of about 0.03 per million, and alpha's of 0.004. */
  @ParameterizedTest
  @CsvSource({
    "Early Stuart,2.50,2.15,4.65,3.25,1.73,0.72",
    "Stellako,3.12,6.29,2.60,1.75,7.02,0.57"
  })
  void theDefaultsGiveTheFraserMedians(
      String stock,
      double alpha,
      double beta,
      double beta1,
      double beta2,
      double beta3,
      double sigma) {
    CurveFit fit = females(stock, "larkin", "lognormal").best();
    double[] betas =
        fit.curve().shape().stream()
            .mapToDouble(p -> fit.quantity(p.toString()).median() * 1e6)
            .toArray();
    assertThat(betas).containsExactly(new double[] {beta, beta1, beta2, beta3}, within(0.1));
    assertThat(fit.quantity("alpha").median()).isCloseTo(alpha, within(0.02));
    assertThat(fit.quantity("sigma").median()).isCloseTo(sigma, within(0.01));
    assertThat(fit.converged()).isTrue();
  }

  @Test
  void farFromZeroTheFitIsLeastSquares() {
    CurveFit fit = fit(made(60, year -> row(year, 1)), "larkin", "lognormal", "spawners").best();
    List<Broods.BroodYear> used = fit.broods().used();
    OLSMultipleLinearRegression line = new OLSMultipleLinearRegression();
    line.newSampleData(
        used.stream().mapToDouble(b -> Math.log(b.recruits() / b.spawners())).toArray(),
        used.stream()
            .map(
                b ->
                    IntStream.rangeClosed(0, 3)
                        .mapToDouble(lag -> -spawners(b.year() - lag))
                        .toArray())
            .toArray(double[][]::new));
    for (int i = 0; i < 5; i++) {
      Parameter parameter = fit.curve().parameters().get(i);
      double expected = line.estimateRegressionParameters()[i];
      assertThat(parameter.of(Objects.requireNonNull(fit.mostLikely())))
          .isCloseTo(expected, withinPercentage(1e-3));
    }
    // With vague priors, DIC is AIC: here on the scale of recruits, with six parameters.
    double jacobian = 2 * used.stream().mapToDouble(b -> Math.log(b.recruits())).sum();
    assertThat(fit.dic().effectiveParameters()).isCloseTo(6, within(0.3));
    assertThat(fit.dic().value())
        .isCloseTo(jacobian - 2 * fit.maxLogLikelihood() + 12, within(1.0));
  }

  @Test
  void normalErrorsGiveThePosteriorOfAGrid() {
    CurveFit fit = females("Stellako", "ricker", "normal").best();
    List<Broods.BroodYear> used = fit.broods().used();
    double most = fit.broods().mostSpawnersEver();
    double unit = fit.broods().typicalRecruits();
    double mass = 0;
    double alphas = 0;
    double betas = 0;
    for (double alpha = 1; alpha < 4; alpha += 0.02) {
      // Even steps in ln(Smax / most spawners), whose prior is standard normal below ln 3.
      for (double z = Math.log(3) - 0.01; z > -3; z -= 0.02) {
        double beta = 1 / (most * Math.exp(z));
        double squares = 0;
        for (Broods.BroodYear b : used) {
          squares +=
              Math.pow(
                  (b.recruits() - b.spawners() * Math.exp(alpha - beta * b.spawners())) / unit, 2);
        }
        double weight =
            Math.exp(-z * z / 2 - alpha * alpha / 2000)
                * Math.pow(squares / 2 + 0.001, -used.size() / 2.0 - 0.001);
        mass += weight;
        alphas += weight * alpha;
        betas += weight * beta;
      }
    }
    assertThat(fit.draws().stream().mapToDouble(ParameterDraw::alpha).average().orElseThrow())
        .isCloseTo(alphas / mass, within(0.02));
    assertThat(fit.draws().stream().mapToDouble(ParameterDraw::beta).average().orElseThrow())
        .isCloseTo(betas / mass, withinPercentage(3));
  }

  @Test
  void resultsDoNotDependOnTheUnits() {
    StockFit fish = fit(made(30, year -> row(year, 1)), "larkin-13", "both", "spawners");
    StockFit millions = fit(made(30, year -> row(year, 1e-6)), "larkin-13", "both", "spawners");
    for (int i = 0; i < 2; i++) {
      CurveFit one = fish.fits().get(i);
      CurveFit other = millions.fits().get(i);
      assertThat(other.mode().beta3() / 1e6).isCloseTo(one.mode().beta3(), withinPercentage(0.01));
      assertThat(other.quantity("beta3").median() / 1e6)
          .isCloseTo(one.quantity("beta3").median(), withinPercentage(0.01));
      assertThat(other.quantity("sigma").median() * (i == 0 ? 1 : 1e6))
          .isCloseTo(one.quantity("sigma").median(), withinPercentage(0.01));
      assertThat(millions.deltaDic(other)).isCloseTo(fish.deltaDic(one), within(0.01));
    }
  }

  @Test
  void lagsAreFoundByYearAndDicSharesRows() {
    // Years run backwards; 10 is absent, and 20 has spawners only.
    Table table =
        made(30, i -> i == 21 ? "" : i == 11 ? "20,%s,\n".formatted(spawners(20)) : row(31 - i, 1));
    StockFit stock = fit(table, "ricker,larkin", "lognormal", "spawners");
    assertThat(stock.common().leftOut())
        .extracting(Broods.LeftOut::year)
        .containsExactly(1, 2, 3, 11, 12, 13, 20);
    assertThat(stock.common().used())
        .filteredOn(brood -> brood.year() == 21)
        .singleElement()
        .extracting(Broods.BroodYear::earlier)
        .isEqualTo(List.of(spawners(20), spawners(19), spawners(18)));
    CurveFit ricker = stock.fits().get(0);
    assertThat(ricker.draws())
        .isEqualTo(fit(table, "ricker", "lognormal", "spawners").best().draws());
    Table shared =
        made(30, year -> year < 4 || (year >= 10 && year <= 13) || year == 20 ? "" : row(year, 1));
    assertThat(ricker.dic()).isEqualTo(fit(shared, "ricker", "lognormal", "spawners").best().dic());
    assertThat(stock.best().curve()).isEqualTo(Curve.LARKIN);
  }

  @Test
  void aModelThatTheRowsCannotSupportIsSkipped() {
    StockFit pinks = fit(made(20, i -> row(2 * i, 1)), "larkin,larkin-2", "lognormal", "spawners");
    assertThat(pinks.fits()).extracting(CurveFit::curve).containsExactly(Curve.LARKIN_2);
    assertThat(pinks.notes()).singleElement().asString().contains("alternate years");
    Table cycle = made(20, year -> "%s,%s,%s\n".formatted(year, spawners(year % 4), 900 + year));
    assertThat(fit(cycle, "ricker,larkin", "lognormal", "spawners").notes())
        .singleElement()
        .asString()
        .contains("cannot tell its lags apart");
  }

  @Test
  void modelsThatShareTooFewRowsHaveNoDic() {
    // Pairs of neighbouring years, then alternate years: no brood has both lags.
    Table table = made(30, i -> row(i <= 16 ? 5 * (i / 2) + i % 2 : 100 + 2 * i, 1));
    StockFit stock = fit(table, "larkin-1,larkin-2", "lognormal", "spawners");
    assertThat(stock.fits()).hasSize(2).allMatch(fit -> Double.isNaN(stock.deltaDic(fit)));
    assertThat(stock.notes()).singleElement().asString().contains("There is no DIC");
  }

  /** Harrison's one large escapement puts the prior's hill far from the data's. */
  @Test
  void theModeIsOnTheHigherOfTwoHills() {
    CurveFit fit = females("Harrison", "larkin", "lognormal").best();
    assertThat(fit.mode().beta()).isCloseTo(fit.quantity("beta").median(), withinPercentage(20));
  }

  private static double spawners(int year) {
    return Math.rint(500 * Math.exp(0.5 * Streams.normal(Streams.derive(2, year))));
  }

  private static String row(int year, double unit) {
    double crowding = IntStream.rangeClosed(0, 3).mapToDouble(lag -> spawners(year - lag)).sum();
    double error = 0.2 * Streams.normal(Streams.derive(3, year));
    double recruits = spawners(year) * Math.exp(4 - crowding / 1000 + error);
    return "%s,%s,%s\n".formatted(year, spawners(year) * unit, recruits * unit);
  }

  private static Table made(int rows, IntFunction<String> row) {
    String csv =
        IntStream.rangeClosed(1, rows)
            .mapToObj(row)
            .collect(Collectors.joining("", "year,spawners,recruits\n", ""));
    return TableReader.read("made.csv", csv.getBytes(StandardCharsets.UTF_8));
  }

  private static StockFit females(String stock, String models, String errors) {
    return fit(FRASER.where("stock", stock), models, errors, "effective_females");
  }

  private static StockFit fit(Table table, String models, String errors, String spawners) {
    FitOptions options =
        FitOptions.of(Curve.named(List.of(models.split(","))), ErrorModel.named(errors), spawners);
    return new Fit(table, options, 1).execute(2, done -> {}).stocks().get(0);
  }
}
