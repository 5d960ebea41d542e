package org.redd.cli;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.batch.CheckpointFile;
import org.redd.experiment.RunOptions;
import org.redd.experiment.Version;
import org.redd.report.output.DefaultFolders;
import org.redd.report.output.Destination;
import org.redd.report.output.Destination.Overwrite;
import org.redd.report.output.ResultFolder;
import org.redd.report.output.ResultKind;
import org.redd.scenario.read.MapFile;
import org.redd.scenario.read.SavedOptions;
import org.redd.scenario.read.Scenario;
import org.redd.table.FilesRead;
import org.redd.text.BadInputException;
import org.redd.text.Json;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where results go. */
public final class OutputOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Folder for the results. Default: a new one under results/.")
  private @Nullable Path folder;

  @Option(
      names = "--overwrite",
      description = "Replaces an earlier result in --out, but no file of yours.")
  private boolean overwrite;

  /** The folder given with --out, if one was. */
  public @Nullable Path named() {
    return folder;
  }

  /** Opens the folder for a scenario's result, whose run.json will copy its map. */
  ResultFolder open(Scenario scenario, String suffix, List<String> extras) {
    MapFile.ifReadable(scenario).ifPresent(map -> FilesRead.add(map.path()));
    return open(scenario.name() + suffix, extras);
  }

  /** As {@link #open(String, List)}, for a result that has only the files of its kind. */
  ResultFolder open(String defaultName) {
    return open(defaultName, List.of());
  }

  /**
   * Opens the folder. Call it once every input has been read, and before the work starts.
   *
   * @param extras the files that the result will have beyond those of its kind
   */
  ResultFolder open(String defaultName, List<String> extras) {
    if (folder != null) {
      Destination destination = destination(folder, extras);
      return new ResultFolder(destination, holdCheckpoint(destination));
    }
    Path claimed = DefaultFolders.claim(defaultName);
    // The folder goes only if it is still empty.
    return new ResultFolder(destination(claimed, extras), published -> claimed.toFile().delete());
  }

  public Destination destination(Path path, List<String> extras) {
    boolean merge = spec.name().equals(MergeCommand.NAME);
    ResultKind kind = merge ? ResultKind.SWEEP : ResultKind.of(spec.name()).orElseThrow();
    Overwrite allowed = merge || kind == ResultKind.FIT ? Overwrite.SAME_KIND : Overwrite.ANY_KIND;
    Set<Path> inputs = new HashSet<>(FilesRead.all());
    inputs.removeIf(input -> isRepeated(input, path.resolve(ResultFolder.RUN_JSON)));
    return new Destination(path, kind, extras, inputs, overwrite ? allowed : Overwrite.NONE);
  }

  /** The run.json that is named as the thing to run may give way to the new one, which holds it. */
  private boolean isRepeated(Path input, Path runJson) {
    return Destination.isSameFile(input, runJson)
        && spec.positionalParameters().get(0).originalStringValues().stream()
            .flatMap(typed -> Stream.of(typed, typed + ".json", typed + "/run.json"))
            .anyMatch(name -> new File(name).equals(input.toFile()));
  }

  /** Locks the checkpoint of a shard or sweep that is to be replaced, and removes it once it is. */
  private ResultFolder.Hold holdCheckpoint(Destination destination) {
    Path path = destination.folder();
    Path checkpoint = path.resolve(ResultFolder.CHECKPOINT);
    if (destination.kind() == ResultKind.REPLAY
        || !CheckpointFile.isIn(path)
        || (overwrite && destination.isInput(checkpoint))) {
      return published -> {};
    }
    if (destination.overwrite() != Overwrite.ANY_KIND) {
      throw new BadInputException(
          path + " holds a shard or an unfinished sweep. Choose another --out.");
    }
    CheckpointFile held = CheckpointFile.lock(path, spec.commandLine().getErr());
    return published -> {
      try (held) {
        if (published) {
          held.delete();
        }
      }
    };
  }

  /** Completes a result with its report and run.json, publishes it, and prints the answer. */
  static void finish(
      ResultFolder folder,
      SavedOptions options,
      Scenario scenario,
      String report,
      List<String> answer,
      PrintWriter out) {
    folder.write(ResultFolder.RUN_JSON, Json.indented(options.toJson(Version.NUMBER, scenario)));
    finish(
        folder,
        report,
        answer,
        new RunOptions(options.seed(), options.trials(), options.resolution(), 1)
            .summary(scenario)
            .synopsis()
            .caveats(),
        out);
  }

  public static void finish(
      ResultFolder folder,
      String report,
      List<String> answer,
      List<String> caveats,
      PrintWriter out) {
    folder.write("report.html", report);
    folder.publish();
    answer.forEach(sentence -> Terminal.paragraph(out, "", sentence));
    out.println();
    caveats.forEach(caveat -> Terminal.paragraph(out, "", "Note: " + caveat + "\n"));
    out.println("Tables and report: " + folder.path().resolve("report.html"));
  }
}
