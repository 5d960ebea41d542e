package org.redd.report.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The hidden folder in which a result is written. Its process holds a lock in it, which the system
 * lets go of however that process ends, so a later run can tell that the folder is abandoned.
 */
final class Staging {
  private static final String PREFIX = ".redd-partial-";
  private static final String NAME = "\\.redd-partial-[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}";
  private static final String LOCK = "lock";

  /** How long to leave a folder whose lock says nothing: it has none, or another machine's. */
  private static final Duration IN_DOUBT = Duration.ofDays(7);

  /** This process's own. Trying one of their locks from here would release it. */
  private static final Set<String> LIVE = ConcurrentHashMap.newKeySet();

  private final String name = PREFIX + UUID.randomUUID();
  private final Path path;
  private final FileChannel lock;

  Staging(Path home) throws IOException {
    LIVE.add(name);
    path = Files.createDirectory(home.resolve(name));
    Files.createDirectory(fresh());
    Files.createDirectory(replaced());
    lock = FileChannel.open(path.resolve(LOCK), CREATE_NEW, WRITE);
    try {
      if (lock.tryLock() != null) {
        // Signed only once it is held, so that nobody takes a new folder for an abandoned one.
        lock.write(ByteBuffer.wrap(signature().getBytes(UTF_8)));
      }
    } catch (IOException noLocks) {
      // Unsigned, it is left alone.
    }
  }

  /** Where the new files are written. */
  Path fresh() {
    return path.resolve("new");
  }

  /** Where the files that they replace wait until all have moved. */
  Path replaced() {
    return path.resolve("old");
  }

  void discard() {
    try {
      delete(fresh());
      delete(replaced());
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    delete(path);
    LIVE.remove(name);
  }

  /** Removes what killed runs left in a folder, and says whether there was any. */
  static boolean clearAbandoned(Path folder) {
    boolean any = false;
    for (String entry : requireNonNullElse(folder.toFile().list(), new String[0])) {
      if (entry.startsWith(PREFIX)
          && entry.matches(NAME)
          && !LIVE.contains(entry)
          && isAbandoned(folder.resolve(entry))) {
        delete(folder.resolve(entry));
        any = true;
      }
    }
    return any;
  }

  /** Removes the first release's staging for a sweep. The caller must hold that sweep's lock. */
  static void clearSweep(Path folder) {
    delete(folder.resolve(PREFIX + "sweep"));
  }

  private static boolean isAbandoned(Path staging) {
    Path lock = staging.resolve(LOCK);
    try {
      if (Files.exists(lock)) {
        boolean signedHere = Files.readString(lock).equals(signature());
        try (FileChannel channel = FileChannel.open(lock, WRITE)) {
          if (channel.tryLock() == null) {
            return false;
          }
        }
        if (signedHere) {
          return true;
        }
      }
      return Files.getLastModifiedTime(staging).toInstant().plus(IN_DOUBT).isBefore(Instant.now());
    } catch (IOException | OverlappingFileLockException cannotTell) {
      return false;
    }
  }

  /** Names the machine, because some shared disks keep each machine's locks apart. */
  private static String signature() {
    try {
      return "host " + Files.readString(Path.of("/proc/sys/kernel/hostname"));
    } catch (IOException notLinux) {
      return "host " + System.getenv("COMPUTERNAME");
    }
  }

  private static void delete(Path folder) {
    if (Files.isDirectory(folder, NOFOLLOW_LINKS)) {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
      } catch (IOException | UncheckedIOException e) {
        // Another run is clearing it too, or a later one will.
      }
    }
  }
}
