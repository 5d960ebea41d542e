package org.redd.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.Progress;
import org.redd.report.status.StatusJob;
import org.redd.report.status.StatusOptions;
import org.redd.report.status.StatusRecord;
import org.redd.scenario.read.Assignment;
import org.redd.status.TrendMethod;
import org.redd.text.BadInputException;
import org.redd.text.WholeNumbers;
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
  private @Nullable String generation;

  @Option(
      names = "--lower",
      paramLabel = "X",
      description = "The lower benchmark in spawners, usually Sgen.")
  private @Nullable String lower;

  @Option(
      names = "--upper",
      paramLabel = "X",
      description = "The upper benchmark in spawners, usually 0.8 Smsy.")
  private @Nullable String upper;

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
  private @Nullable String changeYears;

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
  private List<String> where = new ArrayList<>();

  @Mixin private TableOptions table;
  @Mixin private OutputOptions output;

  @Override
  JobOutcome job(Progress progress) {
    StatusOptions options =
        new StatusOptions(
            generation == null ? null : WholeNumbers.count("--generation", generation),
            fish("--lower", lower),
            fish("--upper", upper),
            index,
            smooth,
            changeYears == null ? null : WholeNumbers.count("--change-years", changeYears),
            year,
            spawners,
            trend,
            stock,
            where.isEmpty() ? null : filters());
    return StatusJob.run(
        StatusRecord.open(file, table.format(), options), output.request(), progress);
  }

  private Map<String, String> filters() {
    Map<String, String> filters = new LinkedHashMap<>();
    Assignment.parse("--where", where)
        .forEach(filter -> filters.put(filter.name(), filter.value()));
    return filters;
  }

  private static @Nullable Double fish(String flag, @Nullable String text) {
    try {
      return text == null ? null : new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      throw new BadInputException(
          "%s %s: write a number of spawners, such as 4700.".formatted(flag, text), e);
    }
  }
}
