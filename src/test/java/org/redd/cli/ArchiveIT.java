package org.redd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.redd.experiment.Version;

/** The release archives, which exist only after {@code mvn package}. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  private static final String NAME = "redd-" + Version.NUMBER;
  private static final String TAR = Path.of("target", NAME + ".tar.gz").toAbsolutePath().toString();

  @TempDir Path folder;

  @Test
  void theReleaseRunsFromAnotherFolderWithSpacesInBothPaths() throws Exception {
    Path programs = Files.createDirectory(folder.resolve("My Programs"));
    Path work = Files.createDirectory(folder.resolve("my stock"));
    Program.output(programs, "tar", "-xzf", TAR);
    Path launcher = programs.resolve(NAME).resolve("redd");
    Path link = Files.createSymbolicLink(folder.resolve("redd"), launcher);

    Program.output(work, launcher.toString(), "run", "sakinaw", "--trials", "20", "--out", "a run");

    assertThat(work.resolve("a run/report.html")).content().contains("Sakinaw");
    assertThat(Program.output(work, link.toString(), "list")).contains("sakinaw-figure-9");
  }

  @Test
  void bothArchivesHoldTheManualTheDataAndTheLicences() throws Exception {
    List<String> wanted =
        List.of(
                "redd",
                "redd.cmd",
                "redd.jar",
                "README.md",
                "LICENSE",
                "NOTICE",
                "licenses/LGPL-2.1",
                "licenses/commons-math3/META-INF/LICENSE.txt",
                "docs/commands.md",
                "src/main/r/DESCRIPTION",
                "parameters/sakinaw.json",
                "visualization/maps/sakinaw.geojson")
            .stream()
            .map(file -> NAME + "/" + file)
            .toList();

    assertThat(Program.output(folder, "tar", "-tzf", TAR).lines()).containsAll(wanted);
    try (ZipFile zip = new ZipFile("target/" + NAME + ".zip")) {
      assertThat(zip.stream().map(ZipEntry::getName)).containsAll(wanted);
    }
  }
}
