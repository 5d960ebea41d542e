package org.redd.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.redd.table.FilesRead;
import org.redd.text.BadInputException;

/** The one folder that the workbench reads and writes. */
final class AppFolder {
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

  /**
   * From now on this thread, and those that it starts, name files from the folder and can read none
   * outside it.
   */
  void confineThisThread() {
    FilesRead.beginInside(root);
  }
}
