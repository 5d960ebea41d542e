package org.redd.cli;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.Progress;
import org.redd.report.status.StatusJob;
import org.redd.report.status.StatusOptions;
import org.redd.report.status.StatusRecord;
import org.redd.status.TrendMethod;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "status",
    description = "Gives the Wild Salmon Policy rapid status of a table of spawners.")
final class StatusCommand extends JobCommand {

  @Parameters(
      paramLabel = "FILE",
      description =
          "A CSV, TSV or .xlsx table with a row for each stock and year, or the run.json of an earlier status.")
  private Path file;

  @Option(
      names = "--generation",
      paramLabel = "N",
      description = "The years in a generation. Default: 4.")
  private @Nullable Integer generation;

  @Option(
      names = "--lower",
      paramLabel = "X",
      description = "The lower benchmark in spawners, usually Sgen.")
  private @Nullable Double lower;

  @Option(
      names = "--upper",
      paramLabel = "X",
      description = "The upper benchmark in spawners, usually 0.8 Smsy.")
  private @Nullable Double upper;

  @Option(names = "--index", description = "The counts are an index, and not all the spawners.")
  private @Nullable Boolean index;

  @Option(
      names = "--smooth",
      paramLabel = "WHICH",
      description =
          "none, change or both: the trends to read from a running mean of one generation. Default: none.")
  private TrendMethod.@Nullable Smoothing smooth;

  @Option(
      names = "--change-years",
      paramLabel = "N",
      description = "The years of the percent change. Default: three generations.")
  private @Nullable Integer changeYears;

  @Option(names = "--year", paramLabel = "COL", description = "The column of years.")
  private @Nullable String year;

  @Option(names = "--spawners", paramLabel = "COL", description = "The column of spawners.")
  private @Nullable String spawners;

  @Option(
      names = "--trend",
      paramLabel = "COL",
      description = "Another column to read the two trends from, such as effective females.")
  private @Nullable String trend;

  @Option(names = "--stock", paramLabel = "COL", description = "The column of stock names.")
  private @Nullable String stock;

  @Option(
      names = "--where",
      paramLabel = "COL=VALUE",
      description = "Keeps only these rows. May be repeated, for other columns.")
  private @Nullable Map<String, String> where;

  @Mixin private TableOptions table;
  @Mixin private OutputOptions output;

  @Override
  JobOutcome job(Progress progress) {
    StatusOptions options =
        new StatusOptions(
            generation, lower, upper, index, smooth, changeYears, year, spawners, trend, stock, where);
    return StatusJob.run(StatusRecord.open(file, table.format(), options), output.request(), progress);
  }
}
