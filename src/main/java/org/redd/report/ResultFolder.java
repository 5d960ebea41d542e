package org.redd.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redd.table.BadInputException;
import org.redd.table.Numbers;

/**
 * A folder of results, written whole or not at all. Files go to a hidden folder first and move into
 * place only when every one is complete. Files that Redd does not write are never touched.
 */
public final class ResultFolder implements AutoCloseable {
  /** Marks a finished result, so it is the last to move in and the first to move out. */
  public static final String RUN_JSON = "run.json";

  /** Holds the cells of a shard or of an unfinished sweep. It is not a result. */
  public static final String CHECKPOINT = "checkpoint.redd";

  private static final Path RESULTS = Path.of("results");
  private static final String STAGING = ".redd-partial-";

  private static final List<String> RESULT_FILES =
      List.of(
          RUN_JSON,
          "report.html",
          "replay.html",
          "replay.gif",
          "summary.csv",
          "years.csv",
          "trials.csv",
          "ledger.csv",
          "fish.csv",
          "pedigree.csv",
          "observed.csv",
          "tradeoff.csv",
          "sensitivity.csv",
          "reproduce.csv",
          "validation.md",
          "fit.csv",
          "posterior.csv",
          "critical.csv",
          "capacities.csv",
          "sets.csv",
          "losses.csv",
          "compare.csv",
          "differences.csv",
          "risk.csv",
          "variance.csv",
          "extinction.csv",
          "sweep.csv",
          "weighted.csv",
          "decisions.csv",
          "prescriptions.csv");

  private final Path target;
  private final boolean overwrite;
  private final Path staging;
  private final Thread onInterrupt = new Thread(this::discard);

  /** Refuses now, before any work, a folder that holds a result or cannot be written. */
  public ResultFolder(Path target, boolean overwrite) {
    this(target, overwrite, STAGING + UUID.randomUUID());
  }

  private ResultFolder(Path target, boolean overwrite, String stagingName) {
    this.target = target;
    this.overwrite = overwrite;
    refuseEarlierResult();
    if (!overwrite && Files.exists(target.resolve(CHECKPOINT))) {
      throw new BadInputException(
          target + " holds a shard or an unfinished sweep. Choose another --out.");
    }
    Path home = target.toAbsolutePath();
    while (!Files.exists(home)) {
      home = requireNonNull(home.getParent());
    }
    if (!Files.isDirectory(home)) {
      throw new BadInputException("--out " + target + ": " + home + " is a file. Name a folder.");
    }
    try {
      staging = Files.createDirectory(home.resolve(stagingName));
    } catch (IOException e) {
      throw new BadInputException(
          "--out " + target + ": cannot write in " + home + ". Choose another folder.", e);
    }
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  /**
   * For a caller that has the folder to itself and may replace what is in it. Files left half
   * written by an earlier such caller, which was killed, are cleared away.
   */
  public static ResultFolder reserved(Path target) {
    Path staging = target.resolve(STAGING + "sweep");
    delete(staging);
    try {
      return new ResultFolder(target, true, staging.getFileName().toString());
    } catch (BadInputException e) {
      // The caller has written here already, so it is the disk that failed, not the input.
      throw e.getCause() instanceof IOException cause ? new UncheckedIOException(cause) : e;
    }
  }

  /** Refuses a folder that holds any of a result's files. */
  public static void refuseResultIn(Path target) {
    Optional<String> found =
        RESULT_FILES.stream().filter(name -> Files.exists(target.resolve(name))).findFirst();
    if (found.isPresent()) {
      throw new BadInputException(
          "%s already holds a result (%s). Choose another --out, or add --overwrite to replace it."
              .formatted(target, found.get()));
    }
  }

  /** Waits until the result in a folder has reached the disk, and so would outlast a power cut. */
  public static void sync(Path target) {
    for (String name : RESULT_FILES) {
      if (Files.isRegularFile(target.resolve(name))) {
        try (FileChannel file = FileChannel.open(target.resolve(name), StandardOpenOption.WRITE)) {
          file.force(true);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
  }

  /** The first of results/NAME, results/NAME-2 and so on that is free. */
  public static Path unusedPath(String name) {
    return IntStream.iterate(1, i -> i + 1)
        .mapToObj(i -> RESULTS.resolve(i == 1 ? stem(name) : stem(name) + "-" + i))
        .filter(path -> !Files.exists(path))
        .findFirst()
        .orElseThrow();
  }

  /** Those of results/NAME, results/NAME-2 and so on that exist, however many were deleted. */
  public static List<Path> usedPaths(String name) {
    String[] entries = RESULTS.toFile().list();
    return Stream.of(entries == null ? new String[0] : entries)
        .filter(entry -> entry.matches(Pattern.quote(stem(name)) + "(-\\d+)?"))
        .sorted()
        .map(RESULTS::resolve)
        .toList();
  }

  private static String stem(String name) {
    String safe = name.replaceAll("[^\\p{L}\\p{N}_-]+", "-");
    return safe.isEmpty() ? "run" : safe.substring(0, Math.min(safe.length(), 80));
  }

  /** Where the results will be. */
  public Path path() {
    return target;
  }

  /** Where to write one of the result's files. */
  public Path file(String name) {
    if (!RESULT_FILES.contains(name)) {
      throw new IllegalArgumentException(name + " is not listed as a result file");
    }
    return staging.resolve(name);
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
    long free = staging.toFile().getUsableSpace();
    if (free > 0 && bytes > free) {
      throw new BadInputException(
          "%s would take about %s GB, and the disk has %s GB free. %s."
              .formatted(name, Numbers.readable(bytes / 1e9), Numbers.readable(free / 1e9), mend));
    }
  }

  /** Moves the finished files into place. */
  public synchronized void publish() {
    refuseEarlierResult();
    try {
      if (Files.exists(target)) {
        replaceFiles();
      } else {
        Files.createDirectories(target.toAbsolutePath().getParent());
        Files.move(staging, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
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

  /**
   * Swaps old files for new, and swaps them back if one will not move, as when Excel has it open.
   */
  private void replaceFiles() throws IOException {
    Path old = Files.createDirectory(staging.resolve("old"));
    Deque<Map.Entry<Path, Path>> moved = new ArrayDeque<>();
    try {
      for (String name : RESULT_FILES) {
        move(target.resolve(name), old.resolve(name), moved);
      }
      for (int i = RESULT_FILES.size() - 1; i >= 0; i--) {
        move(staging.resolve(RESULT_FILES.get(i)), target.resolve(RESULT_FILES.get(i)), moved);
      }
    } catch (IOException e) {
      for (Map.Entry<Path, Path> move : moved) {
        Files.move(move.getValue(), move.getKey());
      }
      throw e;
    }
  }

  private static void move(Path from, Path to, Deque<Map.Entry<Path, Path>> moved)
      throws IOException {
    if (Files.isRegularFile(from)) {
      moved.push(Map.entry(from, Files.move(from, to)));
    }
  }

  private void refuseEarlierResult() {
    if (!overwrite) {
      refuseResultIn(target);
    }
  }

  private synchronized void discard() {
    delete(staging);
  }

  private static void delete(Path folder) {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
