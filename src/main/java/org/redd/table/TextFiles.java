package org.redd.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.redd.text.BadInputException;

/** Reads text as Notepad, Excel and R save it. */
public final class TextFiles {
  /** Far above any scenario or brood table, and small enough to parse in a small heap. */
  static final int MOST_BYTES = 16 << 20;

  /** A run.json holds its tables, and JSON takes more room than CSV. */
  private static final int MOST_RUN_BYTES = 128 << 20;

  private TextFiles() {}

  public static String read(Path file) {
    return Encodings.decode(bytes(file));
  }

  /** The file's bytes, or a message that says why they cannot be had. */
  public static byte[] bytes(Path file) {
    Path onDisk = FilesRead.onDisk(file);
    if (Files.isDirectory(onDisk)) {
      throw new BadInputException(file + " is a folder. Name a file in it.");
    }
    FilesRead.add(file);
    int most = file.endsWith("run.json") ? MOST_RUN_BYTES : MOST_BYTES;
    try (InputStream in = Files.newInputStream(onDisk)) {
      // A pipe has no size, so the reading is bounded too.
      byte[] bytes = Files.size(onDisk) > most ? null : in.readNBytes(most + 1);
      if (bytes == null || bytes.length > most) {
        throw new BadInputException(
            "%s is larger than %s MB, the most Redd reads. Check that it is the right file."
                .formatted(file, most >> 20));
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new BadInputException(file + " does not exist. Check its name and folder.", e);
    } catch (IOException e) {
      throw new BadInputException(
          file + " cannot be read. Check its permissions, and close any program that has it open.",
          e);
    }
  }
}
