package org.redd.report.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.redd.fit.Curve;
import org.redd.fit.CurveFit;
import org.redd.fit.FitQuantity;
import org.redd.fit.FitResult;
import org.redd.fit.Parameter;
import org.redd.fit.ParameterDraw;
import org.redd.fit.StockFit;
import org.redd.fit.mcmc.ConvergenceDiagnostics;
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
          for (FitQuantity row : quantities(stock, fit)) {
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
          for (ParameterDraw draw : fit.posterior()) {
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

  private static List<FitQuantity> quantities(StockFit stock, CurveFit fit) {
    List<FitQuantity> rows = new ArrayList<>(fit.quantities());
    ParameterDraw mostLikely = fit.mostLikely();
    for (Parameter parameter : fit.curve().parameters()) {
      rows.add(
          FitQuantity.single(
              parameter + "Mle", mostLikely == null ? Double.NaN : parameter.of(mostLikely)));
    }
    rows.add(FitQuantity.single("logLikelihood", fit.logLikelihood()));
    rows.add(FitQuantity.single("maxLogLikelihood", fit.maxLogLikelihood()));
    rows.add(FitQuantity.single("AICc", fit.aicc()));
    rows.add(FitQuantity.single("deltaAICc", stock.deltaAicc(fit)));
    rows.add(FitQuantity.single("DIC", fit.dic().value()));
    rows.add(FitQuantity.single("pD", fit.dic().effectiveParameters()));
    rows.add(FitQuantity.single("deltaDIC", stock.deltaDic(fit)));
    rows.add(FitQuantity.single("rowsCompared", stock.common().used().size()));
    stock
        .depensation()
        .filter(test -> fit.curve() == Curve.DEPENSATORY_RICKER)
        .ifPresent(
            test -> {
              rows.add(FitQuantity.single("likelihoodRatio", test.statistic()));
              rows.add(FitQuantity.single("likelihoodRatioP", test.p()));
            });
    rows.add(FitQuantity.single("rows", fit.rows()));
    rows.add(FitQuantity.single("rowsLeftOut", fit.broods().leftOut().size()));
    rows.add(
        FitQuantity.single(
            "rHat",
            fit.mixing().stream().mapToDouble(ConvergenceDiagnostics::rHat).max().orElseThrow()));
    rows.add(
        FitQuantity.single(
            "effectiveSampleSize",
            Math.rint(
                fit.mixing().stream()
                    .mapToDouble(ConvergenceDiagnostics::effectiveSize)
                    .min()
                    .orElseThrow())));
    rows.add(FitQuantity.single("converged", fit.converged() ? 1 : 0));
    rows.add(FitQuantity.single("capacityKnown", fit.capacityKnown() ? 1 : 0));
    rows.add(FitQuantity.single("chosen", fit.model().equals(stock.best().model()) ? 1 : 0));
    return rows;
  }
}
