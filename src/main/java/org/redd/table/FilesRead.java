package org.redd.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.redd.text.BadInputException;

/** The files that a command has read, so that its result can be kept from replacing any of them. */
public final class FilesRead {
  private static final ThreadLocal<Set<Path>> READ = new InheritableThreadLocal<>();

  private static final ThreadLocal<Path> ONLY_INSIDE = new InheritableThreadLocal<>();

  private FilesRead() {}

  /** As {@link #begin}, and refuses any file outside a folder, which is given as its real path. */
  public static void beginInside(Path folder) {
    begin();
    ONLY_INSIDE.set(folder);
  }

  /** Refuses a file, existing or not, that lies outside a folder once links are followed. */
  public static void requireInside(Path folder, Path file) {
    Path existing = file.toAbsolutePath();
    while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = existing.getParent();
    }
    String message =
        "%s is outside the workbench's folder, %s. Copy it there.".formatted(file, folder);
    try {
      if (existing == null || !existing.toRealPath().startsWith(folder)) {
        throw new BadInputException(message);
      }
    } catch (IOException e) {
      throw new BadInputException(message, e);
    }
  }

  /** Begins an empty list, for this thread and those that it starts. */
  public static void begin() {
    READ.set(ConcurrentHashMap.newKeySet());
  }

  /** Those read since {@link #begin}, and none if it was not called. */
  public static Set<Path> all() {
    Set<Path> read = READ.get();
    return read == null ? Set.of() : Set.copyOf(read);
  }

  /** Notes a file that is not read through {@link TextFiles}. */
  public static void add(Path file) {
    Path folder = ONLY_INSIDE.get();
    if (folder != null) {
      requireInside(folder, file);
    }
    Set<Path> read = READ.get();
    if (read != null) {
      read.add(file);
    }
  }
}
