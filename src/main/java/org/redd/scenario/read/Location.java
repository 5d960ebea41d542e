package org.redd.scenario.read;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.redd.table.FilesRead;
import org.redd.table.TextFiles;
import org.redd.text.BadInputException;
import org.redd.text.Resources;

/** A file that a scenario is or refers to: on disk, or packed in the jar. */
sealed interface Location {
  /** The name used in messages. */
  String name();

  boolean exists();

  byte[] bytes();

  /** A file named relative to this one. */
  Location sibling(String relative);

  /** A file on disk. */
  record OnDisk(Path path) implements Location {
    static OnDisk of(String name) {
      try {
        return new OnDisk(Path.of(name));
      } catch (InvalidPathException e) {
        throw new BadInputException("\"" + name + "\" cannot be the name of a file.", e);
      }
    }

    @Override
    public String name() {
      return path.toString();
    }

    @Override
    public boolean exists() {
      return Files.isRegularFile(FilesRead.onDisk(path));
    }

    @Override
    public byte[] bytes() {
      return TextFiles.bytes(path);
    }

    @Override
    public Location sibling(String relative) {
      return new OnDisk(path.resolveSibling(of(relative.replace('\\', '/')).path()).normalize());
    }
  }

  /** A file under parameters/ in the jar. */
  record Bundled(String relative) implements Location {
    @Override
    public String name() {
      return "parameters/" + relative;
    }

    @Override
    public boolean exists() {
      return relative.matches("[\\w/-]+\\.\\w+") && Resources.exists("/" + name());
    }

    @Override
    public byte[] bytes() {
      return Resources.bytes("/" + name());
    }

    /** Bundled files name each other from the top of parameters/. */
    @Override
    public Location sibling(String other) {
      return new Bundled(other);
    }
  }
}
