package org.redd.scaffold;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.fit.data.StockRecord;
import org.redd.report.fit.FitRecord;
import org.redd.report.output.ResultFolder;
import org.redd.scenario.stock.CurveShape;
import org.redd.table.FilesRead;
import org.redd.table.Table;
import org.redd.table.TableReader;
import org.redd.text.BadInputException;
import org.redd.text.Spelling;

/** One stock and model from the folder that {@code redd fit} wrote. */
public record SavedFit(Path posterior, String stock, String model, FitRecord fit, Table estimates) {
  public static SavedFit open(Path folder, @Nullable String stock, @Nullable String model) {
    if (!Files.isRegularFile(FilesRead.onDisk(folder.resolve("posterior.csv")))) {
      throw new BadInputException(
          "--from-fit "
              + folder
              + ": there is no posterior.csv in it. Name the folder that `redd fit` wrote.");
    }
    FitRecord fit = FitRecord.read(folder.resolve(ResultFolder.RUN_JSON));
    Table estimates = TableReader.read(folder.resolve("fit.csv"));
    List<String> stocks = distinct(estimates, "stock");
    if (stock == null && stocks.size() != 1) {
      throw new BadInputException(
          "the fit in "
              + folder
              + " has several stocks. Add --stock NAME. "
              + Spelling.hint("", stocks));
    }
    Table ofStock = estimates.where("stock", stock == null ? stocks.get(0) : stock);
    String chosen =
        model != null
            ? model
            : distinct(ofStock.where("quantity", "chosen").where("estimate", "1"), "model").get(0);
    Table ofModel = ofStock.where("model", chosen);
    return new SavedFit(
        folder.resolve("posterior.csv"),
        distinct(ofModel, "stock").get(0),
        distinct(ofModel, "model").get(0),
        fit,
        ofModel);
  }

  StockRecord record() {
    // The apostrophe is what keeps a name such as =1+1 from being a formula in a spreadsheet.
    return StockRecord.of(
        fit.data(),
        fit.options().columns(),
        fit.options().where(),
        stock.replaceFirst("^'(?=\\s*[-=+@])", ""));
  }

  /** The rows of posterior.csv that the scenario draws from. */
  Table draws() {
    return TableReader.read(posterior).where("stock", stock).where("model", model);
  }

  /** A model's name starts with that of its curve. */
  CurveShape curve() {
    return Stream.of(CurveShape.values())
        .filter(curve -> model.startsWith(curve.modelName()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s: this Redd has no curve for the model %s. Fit the table again."
                        .formatted(posterior, model)));
  }

  /** Whether a yes-or-no row of fit.csv says yes. */
  boolean says(String quantity) {
    return distinct(estimates.where("quantity", quantity), "estimate").equals(List.of("1"));
  }

  private static List<String> distinct(Table table, String heading) {
    int column = table.column(heading);
    return table.rows().stream().map(row -> row.text(column)).distinct().toList();
  }
}
