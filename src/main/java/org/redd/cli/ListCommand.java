package org.redd.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.redd.report.describe.ListJob;
import org.redd.report.describe.ListJob.Bundled;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "list", description = "Lists the bundled scenarios and studies.")
final class ListCommand implements Runnable {

  @Spec private CommandSpec spec;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    grouped(ListJob.run(), Bundled::command)
        .forEach(
            (command, files) -> {
              out.println(
                  (command.equals("run") ? "Scenarios" : "Studies")
                      + " (redd "
                      + command
                      + " NAME)");
              grouped(files, ListCommand::heading)
                  .forEach((text, group) -> print(out, text, group));
              out.println();
            });
  }

  private static String heading(Bundled file) {
    return file.purpose() == null ? "" : file.purpose().heading();
  }

  private static Map<String, List<Bundled>> grouped(
      List<Bundled> files, Function<Bundled, String> by) {
    return files.stream().collect(groupingBy(by, LinkedHashMap::new, toList()));
  }

  private static void print(PrintWriter out, String heading, List<Bundled> files) {
    if (!heading.isEmpty()) {
      out.println();
      out.println(heading);
    }
    Map<String, String> titles = new LinkedHashMap<>();
    files.forEach(file -> titles.put(file.name(), file.title()));
    Terminal.columns(out, titles);
  }
}
