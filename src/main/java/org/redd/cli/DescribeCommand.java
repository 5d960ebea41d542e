package org.redd.cli;

import java.io.PrintWriter;
import java.util.List;
import org.redd.report.describe.DescribeJob;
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
    DescribeJob.Description description = DescribeJob.run(scenarioOptions.open().scenario());
    out.println(description.title());
    description.paragraphs().forEach(text -> Terminal.paragraph(out, "", text));
    section(out, "Levers (change with --set LEVER=VALUE)", description.levers());
    section(out, "Metrics", description.metrics());
    if (!description.mechanisms().isEmpty()) {
      section(out, "Mechanisms of the agents", description.mechanisms());
    }
    section(out, "Values (change with --set PATH=VALUE)", description.values());
    section(out, "References", List.of());
    description.references().forEach(reference -> Terminal.paragraph(out, "  ", reference));
  }

  private static void section(PrintWriter out, String heading, List<DescribeJob.Entry> entries) {
    out.println();
    out.println(heading);
    for (DescribeJob.Entry entry : entries) {
      out.println("  " + entry.name());
      Terminal.paragraph(out, INDENT, entry.meaning());
    }
  }
}
