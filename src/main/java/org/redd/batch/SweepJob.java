package org.redd.batch;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.redd.cli.OutputOptions;
import org.redd.cli.Progress;
import org.redd.experiment.RunOptions;
import org.redd.experiment.sweep.CellSummary;
import org.redd.experiment.sweep.Shard;
import org.redd.experiment.sweep.StudyResult;
import org.redd.experiment.sweep.Sweep;
import org.redd.experiment.sweep.SweepCells;
import org.redd.report.output.DefaultFolders;
import org.redd.report.output.ResultFolder;
import org.redd.report.sweep.DecisionBasis;
import org.redd.report.sweep.DecisionCsv;
import org.redd.report.sweep.StudyAnswer;
import org.redd.report.sweep.SweepReport;
import org.redd.report.sweep.SweepTables;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.study.StudyReading;
import org.redd.text.Numbers;
import picocli.CommandLine;

/** Takes a sweep, or a shard of one, from whatever is already done to its result. */
public final class SweepJob {
  private static final int MANY_CELLS = 1000;

  private final Scenario scenario;
  private final RunOptions options;
  private final Sweep sweep;
  private final CommandLine command;

  public SweepJob(Scenario scenario, RunOptions options, CommandLine command) {
    this.scenario = scenario;
    this.options = options;
    this.command = command;
    sweep = checked(scenario, options, command.getErr());
  }

  /** Checks every cell, and says so if there are enough of them to keep the user waiting. */
  public static Sweep checked(Scenario scenario, RunOptions options, PrintWriter err) {
    int cells = scenario.study().cells();
    if (cells < MANY_CELLS) {
      return new Sweep(scenario, options);
    }
    err.printf("Checking %s cells before the first is run.%n", Numbers.readable(cells));
    err.flush();
    try (Progress progress = new Progress(err, "Checked", cells)) {
      return new Sweep(scenario, options, progress);
    }
  }

  /** The tables that it has beyond sweep.csv. */
  public List<String> extraFiles() {
    StudyReading reading = scenario.study().reading();
    List<String> files = new ArrayList<>();
    if (!reading.beliefs().isEmpty()) {
      files.add("weighted.csv");
    }
    if (reading.strategies() != null) {
      files.addAll(List.of("prescriptions.csv", "decisions.csv"));
    }
    return files;
  }

  public void run(OutputOptions output, @Nullable Shard shard, boolean resume) {
    PrintWriter out = command.getOut();
    SweepPlan plan = SweepPlan.of(scenario, options);
    Checkpoint.Header header = new Checkpoint.Header(plan, shard, Build.ID);
    String name =
        scenario.name()
            + (shard == null ? "-sweep" : "-shard-" + shard.number() + "-of-" + shard.count());
    Optional<Path> given =
        Optional.ofNullable(output.named())
            .or(() -> resume ? earlier(name, header) : Optional.empty());
    boolean created = given.filter(Files::exists).isEmpty();
    Path path = given.orElseGet(() -> DefaultFolders.claim(name));
    if (resume && shard == null && SweepFolder.holdsResult(path, plan)) {
      out.println("This sweep is already finished: " + path.resolve("report.html"));
      return;
    }

    try (SweepFolder folder =
        new SweepFolder(
            output.destination(path, extraFiles()), created, header, resume, command.getErr())) {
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
  public void publish(SweepPlan plan, List<CellSummary> cells, ResultFolder folder) {
    StudyResult result = sweep.read(sweep.assemble(plan.summary(), cells));
    SweepTables.study(folder, result);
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
        new SweepCells(scenario, options).run(cells, folder::save, progress);
      }
    }
  }

  /** With no --out each run takes a new folder, so --resume has to look for the one it took. */
  private Optional<Path> earlier(String name, Checkpoint.Header header) {
    List<Path> used = DefaultFolders.used(name);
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
    return earlier;
  }
}
