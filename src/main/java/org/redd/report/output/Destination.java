package org.redd.report.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.redd.text.BadInputException;

/**
 * A folder, the result that is to go there, and what it may replace: only files that Redd wrote,
 * and none that the command reads.
 *
 * @param extras the files that this result has beyond those of its kind
 * @param inputs the files that the command has read
 */
public record Destination(
    Path folder, ResultKind kind, List<String> extras, Set<Path> inputs, Overwrite overwrite) {

  /** Which earlier results may be replaced. */
  public enum Overwrite {
    NONE,
    SAME_KIND,
    ANY_KIND
  }

  public Destination with(Overwrite other) {
    return new Destination(folder, kind, extras, inputs, other);
  }

  /** Refuses, before any work, a folder in which the result would cost a file. */
  public void check() {
    try {
      check(
          Manifest.intactIn(folder),
          Stream.concat(kind.files().stream(), extras.stream()).toList());
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Refuses a folder that holds a result, whatever may be overwritten. */
  public void checkForShard() {
    try {
      Manifest own = Manifest.intactIn(folder).where(kind::replaces);
      if (!own.names().isEmpty()) {
        throw otherKind(kindOf(own), "a shard");
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Refuses unless the files to be {@code written} can join or replace Redd's {@code own}. */
  void check(Manifest own, Collection<String> written) throws IOException {
    Manifest earlier = own.where(kind::replaces);
    boolean held = !earlier.names().isEmpty();
    if (held && overwrite == Overwrite.SAME_KIND && kindOf(earlier) != kind) {
      throw otherKind(kindOf(earlier), "a " + kind);
    }
    for (String name : written) {
      Path file = folder.resolve(name);
      if (isInput(file)) {
        throw new BadInputException(
            "%s is read by this command, and the result has a file of that name. Choose another --out, or move or rename the file."
                .formatted(file));
      }
      if (Files.exists(file, NOFOLLOW_LINKS) && !own.names().contains(name)) {
        throw new BadInputException(
            "%s was not written by Redd, or has been changed since, and the result has a file of that name. Even --overwrite keeps it: choose another --out, or move or rename the file."
                .formatted(file));
      }
    }
    if (held && overwrite == Overwrite.NONE) {
      throw new BadInputException(
          "%s already holds a result (%s). Choose another --out, or add --overwrite to replace it."
              .formatted(folder, earlier.names().get(0)));
    }
  }

  /** Whether one of Redd's own files makes way for the result. */
  boolean removes(String name) {
    return kind.replaces(name) && !isInput(folder.resolve(name));
  }

  /** Whether the command has read this file, by any path or link. */
  public boolean isInput(Path file) {
    return inputs.stream().anyMatch(input -> isSameFile(input, file));
  }

  /** False unless both exist. */
  public static boolean isSameFile(Path one, Path other) {
    try {
      return Files.exists(one) && Files.isSameFile(one, other);
    } catch (IOException absent) {
      return false;
    }
  }

  private ResultKind kindOf(Manifest files) throws IOException {
    if (kind == ResultKind.REPLAY) {
      return kind;
    }
    Optional<ResultKind> byTables =
        Stream.of(ResultKind.values())
            .filter(each -> each.tables().stream().limit(1).anyMatch(files.names()::contains))
            .findFirst();
    return UnlistedResult.recordedKind(folder).or(() -> byTables).orElse(ResultKind.RUN);
  }

  private BadInputException otherKind(ResultKind found, String wanted) {
    return new BadInputException(
        "%s holds the result of `redd %s`, which %s does not replace, even with --overwrite. Choose another --out."
            .formatted(folder, found, wanted));
  }

  private BadInputException unreadable(IOException e) {
    return new BadInputException(
        "--out %s: a file there cannot be read (%s). Check its permissions, or choose another folder."
            .formatted(folder, e.getMessage()),
        e);
  }
}
