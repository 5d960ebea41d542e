package org.redd.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.redd.cli.CommandRun;
import org.redd.cli.Main;

class AppCommandTest {
  @TempDir Path folder;

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void itPrintsOnlyItsAddressAndEndsWhenThePageQuits() throws IOException, InterruptedException {
    Process app =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "app",
                folder.toString(),
                "--no-browser")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (var out = app.inputReader(UTF_8)) {
      String address = out.readLine();
      assertThat(address).matches("http://127\\.0\\.0\\.1:\\d+/\\?token=\\p{XDigit}{32}");
      assertThat(WorkbenchClient.of(address).post("quit", "").status()).isEqualTo(204);
      assertThat(app.waitFor()).isZero();
      assertThat(out.readLine()).isNull();
    } finally {
      app.destroy();
    }
  }

  @Test
  void aPortInUseOrAFileForAFolderIsRefused() throws IOException {
    try (Workbench first = new Workbench(folder, 0)) {
      int port = URI.create(first.address()).getPort();
      CommandRun.run("app --no-browser --port " + port, folder).isRefusedWith("is in use");
    }
    CommandRun.run("app --no-browser", Files.createFile(folder.resolve("file")))
        .isRefusedWith("cannot be used as the workbench's folder");
  }
}
