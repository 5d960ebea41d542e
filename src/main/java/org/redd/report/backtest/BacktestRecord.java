package org.redd.report.backtest;

import java.nio.file.Path;
import org.redd.experiment.Version;
import org.redd.fit.FitOptions;
import org.redd.fit.backtest.BacktestOptions;
import org.redd.fit.backtest.BacktestResult;
import org.redd.report.fit.FitRecord;
import org.redd.table.Table;
import org.redd.table.TableFormat;

/** The run.json of a backtest: that of a fit, and where its forecasts start and end. */
public record BacktestRecord(
    int formatVersion,
    String version,
    String command,
    long seed,
    FitOptions options,
    BacktestOptions backtest,
    Table data) {
  private static final String COMMAND = "backtest";

  /** The run.json of a backtest or a fit, or else a table with the default seed and options. */
  public static BacktestRecord open(Path file, TableFormat format) {
    if (FitRecord.isFrom(COMMAND, file, format)) {
      return FitRecord.read(file, COMMAND, BacktestRecord.class);
    }
    FitRecord fit = FitRecord.open(file, format);
    return of(fit.seed(), fit.options(), BacktestOptions.DEFAULTS, fit.data());
  }

  static String json(BacktestResult result) {
    return FitRecord.json(
        of(result.fit().seed(), result.fit().options(), result.options(), result.fit().table()));
  }

  private static BacktestRecord of(
      long seed, FitOptions options, BacktestOptions backtest, Table data) {
    return new BacktestRecord(
        FitRecord.FORMAT_VERSION, Version.NUMBER, COMMAND, seed, options, backtest, data);
  }
}
