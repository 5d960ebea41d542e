package org.redd.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.redd.fit.Curve;
import org.redd.fit.CurveFit;
import org.redd.fit.Draw;
import org.redd.fit.FitResult;
import org.redd.fit.Mixing;
import org.redd.fit.Parameter;
import org.redd.fit.Quantity;
import org.redd.fit.StockFit;
import org.redd.table.CsvWriter;

/** The CSV files of {@code redd fit}. */
public final class FitTables {
  /** The mode is found to about this many digits, and no draw needs more. */
  private static final int DIGITS = 6;

  private FitTables() {}

  public static void fit(Path file, FitResult result) {
    List<String> header =
        List.of("stock", "model", "quantity", "estimate", "median", "lower", "upper");
    try (CsvWriter csv = new CsvWriter(file, header)) {
      for (StockFit stock : result.stocks()) {
        for (CurveFit fit : stock.fits()) {
          for (Quantity row : quantities(stock, fit)) {
            csv.text(stock.broods().stock()).text(fit.model().toString()).text(row.name());
            Stream.of(row.estimate(), row.median(), row.lower(), row.upper())
                .forEach(value -> csv.number(value, DIGITS));
            csv.endRow();
          }
        }
      }
    }
  }

  public static void posterior(Path file, FitResult result) {
    boolean lagged =
        result.stocks().stream()
            .flatMap(stock -> stock.fits().stream())
            .anyMatch(fit -> !fit.curve().lags().isEmpty());
    List<Parameter> columns =
        Stream.of(Parameter.values()).filter(p -> lagged || !Parameter.LAGS.contains(p)).toList();
    List<String> header =
        Stream.concat(Stream.of("stock", "model"), columns.stream().map(Parameter::toString))
            .toList();
    try (CsvWriter csv = new CsvWriter(file, header)) {
      for (StockFit stock : result.stocks()) {
        for (CurveFit fit : stock.fits()) {
          List<Parameter> present = new ArrayList<>(fit.curve().parameters());
          present.addAll(Parameter.LAGS); // A lag that the curve lacks is 0, not blank.
          for (Draw draw : fit.posterior()) {
            csv.text(stock.broods().stock()).text(fit.model().toString());
            for (Parameter parameter : columns) {
              csv.number(present.contains(parameter) ? parameter.of(draw) : Double.NaN, DIGITS);
            }
            csv.endRow();
          }
        }
      }
    }
  }

  private static List<Quantity> quantities(StockFit stock, CurveFit fit) {
    List<Quantity> rows = new ArrayList<>(fit.quantities());
    Draw mostLikely = fit.mostLikely();
    for (Parameter parameter : fit.curve().parameters()) {
      rows.add(
          Quantity.single(
              parameter + "Mle", mostLikely == null ? Double.NaN : parameter.of(mostLikely)));
    }
    rows.add(Quantity.single("logLikelihood", fit.logLikelihood()));
    rows.add(Quantity.single("maxLogLikelihood", fit.maxLogLikelihood()));
    rows.add(Quantity.single("AICc", fit.aicc()));
    rows.add(Quantity.single("deltaAICc", stock.deltaAicc(fit)));
    rows.add(Quantity.single("DIC", fit.dic().value()));
    rows.add(Quantity.single("pD", fit.dic().effectiveParameters()));
    rows.add(Quantity.single("deltaDIC", stock.deltaDic(fit)));
    rows.add(Quantity.single("rowsCompared", stock.common().used().size()));
    stock
        .depensation()
        .filter(test -> fit.curve() == Curve.DEPENSATORY_RICKER)
        .ifPresent(
            test -> {
              rows.add(Quantity.single("likelihoodRatio", test.statistic()));
              rows.add(Quantity.single("likelihoodRatioP", test.p()));
            });
    rows.add(Quantity.single("rows", fit.rows()));
    rows.add(Quantity.single("rowsLeftOut", fit.broods().leftOut().size()));
    rows.add(
        Quantity.single(
            "rHat", fit.mixing().stream().mapToDouble(Mixing::rHat).max().orElseThrow()));
    rows.add(
        Quantity.single(
            "effectiveSampleSize",
            Math.rint(
                fit.mixing().stream().mapToDouble(Mixing::effectiveSize).min().orElseThrow())));
    rows.add(Quantity.single("converged", fit.converged() ? 1 : 0));
    rows.add(Quantity.single("capacityKnown", fit.capacityKnown() ? 1 : 0));
    rows.add(Quantity.single("chosen", fit.model().equals(stock.best().model()) ? 1 : 0));
    return rows;
  }
}
