package org.redd.report.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redd.experiment.Version;
import org.redd.table.FilesRead;

/** Tells the user of a run.json from another version, whose figures may not repeat exactly. */
public final class OtherVersions {
  private static final int HEAD_BYTES = 256;
  private static final Pattern WRITTEN_BY =
      Pattern.compile("\"formatVersion\":\\s*\\d+,\\s*\"version\":\\s*\"([\\w.-]+)\"");

  private OtherVersions() {}

  /** Looks among the files that the command has read. */
  public static void note(Progress progress) {
    for (Path file : FilesRead.all().stream().filter(Files::isRegularFile).sorted().toList()) {
      Matcher version = WRITTEN_BY.matcher(head(file));
      if (version.find() && !version.group(1).equals(Version.NUMBER)) {
        progress.note(
            "Note: Redd %s wrote %s, and this is Redd %s. The same seed may give other random numbers, so the figures may not repeat exactly."
                .formatted(version.group(1), file, Version.NUMBER));
      }
    }
  }

  private static String head(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
    } catch (IOException e) {
      // The job has what it needs from the file already.
      return "";
    }
  }
}
