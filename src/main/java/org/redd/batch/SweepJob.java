package org.redd.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.sweep.CellSummary;
import org.redd.experiment.sweep.Shard;
import org.redd.experiment.sweep.StudyResult;
import org.redd.experiment.sweep.Sweep;
import org.redd.experiment.sweep.SweepCells;
import org.redd.report.JobRequest;
import org.redd.report.output.DefaultFolders;
import org.redd.report.output.Destination;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.OtherVersions;
import org.redd.report.output.OutputRequest;
import org.redd.report.output.Progress;
import org.redd.report.output.ResultFolder;
import org.redd.report.output.ResultKind;
import org.redd.report.sweep.DecisionBasis;
import org.redd.report.sweep.StudyAnswer;
import org.redd.report.sweep.SweepReport;
import org.redd.report.sweep.SweepTables;
import org.redd.scenario.study.StudyReading;

/** Takes a sweep, or a shard of one, from whatever is already done to its result. */
public final class SweepJob {
  private final JobRequest request;
  private final Progress progress;
  private final Sweep sweep;

  private SweepJob(JobRequest request, Progress progress) {
    this.request = request;
    this.progress = progress;
    sweep = request.checkedSweep(progress);
  }

  /**
   * Runs the cells that are still to do.
   *
   * @param shard null for the whole sweep
   * @param resume whether to keep the cells that this same sweep has finished
   */
  public static JobOutcome run(
      JobRequest request, @Nullable Shard shard, boolean resume, Progress progress) {
    return new SweepJob(request, progress).run(shard, resume);
  }

  /** Joins the shards in these folders into the sweep's result. */
  public static JobOutcome merge(List<Path> folders, OutputRequest output, Progress progress) {
    ShardSet shards = new ShardSet(folders);
    SweepPlan.Opened opened = SweepPlan.open(shards.plan().runJson());
    SweepJob job =
        new SweepJob(new JobRequest(opened.scenario(), opened.options(), output), progress);
    String name = opened.scenario().name() + "-sweep";
    try (ResultFolder folder =
        output.sparingOtherKinds().open(ResultKind.SWEEP, name, job.extraFiles(), progress)) {
      shards.caution().ifPresent(note -> progress.note("Note: " + note));
      return job.publish(shards.plan(), shards.cells(), folder);
    }
  }

  private JobOutcome run(@Nullable Shard shard, boolean resume) {
    OtherVersions.note(progress);
    SweepPlan plan = SweepPlan.of(request);
    Checkpoint.Header header = new Checkpoint.Header(plan, shard, Build.ID);
    String name =
        request.scenario().name()
            + (shard == null ? "-sweep" : "-shard-" + shard.number() + "-of-" + shard.count());
    Optional<Path> given =
        Optional.ofNullable(request.output().folder())
            .or(() -> resume ? earlier(name, header) : Optional.empty());
    boolean created = given.filter(Files::exists).isEmpty();
    Path path = given.orElseGet(() -> DefaultFolders.claim(name));
    if (resume && shard == null && SweepFolder.holdsResult(path, plan)) {
      return JobOutcome.saying(
          "This sweep is already finished: " + path.resolve(ResultFolder.REPORT));
    }
    Destination destination = request.output().destination(path, ResultKind.SWEEP, extraFiles());
    try (SweepFolder folder =
        new SweepFolder(destination, created, header, resume, progress::note)) {
      List<Integer> cells = folder.checkpoint().remaining();
      if (!cells.isEmpty()) {
        long trials = (long) cells.size() * request.options().trials();
        progress.during("Trials", trials, done -> runCells(plan, cells, folder, done));
      }
      if (shard == null) {
        return folder.finish(result -> publish(plan, folder.checkpoint().finished(), result));
      }
      folder.finishShard();
      return JobOutcome.saying(
          "Shard %s is finished, with %s of the sweep's %s cells, in %s."
              .formatted(shard, header.cells().size(), plan.cells(), path),
          "When all are finished, give their folders to `redd merge`.");
    }
  }

  private void runCells(
      SweepPlan plan, List<Integer> cells, SweepFolder folder, LongConsumer done) {
    Optional<Cluster> cluster = ServiceLoader.load(Cluster.class).findFirst();
    if (cluster.isPresent()) {
      Consumer<CellSummary> save = folder::save;
      cluster.get().run(plan, cells, save.andThen(cell -> done.accept(request.options().trials())));
    } else {
      new SweepCells(request.scenario(), request.options()).run(cells, folder::save, done);
    }
  }

  /** Writes the result. Every way of running a sweep ends here, so all give the same files. */
  private JobOutcome publish(SweepPlan plan, List<CellSummary> cells, ResultFolder folder) {
    StudyResult result = sweep.read(sweep.assemble(plan.summary(), cells));

    DecisionBasis basis = DecisionBasis.of(request.scenario());
    SweepTables.study(folder, result, basis);
    return JobOutcome.publish(
        folder,
        plan.runJson(),
        SweepReport.html(result, basis),
        StudyAnswer.of(result),
        result.raw().run().synopsis().caveats());
  }

  /** The tables that it has beyond sweep.csv. */
  private List<String> extraFiles() {
    StudyReading reading = request.scenario().study().reading();
    List<String> files = new ArrayList<>();
    if (!reading.beliefs().isEmpty()) {
      files.add("weighted.csv");
    }
    if (reading.strategies() != null) {
      files.addAll(List.of("prescriptions.csv", "decisions.csv"));
    }
    return files;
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
      progress.note(
          "No folder under results/ holds this same sweep, so it starts afresh. To see what differs, add --out %s."
              .formatted(used.get(used.size() - 1)));
    }
    return earlier;
  }
}
