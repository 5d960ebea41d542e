package org.redd.report.fit;

import static org.redd.fit.FitQuantity.single;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redd.fit.AveragedFit;
import org.redd.fit.Curve;
import org.redd.fit.CurveFit;
import org.redd.fit.DriftingAlpha;
import org.redd.fit.FitQuantity;
import org.redd.fit.FitResult;
import org.redd.fit.Parameter;
import org.redd.fit.ParameterDraw;
import org.redd.fit.StockFit;
import org.redd.fit.data.Broods;
import org.redd.report.output.ResultFolder;
import org.redd.table.CsvWriter;

/** The tables and run.json of {@code redd fit}. */
public final class FitFiles {
  /** The mode is found to about this many digits, and no draw needs more. */
  private static final int DIGITS = 6;

  private FitFiles() {}

  public static void write(ResultFolder folder, FitResult result) {
    estimates(folder.file("fit.csv"), result);
    posterior(folder.file("posterior.csv"), result);
    folder.write(ResultFolder.RUN_JSON, FitRecord.json(result));
  }

  private static void estimates(Path file, FitResult result) {
    List<String> header =
        List.of("stock", "model", "quantity", "estimate", "median", "lower", "upper");
    try (CsvWriter csv = new CsvWriter(file, header)) {
      for (StockFit stock : result.stocks()) {
        Optional<AveragedFit> average = AveragedFit.of(result.options(), stock);
        for (CurveFit fit : stock.fits()) {
          boolean chosen = average.isEmpty() && fit.model().equals(stock.best().model());
          rows(csv, stock, fit.model().toString(), quantities(stock, fit, chosen));
        }
        average.ifPresent(fit -> rows(csv, stock, fit.curve().toString(), quantities(fit)));
      }
    }
  }

  private static void rows(CsvWriter csv, StockFit stock, String model, List<FitQuantity> rows) {
    for (FitQuantity row : rows) {
      csv.text(stock.broods().stock()).text(model).text(row.name());
      Stream.of(row.estimate(), row.median(), row.lower(), row.upper())
          .forEach(value -> csv.number(value, DIGITS));
      csv.endRow();
    }
  }

  private static void posterior(Path file, FitResult result) {
    boolean lagged = result.models().stream().anyMatch(model -> !model.curve().lags().isEmpty());
    boolean serial = result.models().stream().anyMatch(model -> model.curve().isSerial());
    List<Parameter> columns =
        Stream.of(Parameter.values())
            .filter(p -> (lagged || !Parameter.LAGS.contains(p)) && (serial || !p.isSerial()))
            .toList();
    List<String> header = new ArrayList<>(List.of("stock", "model"));
    columns.forEach(parameter -> header.add(parameter.toString()));
    if (serial) {
      header.addAll(List.of("lastResidual", "lastBrood", "stepYears"));
    }
    try (CsvWriter csv = new CsvWriter(file, header)) {
      for (StockFit stock : result.stocks()) {
        for (CurveFit fit : stock.fits()) {
          for (ParameterDraw draw : fit.posterior()) {
            csv.text(stock.broods().stock()).text(fit.model().toString());
            draw(csv, columns, fit, draw);
          }
        }
        for (AveragedFit average : AveragedFit.of(result.options(), stock).stream().toList()) {
          for (AveragedFit.Draw draw : average.posterior()) {
            csv.text(stock.broods().stock()).text(average.curve().toString());
            draw(csv, columns, draw.from(), draw.values());
          }
        }
      }
    }
  }

  /** The rest of a row of posterior.csv. */
  private static void draw(
      CsvWriter csv, List<Parameter> columns, CurveFit fit, ParameterDraw draw) {
    List<Parameter> present = new ArrayList<>(fit.curve().parameters());
    present.addAll(Parameter.LAGS); // A lag that the curve lacks is 0, not blank.
    for (Parameter parameter : columns) {
      csv.number(present.contains(parameter) ? parameter.of(draw) : Double.NaN, DIGITS);
    }
    if (columns.stream().anyMatch(Parameter::isSerial)) {
      Broods.BroodYear last = fit.broods().last();
      boolean carries = fit.curve().isAutocorrelated();
      csv.number(carries ? fit.model().residual(draw, last) : Double.NaN, DIGITS);
      csv.number(fit.curve().isSerial() ? last.year() : Double.NaN, DIGITS);
      csv.number(fit.curve().isSerial() ? fit.broods().step() : Double.NaN, DIGITS);
    }
    csv.endRow();
  }

  /** An average's estimates are its members'. */
  private static List<FitQuantity> quantities(AveragedFit fit) {
    return List.of(
        single("converged", fit.members().stream().allMatch(CurveFit::converged) ? 1 : 0),
        single("capacityKnown", fit.members().stream().allMatch(CurveFit::capacityKnown) ? 1 : 0),
        single("chosen", 1));
  }

  private static List<FitQuantity> quantities(StockFit stock, CurveFit fit, boolean chosen) {
    List<FitQuantity> rows = new ArrayList<>(fit.quantities());
    ParameterDraw mostLikely = fit.mostLikely();
    for (Parameter parameter : fit.curve().parameters()) {
      rows.add(
          single(parameter + "Mle", mostLikely == null ? Double.NaN : parameter.of(mostLikely)));
    }
    if (fit.curve().drifts() && mostLikely != null) {
      rows.add(
          single("alphaMleSd", new DriftingAlpha(fit.curve(), fit.broods(), mostLikely).lastSd()));
    }
    if (fit.curve().isSerial()) {
      rows.add(single("lastBrood", fit.broods().last().year()));
      rows.add(single("stepYears", fit.broods().step()));
    }
    rows.add(single("logLikelihood", fit.logLikelihood()));
    rows.add(single("maxLogLikelihood", fit.maxLogLikelihood()));
    rows.add(single("AICc", fit.aicc()));
    rows.add(single("deltaAICc", stock.deltaAicc(fit)));
    rows.add(single("DIC", fit.dic().value()));
    rows.add(single("pD", fit.dic().effectiveParameters()));
    rows.add(single("deltaDIC", stock.deltaDic(fit)));
    rows.add(single("rowsCompared", stock.common().used().size()));
    StockFit.RatioTest test = stock.depensation().orElse(null);
    if (test != null && fit.curve() == Curve.DEPENSATORY_RICKER) {
      rows.add(single("likelihoodRatio", test.statistic()));
      rows.add(single("likelihoodRatioP", test.p()));
    }
    rows.add(single("rows", fit.rows()));
    rows.add(single("rowsLeftOut", fit.broods().leftOut().size()));
    rows.add(single("rHat", fit.worstMixing().rHat()));
    rows.add(single("effectiveSampleSize", Math.rint(fit.worstMixing().effectiveSize())));
    rows.add(single("converged", fit.converged() ? 1 : 0));
    rows.add(single("capacityKnown", fit.capacityKnown() ? 1 : 0));
    rows.add(single("chosen", chosen ? 1 : 0));
    return rows;
  }
}
