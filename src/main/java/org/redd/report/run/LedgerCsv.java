package org.redd.report.run;

import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;
import org.redd.population.Ledger;
import org.redd.population.Stage;
import org.redd.report.ResultTables;
import org.redd.scenario.stock.StockType;
import org.redd.simulation.Simulation;
import org.redd.table.CsvWriter;

/** Writes ledger.csv by repeating the trials one at a time, so that no ledger is ever held. */
final class LedgerCsv {
  private static final String HEADER =
      "trial,unit,year,stage,stock_type,opening,added,died,caught,removed,moved_on,closing,died_after_release";

  /** Enough that fractional fish still balance when read back. */
  private static final int DIGITS = 15;

  private LedgerCsv() {}

  static void write(Path file, Simulation simulation, int trials, LongConsumer progress) {
    try (CsvWriter csv = ResultTables.open(file, List.of(), HEADER)) {
      for (int trial = 1; trial <= trials; trial++) {
        int number = trial;
        simulation.run(
            trial,
            (state, year) ->
                state
                    .populations()
                    .forEach(
                        (stock, population) ->
                            page(csv, number, stock, year, population.ledger())));
        progress.accept(1);
      }
    }
  }

  /** A row that would be all zeros is left out. */
  private static void page(CsvWriter csv, int trial, String stock, int year, Ledger ledger) {
    for (Stage stage : Stage.ALL) {
      for (StockType type : StockType.values()) {
        if (ledger.total(stage, Ledger.Column.OPENING, type)
                + ledger.total(stage, Ledger.Column.ADDED, type)
            > 0) {
          csv.whole(trial).text(stock).whole(year).text(stage.toString()).text(type.toString());
          for (Ledger.Column column : Ledger.Column.values()) {
            csv.number(ledger.total(stage, column, type), DIGITS);
          }
          csv.endRow();
        }
      }
    }
  }
}
