package org.redd.report;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.redd.experiment.Version;
import org.redd.fit.Broods;
import org.redd.fit.CurveFit;
import org.redd.fit.Draw;
import org.redd.fit.FitOptions;
import org.redd.fit.FitResult;
import org.redd.fit.Mixing;
import org.redd.fit.Parameter;
import org.redd.fit.Quantity;
import org.redd.fit.StockFit;

/** The report.html of {@code redd fit}. */
public final class FitReport {
  private static final int CURVE_POINTS = 60;

  /** Enough draws for a histogram, and few enough that a page of many stocks stays small. */
  private static final int DRAWS_SHOWN = 1000;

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
  record Data(String spawners, String recruits, List<Stock> stocks) {}

  record Stock(
      Broods broods, List<String> answer, List<String> warnings, int best, List<Model> models) {}

  /** One curve. Its residuals are ln(observed / fitted) at the mode, in the order of the broods. */
  record Model(
      String title,
      double maxLogLikelihood,
      double aicc,
      double deltaAicc,
      boolean converged,
      List<Quantity> quantities,
      List<Sampled> parameters,
      List<Point> curve,
      List<Double> residuals) {}

  record Sampled(String name, String prior, Mixing mixing, List<Double> draws) {}

  record Point(double spawners, Quantity recruits) {}

  /** The whole page, which needs no other file and no network. */
  public static String html(FitResult result) {
    FitOptions options = result.options();
    String file = result.table().name().replaceFirst(".*[/\\\\]", "");
    View view =
        new View(
            file,
            FitAnswer.reading(result),
            result.unfitted(),
            options,
            Version.NUMBER,
            Long.toString(result.seed()));
    Data data =
        new Data(
            Objects.requireNonNull(options.columns().spawners()),
            String.join(" + ", options.columns().recruits()),
            result.stocks().stream().map(stock -> stock(stock, options)).toList());
    return new Page("fit", "Fit of " + file, view, data, List.of("fit-charts.js")).html();
  }

  private static Stock stock(StockFit stock, FitOptions options) {
    return new Stock(
        stock.broods(),
        FitAnswer.of(stock),
        FitAnswer.warnings(stock),
        options.models().indexOf(stock.best().curve()),
        stock.fits().stream().map(fit -> model(stock, fit, options)).toList());
  }

  private static Model model(StockFit stock, CurveFit fit, FitOptions options) {
    Broods broods = stock.broods();
    List<Parameter> parameters = fit.curve().parameters();
    List<Draw> shown =
        IntStream.range(0, DRAWS_SHOWN)
            .mapToObj(i -> fit.draws().get(i * fit.draws().size() / DRAWS_SHOWN))
            .toList();
    return new Model(
        Figures.capitalised(fit.curve().title()),
        fit.maxLogLikelihood(),
        fit.aicc(),
        stock.deltaAicc(fit),
        fit.converged(),
        fit.quantities(),
        parameters.stream()
            .map(
                p ->
                    new Sampled(
                        p.toString(),
                        options.priors().describe(p, fit.curve(), broods),
                        fit.mixing().get(parameters.indexOf(p)),
                        shown.stream().map(p::of).toList()))
            .toList(),
        // Squaring puts more points at few spawners, where the curves bend most.
        IntStream.rangeClosed(0, CURVE_POINTS)
            .mapToObj(
                i -> point(fit, broods.mostSpawners() * Math.pow((double) i / CURVE_POINTS, 2)))
            .toList(),
        broods.used().stream()
            .map(
                brood ->
                    Math.log(brood.recruits() / fit.curve().recruits(fit.mode(), brood.spawners())))
            .toList());
  }

  private static Point point(CurveFit fit, double spawners) {
    return new Point(
        spawners,
        Quantity.of(
            "recruits", fit.mode(), fit.draws(), draw -> fit.curve().recruits(draw, spawners)));
  }
}
