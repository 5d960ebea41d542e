package org.redd.experiment.reproduce;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.redd.experiment.MetricValues;
import org.redd.experiment.RunOptions;
import org.redd.experiment.habitat.HabitatResult;
import org.redd.experiment.habitat.HabitatSearch;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.reproduce.PublishedCase.Figure;
import org.redd.fit.Curve;
import org.redd.fit.CurveFit;
import org.redd.fit.Fit;
import org.redd.fit.FitOptions;
import org.redd.fit.FitQuantity;
import org.redd.fit.PriorSet;
import org.redd.fit.Priors;
import org.redd.fit.data.BroodColumns;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.scenario.study.Study;
import org.redd.table.Table;

/** Runs one published case, and reads its figures off the result. */
final class ReproducedCase {
  private static final String MEDIAN = "median ";

  private ReproducedCase() {}

  static Function<Figure, Estimate> run(
      PublishedPaper paper, PublishedCase asked, RunOptions options) {
    return switch (asked.kind()) {
      case FIT -> {
        CurveFit fit = fit(requireNonNull(asked.fit()), options);
        yield figure -> quantity(fit, figure.of());
      }
      case CRITICAL_CAPACITY -> {
        HabitatResult found =
            new HabitatSearch(scenario(paper, asked), options).execute(done -> {});
        yield figure -> found.cells().get(0).critical().spawners();
      }
      case METRICS, CROSSING, PEAK -> {
        Scenario scenario = scenario(paper, asked);
        Study study = scenario.study();
        List<List<MetricResult>> cells =
            IntStream.range(0, study.cells())
                .mapToObj(cell -> options.setup(scenario.cell(study, cell).model()))
                .map(setup -> MetricValues.run(setup, options).summary())
                .toList();
        yield figure -> read(asked.kind(), study, figure, cells);
      }
    };
  }

  private static Scenario scenario(PublishedPaper paper, PublishedCase asked) {
    Scenario scenario = ScenarioReader.read(requireNonNullElse(asked.scenario(), paper.scenario()));
    for (Map.Entry<String, String> setting : asked.set().entrySet()) {
      scenario = scenario.with(setting.getKey(), setting.getValue());
    }
    for (Map.Entry<String, String> axis : asked.vary().entrySet()) {
      scenario = scenario.varying(axis.getKey(), axis.getValue());
    }
    return scenario;
  }

  private static Estimate pick(List<MetricResult> metrics, Figure figure) {
    return metrics.stream()
        .filter(metric -> metric.metric().equals(figure.of()))
        .filter(metric -> figure.unit() == null || metric.unit().equals(figure.unit()))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("No metric gives " + figure.title()))
        .estimate();
  }

  private static Estimate read(
      PublishedCase.Kind kind, Study study, Figure figure, List<List<MetricResult>> results) {
    List<Estimate> cells = results.stream().map(metrics -> pick(metrics, figure)).toList();
    if (kind == PublishedCase.Kind.METRICS) {
      // Cells share their random numbers, so the ends are averaged too, as in Weighting.
      return new Estimate(
          mean(cells, Estimate::value), mean(cells, Estimate::lower), mean(cells, Estimate::upper));
    }
    List<Double> values = study.axes().get(0).labels().stream().map(Double::valueOf).toList();
    ReproducedCurve curve = new ReproducedCurve(values, cells);
    return kind == PublishedCase.Kind.PEAK
        ? curve.peak()
        : curve.crossing(requireNonNull(figure.reaches()));
  }

  private static double mean(List<Estimate> cells, ToDoubleFunction<Estimate> part) {
    return cells.stream().mapToDouble(part).average().orElseThrow();
  }

  private static CurveFit fit(PublishedCase.Fitted asked, RunOptions options) {
    FitOptions usual = FitOptions.DEFAULTS;
    FitOptions chosen =
        new FitOptions(
            Curve.named(List.of(asked.model())),
            usual.errors(),
            new BroodColumns(null, asked.spawners(), List.of(), null),
            asked.where(),
            new Priors(asked.priorCapacity(), null, null, null, null, null, null, PriorSet.DEFAULT),
            usual.chains(),
            usual.iterations(),
            usual.draws(),
            false);
    return new Fit(broods(asked), chosen, options.seed())
        .execute(options.threads(), done -> {})
        .stocks()
        .get(0)
        .best();
  }

  private static Table broods(PublishedCase.Fitted asked) {
    Table table = PublishedPapers.table(asked.table());
    if (asked.yearColumn() == null) {
      return table;
    }
    Map<Integer, Table.Row> byYear = table.byYear(table.column(asked.yearColumn()));
    byYear
        .keySet()
        .removeIf(year -> year < asked.firstYear() || asked.exceptYears().contains(year));
    return table.with(List.copyOf(byYear.values()));
  }

  /** Chains that have not converged give no interval. */
  private static Estimate quantity(CurveFit fit, String name) {
    FitQuantity quantity =
        switch (name) {
          case "logLikelihood" -> FitQuantity.single(name, fit.logLikelihood());
          case "rows" -> FitQuantity.single(name, fit.rows());
          default -> fit.quantity(name.replace(MEDIAN, ""));
        };
    double value = name.startsWith(MEDIAN) ? quantity.median() : quantity.estimate();
    return fit.converged()
        ? new Estimate(value, quantity.lower(), quantity.upper())
        : Estimate.withoutInterval(value);
  }
}
