package org.redd.report.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.redd.experiment.Version;
import org.redd.fit.CurveFit;
import org.redd.fit.Dic;
import org.redd.fit.DriftingAlpha;
import org.redd.fit.ErrorModel;
import org.redd.fit.FitOptions;
import org.redd.fit.FitQuantity;
import org.redd.fit.FitResult;
import org.redd.fit.Parameter;
import org.redd.fit.ParameterDraw;
import org.redd.fit.StockFit;
import org.redd.fit.data.Broods;
import org.redd.fit.mcmc.ConvergenceDiagnostics;
import org.redd.report.Figures;
import org.redd.report.Page;

/** The report.html of {@code redd fit}. */
public final class FitReport {
  private static final int CURVE_POINTS = 60;

  /** Enough draws for a histogram, and few enough that a page of many stocks stays small. */
  private static final int DRAWS_SHOWN = 1000;

  private static final MathContext SHOWN_DIGITS = new MathContext(5);

  private FitReport() {}

  /** What {@code fit.mustache} reads. */
  record View(
      String file,
      List<String> reading,
      List<String> unfitted,
      FitOptions options,
      String version,
      String seed) {}

  /** What {@code fit.js} reads. */
  record Data(String spawners, String recruits, List<String> models, List<StockPanel> stocks) {}

  /** The rows left out are those that any of its models lacks; the rest are compared. */
  record StockPanel(
      String name,
      List<Observed> broods,
      int compared,
      List<Broods.LeftOut> leftOut,
      List<String> answer,
      List<String> warnings,
      int best,
      List<ModelPanel> models) {}

  record Observed(int year, double spawners, double recruits) {}

  /** One model. Its residuals are at the mode, and NaN for a brood that lacks one of its lags. */
  record ModelPanel(
      String title,
      boolean lagged,
      boolean normal,
      int rows,
      Dic dic,
      double deltaDic,
      double maxLogLikelihood,
      double aicc,
      double deltaAicc,
      boolean converged,
      List<FitQuantity> quantities,
      List<Sampled> parameters,
      List<Point> curve,
      List<Double> residuals,
      List<Drifted> drift) {}

  /** A drifting alpha at one brood, and the alpha that would put the mode's curve through it. */
  record Drifted(int year, double observed, FitQuantity alpha) {}

  record Sampled(String name, String prior, ConvergenceDiagnostics mixing, List<Double> draws) {}

  record Point(double spawners, FitQuantity recruits) {}

  /** The whole page, which needs no other file and no network. */
  public static String html(FitResult result) {
    FitOptions options = result.options();
    String file = result.table().name().replaceFirst(".*[/\\\\]", "");
    List<String> reading = FitAnswer.reading(result);
    String seed = Long.toString(result.seed());
    View view = new View(file, reading, result.unfitted(), options, Version.NUMBER, seed);
    Data data =
        new Data(
            Objects.requireNonNull(options.columns().spawners()),
            String.join(" + ", options.columns().recruits()),
            options.fitted().stream().map(model -> Figures.capitalised(model.title())).toList(),
            result.stocks().stream().map(stock -> stock(stock, options)).toList());
    return new Page("fit/fit", "Fit of " + file, view, data, List.of("charts.js")).html();
  }

  private static StockPanel stock(StockFit stock, FitOptions options) {
    return new StockPanel(
        stock.broods().stock(),
        stock.broods().used().stream()
            .map(b -> new Observed(b.year(), b.spawners(), b.recruits()))
            .toList(),
        stock.common().used().size(),
        stock.common().leftOut(),
        FitAnswer.of(stock),
        FitAnswer.warnings(stock),
        stock.fits().stream().map(CurveFit::model).toList().indexOf(stock.best().model()),
        stock.fits().stream().map(fit -> model(stock, fit, options)).toList());
  }

  private static ModelPanel model(StockFit stock, CurveFit fit, FitOptions options) {
    Broods broods = stock.broods();
    double average =
        broods.used().stream().mapToDouble(Broods.BroodYear::spawners).average().orElseThrow();
    List<ParameterDraw> shown = CurveFit.thinned(fit.draws(), DRAWS_SHOWN);
    List<Sampled> sampled = new ArrayList<>();
    for (Parameter p : fit.curve().parameters()) {
      List<Double> draws = shown.stream().map(draw -> rounded(p.of(draw))).toList();
      String prior = options.priors().describe(p, fit.model(), broods);
      sampled.add(new Sampled(p.toString(), prior, fit.mixing().get(sampled.size()), draws));
    }
    List<Point> curve = new ArrayList<>();
    for (int i = 0; i <= CURVE_POINTS; i++) {
      // Squaring puts more points at few spawners, where the curves bend most.
      double spawners = broods.mostSpawners() * Math.pow((double) i / CURVE_POINTS, 2);
      ToDoubleFunction<ParameterDraw> recruits = d -> fit.curve().recruits(d, spawners, average);
      curve.add(new Point(spawners, FitQuantity.of("recruits", fit.mode(), fit.draws(), recruits)));
    }
    List<Drifted> drift = fit.curve().drifts() ? drift(fit, shown) : List.of();
    List<Double> residuals =
        drift.isEmpty()
            ? broods.used().stream().map(brood -> fit.model().residual(fit.mode(), brood)).toList()
            : drift.stream().map(brood -> brood.observed() - brood.alpha().estimate()).toList();
    return new ModelPanel(
        Figures.capitalised(fit.model().title()),
        !fit.curve().lags().isEmpty(),
        fit.model().errors() == ErrorModel.NORMAL,
        fit.rows(),
        fit.dic(),
        stock.deltaDic(fit),
        fit.maxLogLikelihood(),
        fit.aicc(),
        stock.deltaAicc(fit),
        fit.converged(),
        fit.quantities(),
        sampled,
        curve,
        residuals,
        drift);
  }

  private static List<Drifted> drift(CurveFit fit, List<ParameterDraw> draws) {
    DriftingAlpha atMode = new DriftingAlpha(fit.curve(), fit.broods(), fit.mode());
    List<ParameterDraw> smoothed = atMode.smoothed();
    List<List<ParameterDraw>> courses =
        IntStream.range(0, draws.size())
            .mapToObj(i -> new DriftingAlpha(fit.curve(), fit.broods(), draws.get(i)).sampled(i))
            .toList();
    List<Drifted> drift = new ArrayList<>();
    for (Broods.BroodYear brood : fit.broods().used()) {
      int row = drift.size();
      List<ParameterDraw> then = courses.stream().map(course -> course.get(row)).toList();
      FitQuantity alpha = FitQuantity.of("alpha", smoothed.get(row), then, ParameterDraw::alpha);
      drift.add(new Drifted(brood.year(), atMode.observed(brood), alpha));
    }
    return drift;
  }

  /** Drops the digits that no chart can show, which are most of a page of many stocks. */
  private static double rounded(double value) {
    return new BigDecimal(value, SHOWN_DIGITS).doubleValue();
  }
}
