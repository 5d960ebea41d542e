package org.redd.app;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.UUID;
import org.redd.text.BadInputException;

/** Copies a user's spreadsheet into the folder, so that a command can read it too. */
final class TableUploads implements Endpoints {
  static final int MOST_MEGABYTES = 10;

  /** In UTF-8 these fit in the 255 bytes that file systems allow. */
  private static final int LONGEST_NAME = 60;

  /**
   * @param clash whether another file has its name, so that nothing was written
   */
  record Upload(String file, boolean clash) {}

  private final AppFolder folder;

  TableUploads(AppFolder folder) {
    this.folder = folder;
  }

  @Override
  public void addTo(Routes routes) {
    routes.post("table/upload", request -> Routes.reply(request, receive(request)));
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

  private Upload receive(Context request) throws IOException {
    String given = String.valueOf(request.queryParam("name"));
    int dot = given.lastIndexOf('.');
    String ending = dot < 0 ? "" : given.substring(dot).toLowerCase(Locale.ROOT);
    if (!ending.matches("\\.(csv|tsv|txt|xlsx|xlsm)")) {
      throw new BadInputException(
          given + " is not a table that Redd reads. Save it as .xlsx or as CSV.");
    }
    byte[] bytes = request.bodyInputStream().readNBytes((MOST_MEGABYTES << 20) + 1);
    if (bytes.length > MOST_MEGABYTES << 20) {
      throw new BadInputException(
          "%s is larger than %s MB. Save the brood table in a file of its own."
              .formatted(given, MOST_MEGABYTES));
    }
    String stem = portable(given.substring(0, dot));
    try {
      return store(
          stem.isEmpty() ? "table" : stem,
          ending,
          bytes,
          String.valueOf(request.queryParam("clash")));
    } catch (IOException e) {
      throw new BadInputException(
          "%s cannot be copied into %s. Close any program that has it open, and check that there is room."
              .formatted(given, folder.root()),
          e);
    }
  }

  /** On a clash the user may have said "replace", or "keep" for both. */
  private synchronized Upload store(String stem, String ending, byte[] bytes, String onClash)
      throws IOException {
    for (int copy = 1; ; copy++) {
      String name = stem + (copy == 1 ? "" : "-" + copy) + ending;
      Path file = folder.file(name);
      boolean plain = Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
      if (plain
          && Files.size(file) == bytes.length
          && Arrays.equals(Files.readAllBytes(file), bytes)) {
        return new Upload(name, false);
      }
      if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS) || (plain && onClash.equals("replace"))) {
        write(file, bytes);
        return new Upload(name, false);
      }
      if (!onClash.equals("keep")) {
        return new Upload(name, true);
      }
    }
  }

  /** A full disk must not cost the file that was there. */
  private static void write(Path file, byte[] bytes) throws IOException {
    Path part = file.resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      Files.move(Files.write(part, bytes), file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }
}
