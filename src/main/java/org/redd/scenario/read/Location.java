package org.redd.scenario.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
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

  /** Whether it is this file, under whatever name. */
  default boolean isAt(Path file) {
    return false;
  }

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

    @Override
    public boolean isAt(Path file) {
      try {
        return Files.isSameFile(FilesRead.onDisk(path), FilesRead.onDisk(file));
      } catch (IOException missing) {
        return false;
      }
    }
  }

  /** A file as it would be once written. */
  record Unsaved(Path path, String text) implements Location {
    @Override
    public String name() {
      return path.toString();
    }

    @Override
    public boolean exists() {
      return true;
    }

    @Override
    public byte[] bytes() {
      return text.getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public Location sibling(String relative) {
      return new OnDisk(path).sibling(relative);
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
