package org.redd.app;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.redd.text.BadInputException;

/** Copies a user's spreadsheet into the folder, so that a command can read it too. */
final class TableUploads implements Endpoints {
  static final int MOST_MEGABYTES = 10;
  static final String ENDINGS = "(csv|tsv|txt|xlsx|xlsm)";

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

  private Upload receive(Context request) throws IOException {
    String given = String.valueOf(request.queryParam("name"));
    int dot = given.lastIndexOf('.');
    String ending = dot < 0 ? "" : given.substring(dot).toLowerCase(Locale.ROOT);
    if (!ending.matches("\\." + ENDINGS)) {
      throw new BadInputException(
          given + " is not a table that Redd reads. Save it as .xlsx or as CSV.");
    }
    byte[] bytes = request.bodyInputStream().readNBytes((MOST_MEGABYTES << 20) + 1);
    if (bytes.length > MOST_MEGABYTES << 20) {
      throw new BadInputException(
          "%s is larger than %s MB. Save the brood table in a file of its own."
              .formatted(given, MOST_MEGABYTES));
    }
    String stem = AppFolder.portable(given.substring(0, dot));
    return store(
        stem.isEmpty() ? "table" : stem,
        ending,
        bytes,
        String.valueOf(request.queryParam("clash")));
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
        folder.write(name, bytes, plain);
        return new Upload(name, false);
      }
      if (!onClash.equals("keep")) {
        return new Upload(name, true);
      }
    }
  }
}
