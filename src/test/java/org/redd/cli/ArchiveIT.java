package org.redd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.redd.experiment.Version;

/** The release archives, which exist only after {@code mvn package}. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ArchiveIT {
  private static final String NAME = "redd-" + Version.NUMBER;
  private static final String TAR = Path.of("target", NAME + ".tar.gz").toAbsolutePath().toString();

  @TempDir Path folder;

  @Test
  void theReleaseRunsFromAnotherFolderWithSpacesInBothPaths() throws Exception {
    Path work = Files.createDirectory(folder.resolve("my stock"));
    Path launcher = unpacked().resolve("redd");
    Path link = Files.createSymbolicLink(folder.resolve("redd"), launcher);

    Program.output(work, launcher.toString(), "run", "sakinaw", "--trials", "20", "--out", "a run");

    assertThat(work.resolve("a run/report.html")).content().contains("Sakinaw");
    assertThat(Program.output(work, link.toString(), "list")).contains("sakinaw-figure-9");
  }

  @Test
  void theWorkbenchsLauncherServesItsPageFromAFolderAtHome() throws Exception {
    Process launcher = workbench("Workbench-Linux.sh", System.getProperty("java.home"));
    try {
      String address = lineWith("http://127.0.0.1:", launcher);
      try (InputStream page = URI.create(address).toURL().openStream()) {
        assertThat(new String(page.readAllBytes(), UTF_8)).contains("<title>Redd");
      }
      assertThat(folder.resolve("my home/Redd workbench")).isDirectory();
    } finally {
      launcher.descendants().forEach(ProcessHandle::destroy);
      launcher.destroy();
    }
  }

  @Test
  void withoutJavaTheWorkbenchsLauncherSaysSoAndWaits() throws Exception {
    Process launcher = workbench("Workbench-macOS.command", "no java");
    try {
      assertThat(lineWith("JAVA_HOME", launcher)).contains("JDK 17 or newer");
      assertThat(launcher.waitFor(500, TimeUnit.MILLISECONDS)).as("has closed").isFalse();
      launcher.getOutputStream().close();
      assertThat(launcher.waitFor()).isOne();
    } finally {
      launcher.destroy();
    }
  }

  @Test
  void bothArchivesHoldTheManualTheDataAndTheLicences() throws Exception {
    List<String> wanted =
        List.of(
                "redd",
                "redd.cmd",
                "redd.jar",
                "Workbench-Windows.cmd",
                "Workbench-macOS.command",
                "Workbench-Linux.sh",
                "README.md",
                "LICENSE",
                "NOTICE",
                "licenses/EPL-2.0",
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

  private Path unpacked() throws Exception {
    Path programs = Files.createDirectory(folder.resolve("My Programs"));
    Program.output(programs, "tar", "-xzf", TAR);
    return programs.resolve(NAME);
  }

  /** Starts a launcher with no display, on which it would open a terminal. */
  private Process workbench(String launcher, String javaHome) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(unpacked().resolve(launcher).toString(), "--no-browser")
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
    builder.environment().put("HOME", folder.resolve("my home").toString());
    builder.environment().put("JAVA_HOME", javaHome);
    return builder.start();
  }

  /** The first line that holds a text, from there on. */
  private static String lineWith(String text, Process process) throws IOException {
    List<String> printed = new ArrayList<>();
    BufferedReader lines = process.inputReader(UTF_8);
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (line.contains(text)) {
        return line.substring(line.indexOf(text));
      }
      printed.add(line);
    }
    throw new AssertionError(text + " is not in " + printed);
  }
}
