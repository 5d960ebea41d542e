package org.redd.app;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.UUID;
import org.redd.table.FilesRead;
import org.redd.text.BadInputException;

/** The one folder that the workbench reads and writes. */
final class AppFolder {
  /** In UTF-8 these fit in the 255 bytes that file systems allow. */
  private static final int LONGEST_NAME = 60;

  private final Path root;

  AppFolder(Path folder) {
    try {
      root = Files.createDirectories(folder).toRealPath();
    } catch (IOException e) {
      throw new BadInputException(
          folder + " cannot be used as the workbench's folder. Name one that you can write in.", e);
    }
  }

  Path root() {
    return root;
  }

  /** A file in the folder, which need not exist yet. Refuses a name that leads out of it. */
  Path file(String name) {
    try {
      return FilesRead.inside(root, Path.of(name));
    } catch (InvalidPathException e) {
      throw new BadInputException("\"" + name + "\" cannot be the name of a file.", e);
    }
  }

  /** A name that every system takes, and that a command cannot mistake for a flag. */
  static String portable(String stem) {
    String name =
        stem.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}<>:\"/\\\\|?*]", "_")
            .replaceFirst("^[-@.\\s]+", "")
            .replaceFirst("(?s)^(.{%s}).*".formatted(LONGEST_NAME), "$1")
            .replaceFirst("[.\\s]+$", "")
            .replaceFirst("(?i)^(con|prn|aux|nul|com\\d|lpt\\d)(?=$|\\.)", "$1_");
    try {
      return Path.of(name).toString();
    } catch (InvalidPathException notInThisLocale) {
      return name.replaceAll("[^ -~]", "_");
    }
  }

  static boolean isPortable(String stem) {
    return !stem.isEmpty() && portable(stem).equals(stem);
  }

  /** An old file stays whole until the new one is. */
  void write(String name, byte[] bytes, boolean replace) {
    Path file = file(name);
    Path partial = file.resolveSibling(".redd-saving-" + UUID.randomUUID());
    try {
      Files.write(partial, bytes, CREATE_NEW);
      if (!replace) {
        Files.move(partial, file);
      } else if (Files.exists(file) && !Files.isWritable(file)) {
        throw new IOException(file + " is read-only");
      } else {
        Files.move(partial, file, ATOMIC_MOVE);
      }
    } catch (IOException e) {
      partial.toFile().delete();
      throw new BadInputException(
          "%s cannot be written. Close any program that has it open, check that there is room, or choose another name."
              .formatted(name),
          e);
    }
  }

  /**
   * From now on this thread, and those that it starts, name files from the folder and can read none
   * outside it.
   */
  void confineThisThread() {
    FilesRead.beginInside(root);
  }
}
