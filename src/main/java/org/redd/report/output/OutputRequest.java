package org.redd.report.output;

import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.report.output.Destination.Overwrite;
import org.redd.table.FilesRead;
import org.redd.text.BadInputException;

/**
 * Where the user wants a result.
 *
 * @param folder null for a new one under results/
 * @param repeated the names given as the thing to run, which may be the folder's own run.json
 */
public record OutputRequest(@Nullable Path folder, Overwrite overwrite, List<String> repeated) {
  /** For a job that even with --overwrite replaces only a result like its own. */
  public OutputRequest sparingOtherKinds() {
    return overwrite == Overwrite.NONE
        ? this
        : new OutputRequest(folder, Overwrite.SAME_KIND, repeated);
  }

  /**
   * Opens the folder. Call it once every input has been read, and before the work starts.
   *
   * @param extras the files that the result will have beyond those of its kind
   */
  public ResultFolder open(
      ResultKind kind, String defaultName, List<String> extras, Progress progress) {
    OtherVersions.note(progress);
    if (folder != null) {
      Destination destination = destination(folder, kind, extras);
      return new ResultFolder(destination, holdCheckpoint(destination, progress));
    }
    Path claimed = DefaultFolders.claim(defaultName);
    // The folder goes only if it is still empty.
    return new ResultFolder(
        destination(claimed, kind, extras), published -> claimed.toFile().delete());
  }

  public Destination destination(Path path, ResultKind kind, List<String> extras) {
    Set<Path> inputs = new HashSet<>(FilesRead.all());
    inputs.removeIf(input -> isRepeated(input, path.resolve(ResultFolder.RUN_JSON)));
    return new Destination(path, kind, extras, inputs, overwrite);
  }

  /** The run.json that is named as the thing to run may give way to the new one, which holds it. */
  private boolean isRepeated(Path input, Path runJson) {
    return Destination.isSameFile(input, runJson)
        && repeated.stream()
            .flatMap(typed -> Stream.of(typed, typed + ".json", typed + "/run.json"))
            .anyMatch(name -> new File(name).equals(input.toFile()));
  }

  /** Locks the checkpoint of a shard or sweep that is to be replaced, and removes it once it is. */
  private ResultFolder.Hold holdCheckpoint(Destination destination, Progress progress) {
    Path path = destination.folder();
    Path checkpoint = path.resolve(ResultFolder.CHECKPOINT);
    if (destination.kind() == ResultKind.REPLAY
        || !CheckpointFile.isIn(path)
        || (overwrite != Overwrite.NONE && destination.isInput(checkpoint))) {
      return published -> {};
    }
    if (destination.overwrite() != Overwrite.ANY_KIND) {
      throw new BadInputException(
          path + " holds a shard or an unfinished sweep. Choose another --out.");
    }
    CheckpointFile held = CheckpointFile.lock(path, progress::note);
    return published -> {
      try (held) {
        if (published) {
          held.delete();
        }
      }
    };
  }
}
