package org.redd.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.CellSummary;
import org.redd.experiment.Cells;
import org.redd.experiment.RunOptions;
import org.redd.experiment.Shard;
import org.redd.experiment.StudyResult;
import org.redd.experiment.Sweep;
import org.redd.report.DecisionBasis;
import org.redd.report.DecisionCsv;
import org.redd.report.ResultFolder;
import org.redd.report.ResultTables;
import org.redd.report.StudyAnswer;
import org.redd.report.SweepReport;
import org.redd.scenario.Scenario;
import picocli.CommandLine;

/** Takes a sweep, or a shard of one, from whatever is already done to its result. */
final class SweepJob {
  private final Scenario scenario;
  private final RunOptions options;
  private final Sweep sweep;
  private final CommandLine command;

  SweepJob(Scenario scenario, RunOptions options, CommandLine command) {
    this.scenario = scenario;
    this.options = options;
    this.command = command;
    sweep = new Sweep(scenario, options);
  }

  void run(OutputOptions output, @Nullable Shard shard, boolean resume) {
    PrintWriter out = command.getOut();
    SweepPlan plan = SweepPlan.of(scenario, options);
    Checkpoint.Header header = new Checkpoint.Header(plan, shard);
    Path named = output.named();
    Path path = named != null ? named : defaultPath(header, resume);
    if (resume && shard == null && SweepFolder.holdsResult(path, plan)) {
      out.println("This sweep is already finished: " + path.resolve("report.html"));
      return;
    }

    try (SweepFolder folder =
        new SweepFolder(path, header, resume, output.overwrites(), command.getErr())) {
      runRemaining(plan, folder);
      if (shard == null) {
        folder.finish(result -> publish(plan, folder.checkpoint().finished(), result));
      } else {
        folder.finishShard();
        out.printf(
            "Shard %s is finished, with %s of the sweep's %s cells, in %s.%n"
                + "When all are finished, give their folders to `redd merge`.%n",
            shard, header.cells().size(), plan.cells(), path);
      }
    }
  }

  /** Writes the result. Every way of running a sweep ends here, so all give the same files. */
  void publish(SweepPlan plan, List<CellSummary> cells, ResultFolder folder) {
    StudyResult result = sweep.read(sweep.assemble(plan.summary(), cells));
    ResultTables.study(folder, result);
    DecisionBasis basis = DecisionBasis.of(scenario);
    DecisionCsv.write(folder, result, basis);
    folder.write(ResultFolder.RUN_JSON, plan.runJson());
    OutputOptions.finish(
        folder,
        SweepReport.html(result, basis),
        StudyAnswer.of(result),
        plan.summary().synopsis().caveats(),
        command.getOut());
  }

  private void runRemaining(SweepPlan plan, SweepFolder folder) {
    List<Integer> cells = folder.checkpoint().remaining();
    if (cells.isEmpty()) {
      return;
    }
    Optional<Cluster> cluster = ServiceLoader.load(Cluster.class).findFirst();
    long trials = (long) cells.size() * options.trials();
    try (Progress progress = new Progress(command.getErr(), "Trials", trials)) {
      if (cluster.isPresent()) {
        cluster
            .get()
            .run(
                plan,
                cells,
                cell -> {
                  folder.save(cell);
                  progress.accept(options.trials());
                });
      } else {
        new Cells(scenario, options).run(cells, folder::save, progress);
      }
    }
  }

  /** With no --out each run takes a new folder, so --resume has to look for the one it took. */
  private Path defaultPath(Checkpoint.Header header, boolean resume) {
    Shard shard = header.shard();
    String name =
        scenario.name()
            + (shard == null ? "-sweep" : "-shard-" + shard.number() + "-of-" + shard.count());
    List<Path> used = resume ? ResultFolder.usedPaths(name) : List.of();
    Optional<Path> earlier =
        used.stream()
            .filter(path -> SweepFolder.holdsCells(path, header))
            .findFirst()
            .or(
                () ->
                    used.stream()
                        .filter(path -> SweepFolder.holdsResult(path, header.plan()))
                        .findFirst());
    if (earlier.isEmpty() && !used.isEmpty()) {
      command
          .getErr()
          .printf(
              "No folder under results/ holds this same sweep, so it starts afresh. To see what differs, add --out %s.%n",
              used.get(used.size() - 1));
    }
    return earlier.orElseGet(() -> ResultFolder.unusedPath(name));
  }
}
