package org.redd.cli;

import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.redd.app.Workbench;
import org.redd.text.WholeNumbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "app", description = "Opens the workbench in your browser.")
final class AppCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "FOLDER",
      description = "The only folder that it reads and writes. Default: this one.")
  private Path folder = Path.of(".");

  @Option(names = "--port", paramLabel = "N", description = "Default: any that is free.")
  private @Nullable String port;

  @Override
  public void run() {
    int number = port == null ? 0 : (int) WholeNumbers.parse("--port", port, 0, 65_535);
    try (Workbench workbench = new Workbench(folder, number)) {
      spec.commandLine().getOut().println(workbench.address());
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
