package org.redd.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.redd.text.BadInputException;

/**
 * The files that a command may read, and those that it has read, so that its result can be kept
 * from replacing any of them. A name that a user gave goes through {@link #onDisk} before the disk
 * is asked anything about it.
 */
public final class FilesRead {
  private static final ThreadLocal<Set<Path>> READ = new InheritableThreadLocal<>();
  private static final ThreadLocal<Path> ONLY_INSIDE = new InheritableThreadLocal<>();

  private FilesRead() {}

  /** Begins an empty list, for this thread and those that it starts. Any file may be read. */
  public static void begin() {
    READ.set(ConcurrentHashMap.newKeySet());
    ONLY_INSIDE.remove();
  }

  /**
   * As {@link #begin}, but names start from a folder, and a file outside it is refused.
   *
   * @param folder its real path
   */
  public static void beginInside(Path folder) {
    begin();
    ONLY_INSIDE.set(folder);
  }

  /** Where a named file is, whether or not it exists. Refuses one that may not be read. */
  public static Path onDisk(Path name) {
    Path folder = ONLY_INSIDE.get();
    return folder == null ? name : inside(folder, name);
  }

  /** Whether there is a file of this name, which may be any text. */
  public static boolean isFile(String name) {
    try {
      return Files.isRegularFile(onDisk(Path.of(name)));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** Whether this thread may touch a file. */
  public static boolean allows(Path name) {
    Path folder = ONLY_INSIDE.get();
    return folder == null || liesIn(folder, folder.resolve(name).normalize());
  }

  /** A file named from a folder's real path. The refusal is the same whether or not it exists. */
  public static Path inside(Path folder, Path name) {
    Path file = folder.resolve(name).normalize();
    if (!liesIn(folder, file)) {
      throw new BadInputException(
          "%s is outside the workbench's folder, %s. Copy it there.".formatted(name, folder));
    }
    return file;
  }

  /** Those read since {@link #begin}, and none if it was not called. */
  public static Set<Path> all() {
    Set<Path> read = READ.get();
    return read == null ? Set.of() : Set.copyOf(read);
  }

  /** Notes a file that is not read through {@link TextFiles}. */
  public static void add(Path name) {
    Path file = onDisk(name);
    Set<Path> read = READ.get();
    if (read != null) {
      read.add(file);
    }
  }

  private static boolean liesIn(Path folder, Path file) {
    if (!file.startsWith(folder)) {
      return false;
    }
    Path step = folder;
    try {
      for (Path part : folder.relativize(file)) {
        step = step.resolve(part);
        // Each step is checked, or a link out and another back in would reveal what lies between.
        if (Files.exists(step, LinkOption.NOFOLLOW_LINKS)
            && !step.toRealPath().startsWith(folder)) {
          return false;
        }
      }
      return true;
    } catch (IOException brokenLink) {
      return false;
    }
  }
}
