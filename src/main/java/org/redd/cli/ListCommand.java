package org.redd.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.redd.report.describe.ListJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "list", description = "Lists the bundled scenarios and studies.")
final class ListCommand implements Runnable {

  @Spec private CommandSpec spec;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    Map<String, Map<String, String>> titlesByCommand = new LinkedHashMap<>();
    for (ListJob.Bundled file : ListJob.run()) {
      titlesByCommand
          .computeIfAbsent(file.command(), command -> new LinkedHashMap<>())
          .put(file.name(), file.title());
    }
    titlesByCommand.forEach(
        (command, titles) -> {
          out.println(
              (command.equals("run") ? "Scenarios" : "Studies") + " (redd " + command + " NAME)");
          Terminal.columns(out, titles);
        });
  }
}
