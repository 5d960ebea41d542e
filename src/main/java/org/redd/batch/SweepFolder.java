package org.redd.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.redd.experiment.sweep.CellSummary;
import org.redd.report.output.CheckpointFile;
import org.redd.report.output.Destination;
import org.redd.report.output.Destination.Overwrite;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.ResultFolder;
import org.redd.text.BadInputException;

/** The folder of a sweep under way: what may be kept or replaced in it, and each cell's saving. */
final class SweepFolder implements AutoCloseable {
  private final Destination destination;
  private final Path path;
  private final Consumer<String> notes;
  private final boolean created;
  private final CheckpointFile file;
  private final Thread onInterrupt = new Thread(this::sayHowToResume);
  private Checkpoint checkpoint;
  private boolean done;

  /**
   * @param created whether the folder is new, and so should go if nothing is saved in it
   * @param resume whether to keep the cells of this same sweep
   */
  SweepFolder(
      Destination destination,
      boolean created,
      Checkpoint.Header header,
      boolean resume,
      Consumer<String> notes) {
    this.destination = destination;
    this.created = created;
    this.notes = notes;
    path = destination.folder();
    checkpoint = new Checkpoint(header);
    file = CheckpointFile.lock(path, notes);
    try {
      begin(resume, destination.overwrite() != Overwrite.NONE);
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  /** Whether a folder has this sweep's whole result, and nothing is left to do or tidy in it. */
  static boolean holdsResult(Path path, SweepPlan plan) {
    return runJson(path).filter(plan::matches).isPresent()
        && Files.exists(path.resolve("sweep.csv"))
        && Checkpoint.in(path).isEmpty();
  }

  /** Whether a folder has a checkpoint of this sweep or shard. */
  static boolean holdsCells(Path path, Checkpoint.Header header) {
    return Checkpoint.in(path)
        .filter(found -> mismatch(found.header(), header).isEmpty())
        .isPresent();
  }

  Checkpoint checkpoint() {
    return checkpoint;
  }

  synchronized void save(CellSummary cell) {
    file.append(checkpoint.line(cell));
    checkpoint.add(cell);
  }

  /** Leaves the checkpoint for {@code redd merge}. */
  synchronized void finishShard() {
    file.sync();
    done = true;
  }

  /** Has the result written and published, and only then lets go of the cells. */
  JobOutcome finish(Function<ResultFolder, JobOutcome> publisher) {
    JobOutcome outcome;
    try (ResultFolder folder = ResultFolder.reserved(destination)) {
      outcome = publisher.apply(folder);
      folder.sync();
    }
    synchronized (this) {
      file.delete();
      done = true;
    }
    return outcome;
  }

  @Override
  public synchronized void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
      sayHowToResume();
      if (!done && checkpoint.finished().isEmpty()) {
        leaveNoTrace();
      }
    } catch (IllegalStateException shuttingDown) {
      // The hook has its say.
    } finally {
      file.close();
    }
  }

  private void begin(boolean resume, boolean overwrite) {
    Checkpoint.Header header = checkpoint.header();
    // A sweep that was stopped before its first cell has nothing to lose.
    Optional<Checkpoint> earlier =
        overwrite && !resume
            ? Optional.empty()
            : Checkpoint.read(file.contents(), path.resolve(ResultFolder.CHECKPOINT))
                .filter(
                    found -> resume || !found.finished().isEmpty() || found.remaining().isEmpty());
    Optional<String> mismatch = earlier.flatMap(found -> mismatch(found.header(), header));
    boolean carryOn = resume && earlier.isPresent() && mismatch.isEmpty();
    try {
      if (!overwrite) {
        refuseOtherCells(earlier, mismatch, resume);
      }
      if (header.shard() != null) {
        destination.checkForShard();
      } else {
        if (resume && !overwrite) {
          refuseOtherResult();
        }
        // A sweep that was killed as it moved its files into place left some of them there.
        (carryOn ? destination.with(Overwrite.ANY_KIND) : destination).check();
      }
    } catch (BadInputException e) {
      if (file.isEmpty()) {
        leaveNoTrace();
      }
      throw e;
    }
    ResultFolder.clearAbandoned(path);
    if (carryOn) {
      checkpoint = earlier.orElseThrow();
      file.endLine();
      notes.accept("Resuming " + path + ", which has " + checkpoint.progress() + ".");
      if (checkpoint.header().build() == null || header.build() == null) {
        notes.accept(
            "Note: its cells may be from another build of Redd, whose numbers may differ. To run them all again, give --overwrite in place of --resume.");
      }
    } else {
      file.restart(checkpoint.headerLine());
    }
  }

  private void refuseOtherCells(
      Optional<Checkpoint> earlier, Optional<String> mismatch, boolean resume) {
    if (mismatch.isPresent()) {
      throw refusal("holds the cells of another sweep or shard", mismatch.get());
    }
    if (earlier.isPresent() && !resume) {
      throw new BadInputException(
          "%s already holds %s of this sweep. Use `redd sweep` with --resume to keep them, or add --overwrite to start again."
              .formatted(path, earlier.get().progress()));
    }
  }

  private void refuseOtherResult() {
    Checkpoint.Header header = checkpoint.header();
    Optional<String> runJson = runJson(path);
    if (runJson.isPresent() && !header.plan().matches(runJson.get())) {
      throw refusal(
          "holds another result", RunDifferences.between(runJson.get(), header.plan().runJson()));
    }
  }

  private BadInputException refusal(String problem, String differences) {
    return new BadInputException(
        "%s %s: there, %s. Give the same command to the same Redd with --resume, choose another --out, or add --overwrite to replace it."
            .formatted(path, problem, differences));
  }

  private static Optional<String> mismatch(Checkpoint.Header found, Checkpoint.Header wanted) {
    if (!found.plan().matches(wanted.plan().runJson())) {
      return Optional.of(RunDifferences.between(found.plan().runJson(), wanted.plan().runJson()));
    }
    return Objects.equals(found.shard(), wanted.shard())
        ? found.otherBuild(wanted)
        : Optional.of("it is " + found.part() + ", not " + wanted.part());
  }

  private static Optional<String> runJson(Path folder) {
    try {
      return Optional.of(
          new String(Files.readAllBytes(folder.resolve(ResultFolder.RUN_JSON)), UTF_8));
    } catch (IOException none) {
      return Optional.empty();
    }
  }

  private void leaveNoTrace() {
    file.delete();
    if (created) {
      // This fails, as it should, if anything else has been put in the folder.
      path.toFile().delete();
    }
  }

  private synchronized void sayHowToResume() {
    if (!done && !checkpoint.finished().isEmpty()) {
      notes.accept(
          "%nredd: stopped with %s saved in %s. To carry on, give `redd sweep` the same arguments and --resume."
              .formatted(checkpoint.progress(), path));
    }
  }
}
