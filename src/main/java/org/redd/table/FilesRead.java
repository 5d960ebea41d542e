package org.redd.table;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The files that a command has read, so that its result can be kept from replacing any of them. */
public final class FilesRead {
  private static final ThreadLocal<Set<Path>> READ = new InheritableThreadLocal<>();

  private FilesRead() {}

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
    Set<Path> read = READ.get();
    if (read != null) {
      read.add(file);
    }
  }
}
