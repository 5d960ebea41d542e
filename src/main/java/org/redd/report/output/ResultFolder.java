package org.redd.report.output;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.redd.table.FilesRead;
import org.redd.text.BadInputException;
import org.redd.text.Numbers;

/**
 * A folder of results, written whole or not at all. Files go to a hidden folder first and move into
 * place only when every one is complete. {@link Destination} says what they may replace.
 */
public final class ResultFolder implements AutoCloseable {
  /** Marks a finished result, so it is the last to move in and the first to move out. */
  public static final String RUN_JSON = "run.json";

  public static final String REPORT = "report.html";

  /** Holds the cells of a shard or of an unfinished sweep. It is not a result. */
  public static final String CHECKPOINT = "checkpoint.redd";

  private static final Comparator<String> RUN_JSON_LAST = Comparator.comparing(RUN_JSON::equals);

  /** What the caller keeps in the folder for as long as the result is being made. */
  public interface Hold {
    /** Called once, whether or not the result was published. */
    void release(boolean published);
  }

  private final Destination destination;
  private final Path target;
  private final Hold hold;
  private final Staging staging;
  private final Thread onInterrupt = new Thread(this::discard);
  private List<String> published = List.of();
  private boolean discarded;

  /** Refuses now, before any work, a folder that cannot be written or would lose a file. */
  public ResultFolder(Destination destination, Hold hold) {
    this.destination = destination;
    this.hold = hold;
    target = destination.folder();
    try {
      destination.check();
      staging = stage(target);
    } catch (RuntimeException e) {
      hold.release(false);
      throw e;
    }
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  /** For a sweep that has the folder to itself, and has checked what is in it. */
  public static ResultFolder reserved(Destination destination) {
    Staging.clearSweep(destination.folder());
    try {
      return new ResultFolder(destination.with(Destination.Overwrite.ANY_KIND), published -> {});
    } catch (BadInputException e) {
      // The caller has written here already, so it is the disk that failed, not the input.
      throw e.getCause() instanceof IOException cause ? new UncheckedIOException(cause) : e;
    }
  }

  /** Removes what killed runs left in a folder, beside it, and in the working folder. */
  public static void clearAbandoned(Path folder) {
    Path here = folder.toAbsolutePath();
    Stream.of(here, here.resolveSibling(""), Path.of(".").toAbsolutePath())
        .filter(FilesRead::allows)
        .forEach(Staging::clearAbandoned);
  }

  private static Staging stage(Path target) {
    Path home = target.toAbsolutePath();
    while (!Files.exists(home)) {
      home = requireNonNull(home.getParent());
    }
    if (!Files.isDirectory(home)) {
      throw new BadInputException("--out " + target + ": " + home + " is a file. Name a folder.");
    }
    clearAbandoned(home);
    try {
      return new Staging(home);
    } catch (IOException e) {
      throw new BadInputException(
          "--out " + target + ": cannot write in " + home + ". Choose another folder.", e);
    }
  }

  /** Where the results will be. */
  public Path path() {
    return target;
  }

  /** Where to write one of the result's files. */
  public Path file(String name) {
    return staging.fresh().resolve(name);
  }

  public void write(String name, String text) {
    try {
      Files.write(file(name), text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Refuses a file that the disk has no room for. */
  public void requireRoom(String name, double bytes, String mend) {
    long free = staging.fresh().toFile().getUsableSpace();
    if (free > 0 && bytes > free) {
      throw new BadInputException(
          "%s would take about %s GB, and the disk has %s GB free. %s."
              .formatted(name, Numbers.readable(bytes / 1e9), Numbers.readable(free / 1e9), mend));
    }
  }

  /** Moves the finished files into place. */
  public synchronized void publish() {
    try {
      List<String> names;
      try (Stream<Path> files = Files.list(staging.fresh())) {
        names = files.map(file -> file.getFileName().toString()).sorted(RUN_JSON_LAST).toList();
      }
      Manifest written = Manifest.of(staging.fresh(), names);
      write(Manifest.FILE, written.text());
      if (!moveWhole()) {
        Manifest own = Manifest.intactIn(target);
        checkAgain(own, names);
        replaceFiles(own, written);
      }
      published = names;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits until the published files have reached the disk, and so would outlast a power cut. */
  public synchronized void sync() {
    for (String name : Stream.concat(published.stream(), Stream.of(Manifest.FILE)).toList()) {
      try (FileChannel file = FileChannel.open(target.resolve(name), StandardOpenOption.WRITE)) {
        file.force(true);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running or has run, which is just as good.
    }
  }

  /** False if the folder exists, perhaps because another run has just made it. */
  private boolean moveWhole() throws IOException {
    if (Files.exists(target)) {
      return false;
    }
    try {
      Path parent = requireNonNull(target.toAbsolutePath().getParent());
      if (!Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      Files.move(staging.fresh(), target, ATOMIC_MOVE);
      return true;
    } catch (IOException e) {
      if (Files.isDirectory(target)) {
        return false;
      }
      throw e;
    }
  }

  /** The folder may have changed during the work. Neither that change nor the work is lost. */
  private void checkAgain(Manifest own, List<String> names) throws IOException {
    try {
      destination.check(own, names);
    } catch (BadInputException e) {
      Path aside = DefaultFolders.claim(target, "new-result");
      for (String name : Stream.concat(Stream.of(Manifest.FILE), names.stream()).toList()) {
        Files.move(file(name), aside.resolve(name));
      }
      throw new BadInputException(
          e.getMessage() + " The finished result has been put in " + aside + " instead.", e);
    }
  }

  /**
   * Swaps old files for new, and swaps them back if one will not move, as when Excel has it open.
   */
  private void replaceFiles(Manifest own, Manifest written) throws IOException {
    List<String> removed =
        own.where(destination::removes).names().stream().sorted(RUN_JSON_LAST.reversed()).toList();
    // Listing both, so that each file is still known as Redd's if the process is killed midway.
    list(own.and(written));
    Deque<Map.Entry<Path, Path>> moved = new ArrayDeque<>();
    try {
      for (String name : removed) {
        Path file = target.resolve(name);
        moved.push(Map.entry(file, Files.move(file, staging.replaced().resolve(name))));
      }
      for (String name : written.names()) {
        moved.push(Map.entry(file(name), Files.move(file(name), target.resolve(name))));
      }
    } catch (IOException e) {
      for (Map.Entry<Path, Path> move : moved) {
        Files.move(move.getValue(), move.getKey());
      }
      throw e;
    }
    // An input that was spared is left off the list: from now on it is the user's.
    list(own.where(name -> !destination.kind().replaces(name)).and(written));
  }

  private void list(Manifest files) throws IOException {
    write(Manifest.FILE, files.text());
    Files.move(file(Manifest.FILE), target.resolve(Manifest.FILE), ATOMIC_MOVE);
  }

  private synchronized void discard() {
    if (!discarded) {
      discarded = true;
      staging.discard();
      hold.release(!published.isEmpty());
    }
  }
}
