package org.redd.report.output;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redd.text.BadInputException;

/**
 * A folder's checkpoint, open for one process alone. The system lets go of the lock when that
 * process ends, however it ends, so there is never a stale one to clear.
 */
public final class CheckpointFile implements AutoCloseable {
  /** A killed process loses no line that it wrote. A power cut loses those not yet synced. */
  private static final long SYNC_NANOS = 10_000_000_000L;

  private static final Pattern START = Pattern.compile("[0-9a-f]{8} \\{\"plan\":");

  private final Path path;
  private final FileChannel channel;
  private long synced = System.nanoTime();

  private CheckpointFile(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  /**
   * Whether a folder has a file that begins as a checkpoint does, however soon it was cut short. Do
   * not ask while holding the lock, which closing a second channel would drop.
   */
  public static boolean isIn(Path folder) {
    Path path = folder.resolve(ResultFolder.CHECKPOINT);
    if (!Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      Matcher start = START.matcher(new String(in.readNBytes(32), StandardCharsets.ISO_8859_1));
      return start.lookingAt() || start.hitEnd();
    } catch (IOException e) {
      return false;
    }
  }

  /** Opens it, empty if there was none. Refuses a folder that another process is using. */
  public static CheckpointFile lock(Path folder, Consumer<String> notes) {
    Path path = folder.resolve(ResultFolder.CHECKPOINT);
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !isIn(folder)) {
      throw new BadInputException(
          path
              + " is damaged, or was not written by Redd. Move or delete it, or choose another --out.");
    }
    CheckpointFile file;
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      file = new CheckpointFile(path, FileChannel.open(path, CREATE, READ, WRITE));
    } catch (IOException e) {
      throw new BadInputException(
          "--out %s: cannot write there (%s). Choose another folder."
              .formatted(folder, e.getMessage()),
          e);
    }
    // A holder deletes the file as it finishes, and a lock on a deleted file keeps nobody out.
    if (!file.tryLock(notes) || !Files.exists(path)) {
      file.close();
      throw new BadInputException(
          folder
              + " is in use by another sweep. Wait for it or stop it, or choose another --out."
              + " Each shard needs a folder of its own.");
    }
    return file;
  }

  public boolean isEmpty() {
    return path.toFile().length() == 0;
  }

  /** From its start, through the locked channel: closing a second one would drop the lock. */
  public InputStream contents() {
    try {
      return Channels.newInputStream(channel.position(0));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Drops everything, and begins with this line. */
  public void restart(byte[] header) {
    onDisk(() -> channel.truncate(0));
    append(header);
    sync();
  }

  /** Ends a line that was cut short, so that it does not spoil the next. */
  public void endLine() {
    try {
      ByteBuffer last = ByteBuffer.allocate(1);
      if (channel.read(last, channel.size() - 1) == 1 && last.get(0) != '\n') {
        append(new byte[] {'\n'});
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void append(byte[] line) {
    try {
      channel.position(channel.size());
      for (ByteBuffer bytes = ByteBuffer.wrap(line); bytes.hasRemaining(); ) {
        channel.write(bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (System.nanoTime() - synced > SYNC_NANOS) {
      sync();
    }
  }

  public void sync() {
    try {
      channel.force(false);
      synced = System.nanoTime();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void delete() {
    onDisk(() -> Files.deleteIfExists(path));
  }

  @Override
  public void close() {
    onDisk(channel::close);
  }

  private boolean tryLock(Consumer<String> notes) {
    try {
      // A byte far past the end, because on Windows a lock keeps readers out too.
      return channel.tryLock(Long.MAX_VALUE - 1, 1, false) != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    } catch (IOException noLocks) {
      notes.accept("This disk has no file locks, so take care to run one sweep in a folder.");
      return true;
    }
  }

  private interface DiskWork {
    void run() throws IOException;
  }

  private static void onDisk(DiskWork work) {
    try {
      work.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
