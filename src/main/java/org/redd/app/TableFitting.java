package org.redd.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.fit.Curve;
import org.redd.fit.Fit;
import org.redd.report.fit.FitJob;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.OutputRequest;
import org.redd.report.output.Progress;
import org.redd.scaffold.BacktestCaveat;
import org.redd.scaffold.NewScenario;
import org.redd.scaffold.SavedFit;
import org.redd.scaffold.StockFacts;
import org.redd.table.FilesRead;
import org.redd.text.BadInputException;

/** From a brood table to a scenario, as {@code redd fit} and {@code redd new --from-fit} go. */
final class TableFitting implements Endpoints {
  private static final int THREADS = Runtime.getRuntime().availableProcessors();

  /** The recommended model is first. */
  record Offered(int mostMegabytes, List<Model> models) {}

  record Model(Curve word, String title) {}

  /**
   * @param table the choices that were fitted
   * @param fit the id of their job
   */
  record Wanted(TableChoices table, String fit, String name, StockFacts facts) {}

  /** A scenario that was written, or else a question. */
  record Written(
      @Nullable FormAdvice question, String file, List<String> caveats, List<String> commands) {}

  private final JobRunner jobs;

  TableFitting(JobRunner jobs) {
    this.jobs = jobs;
  }

  @Override
  public void addTo(Routes routes) {
    routes.get("table/offered", request -> Routes.reply(request, offered()));
    routes.call("table/read", TableChoices.class, TablePreview::of);
    routes.call("table/fit", TableChoices.class, this::start);
    routes.call("table/scenario", Wanted.class, TableFitting::write);
  }

  private static Offered offered() {
    return new Offered(
        TableUploads.MOST_MEGABYTES,
        Stream.concat(Stream.of(Curve.RECOMMENDED), Stream.of(Curve.values()))
            .distinct()
            .filter(curve -> curve.lags().isEmpty() || curve == Curve.LARKIN)
            .map(curve -> new Model(curve, curve.title()))
            .toList());
  }

  private JobStatus start(TableChoices choices) {
    Fit fit = choices.fit(choices.open());
    String stock = TablePreview.record(fit).broods().stock();
    return jobs.start(
        new Job(
            "fit",
            "The %s curve for %s".formatted(choices.model().title(), stock),
            choices.command(),
            (output, progress) -> run(fit, stock, output, progress)));
  }

  /** The backtest is first, so that stopping it leaves no result behind. */
  private static JobOutcome run(Fit fit, String stock, OutputRequest output, Progress progress) {
    String backtest =
        BacktestCaveat.of(
            fit,
            fit.options().models().get(0).toString(),
            stock,
            test -> progress.of("Backtest", test.size(), done -> test.execute(THREADS, done)));
    JobOutcome fitted = FitJob.run(fit, THREADS, output, progress);
    // How the table was read comes before the first blank line, and the user has confirmed it.
    List<String> found =
        fitted.answer().stream()
            .dropWhile(line -> !line.isEmpty())
            .filter(line -> !line.isEmpty())
            .toList();
    List<String> notes = Stream.concat(found.stream().skip(1), Stream.of(backtest)).toList();
    return new JobOutcome(found.subList(0, 1), notes, fitted.closing());
  }

  private static Written write(Wanted wanted) {
    String name = wanted.name().strip().replaceFirst("(?i)\\.json$", "");
    if (!AppFolder.isPortable(name)) {
      return asking("Give a short name that can be a file's, such as my-river.", "name");
    }
    String file = name + ".json";
    if (Files.exists(FilesRead.onDisk(Path.of(file)))) {
      return asking("The folder already has " + file + ". Choose another name.", "name");
    }
    String fit = "results/" + wanted.fit();
    try {
      List<String> caveats =
          NewScenario.named(file)
              .writeFrom(SavedFit.open(Path.of(fit), null, null), wanted.facts());
      return new Written(
          null,
          file,
          caveats.stream().map(FormAdvice::inWords).toList(),
          List.of(
              wanted.table().command().with("--out", fit).text(),
              command(name, fit, wanted.facts()).text()));
    } catch (BadInputException e) {
      return new Written(Failure.of(e).advice(), "", List.of(), List.of());
    }
  }

  private static Written asking(String question, String field) {
    return new Written(new FormAdvice(question, List.of(field)), "", List.of(), List.of());
  }

  private static RepeatCommand command(String name, String fit, StockFacts facts) {
    return RepeatCommand.of("new", name)
        .with("--from-fit", fit)
        .with("--ages", facts.ages().isEmpty() ? null : String.join(",", facts.ages()))
        .with("--fish-per-unit", facts.fishPerUnit())
        .with("--marine-survival", facts.marineSurvival())
        .with("--spawner-share", facts.spawnerShare());
  }
}
