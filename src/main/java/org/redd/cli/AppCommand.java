package org.redd.cli;

import java.nio.file.Path;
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

  @Option(names = "--no-browser", description = "Only prints the address.")
  private boolean noBrowser;

  @Override
  public void run() {
    int number = port == null ? 0 : (int) WholeNumbers.parse("--port", port, 0, 65_535);
    if (!DefaultBrowser.usesDesktop()) {
      // Otherwise a GIF cannot be drawn where DISPLAY is set but dead, as after ssh.
      System.setProperty("java.awt.headless", "true");
    }
    try (Workbench workbench = new Workbench(folder, number)) {
      // Ctrl-C stops the jobs, which then remove their unfinished folders.
      Runtime.getRuntime().addShutdownHook(new Thread(workbench::close));
      spec.commandLine().getOut().println(workbench.address());
      spec.commandLine().getOut().flush();
      say(
          "The workbench is working in %s. To stop it, press Quit in the page, or Ctrl-C here."
              .formatted(folder.toAbsolutePath().normalize()));
      if (!noBrowser) {
        openBrowser(workbench.address());
      }
      workbench.awaitQuit();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void openBrowser(String address) {
    Thread opener =
        new Thread(
            () -> {
              if (!DefaultBrowser.open(address)) {
                say("No browser could be opened. Paste the address into one on this computer.");
              }
            });
    opener.setDaemon(true);
    opener.start();
  }

  private void say(String text) {
    spec.commandLine().getErr().println(text);
  }
}
