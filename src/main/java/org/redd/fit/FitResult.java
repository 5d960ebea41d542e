package org.redd.fit;

import java.util.List;
import org.redd.table.Table;

/**
 * What {@code redd fit} found.
 *
 * @param table the whole file, before --where
 * @param options with the columns that were found filled in
 * @param unselected the number of rows that --where set aside
 * @param notes how the file was read, and what was passed over
 * @param unfitted a sentence for each stock that has too little data
 */
public record FitResult(
    Table table,
    FitOptions options,
    long seed,
    int unselected,
    List<String> notes,
    List<StockFit> stocks,
    List<String> unfitted) {
  /** Those fitted to any stock. */
  public List<FitModel> models() {
    return stocks.stream().flatMap(s -> s.fits().stream()).map(CurveFit::model).distinct().toList();
  }
}
