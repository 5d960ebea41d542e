package org.redd.cli;

import java.io.PrintWriter;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redd.experiment.metrics.MetricText;
import org.redd.scenario.Model;
import org.redd.scenario.json.Assumption;
import org.redd.scenario.read.LeverSetting;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.Synopsis;
import org.redd.scenario.study.Study;
import org.redd.simulation.Setup;
import org.redd.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "describe",
    description = "Shows a scenario's levers, metrics and values, with their sources.")
final class DescribeCommand implements Runnable {
  private static final String INDENT = "      ";

  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions scenarioOptions;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    Scenario scenario = scenarioOptions.open().scenario();
    Synopsis synopsis = scenario.synopsis();
    Model model = scenario.model();
    out.println(synopsis.title());
    Terminal.paragraph(out, "", synopsis.description());
    out.println(
        "%s, %s trials, %s resolution."
            .formatted(
                model.years().reported(),
                Numbers.readable(model.trials()),
                new Setup(model, 0, null).resolutionText()));
    synopsis.caveats().forEach(caveat -> Terminal.paragraph(out, "", "Note: " + caveat));
    for (Study.Axis axis : scenario.study().axes()) {
      Terminal.paragraph(
          out,
          "",
          "Varies "
              + axis.name()
              + ": "
              + axis.levels().stream().map(Study.Level::label).collect(Collectors.joining(", ")));
    }
    heading(out, "Levers (change with --set LEVER=VALUE)");
    for (LeverSetting lever : synopsis.levers()) {
      String details =
          Stream.of(lever.unit(), lever.range())
              .filter(text -> !text.isEmpty())
              .collect(Collectors.joining("; "));
      out.println(
          "  "
              + lever.name()
              + " = "
              + lever.value()
              + (details.isEmpty() ? "" : "  (" + details + ")"));
      Terminal.paragraph(out, INDENT, lever.meaning() + " [" + lever.source().text() + "]");
    }
    heading(out, "Metrics");
    MetricText.all(model)
        .forEach(
            (name, description) -> {
              out.println("  " + name);
              Terminal.paragraph(out, INDENT, description);
            });
    heading(out, "Values (change with --set PATH=VALUE)");
    for (Assumption value : synopsis.assumptions()) {
      out.println("  " + value.path() + " = " + value.value());
      Terminal.paragraph(out, INDENT, value.meaning() + " [" + value.source().text() + "]");
    }
    heading(out, "References");
    synopsis.references().forEach(reference -> Terminal.paragraph(out, "  ", reference));
  }

  private static void heading(PrintWriter out, String text) {
    out.println();
    out.println(text);
  }
}
