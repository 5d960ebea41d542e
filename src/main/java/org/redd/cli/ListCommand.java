package org.redd.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.redd.scenario.Catalogue;
import org.redd.scenario.ScenarioReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "list", description = "Lists the bundled scenarios and studies.")
final class ListCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    print("Scenarios (redd run NAME)", Catalogue.scenarios());
    print("Studies (redd sweep NAME)", Catalogue.studies());
  }

  private void print(String heading, List<String> names) {
    if (!names.isEmpty()) {
      PrintWriter out = spec.commandLine().getOut();
      Map<String, String> titles = new LinkedHashMap<>();
      names.forEach(name -> titles.put(name, ScenarioReader.read(name).model().title()));
      out.println(heading);
      Terminal.columns(out, titles);
    }
  }
}
