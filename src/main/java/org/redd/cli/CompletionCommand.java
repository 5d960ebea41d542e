package org.redd.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.redd.scenario.read.Catalogue;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Prints Tab completion for bash and zsh. Use: source <(redd completion)")
final class CompletionCommand implements Runnable {
  private static final String SCENARIO = "SCENARIO";

  @Spec private CommandSpec spec;

  @Override
  public void run() {
    // The names are added only here, so that other commands do not list the jar as they start.
    List<String> names =
        Stream.concat(Catalogue.scenarios().stream(), Catalogue.studies().stream()).toList();
    CommandLine redd = spec.root().commandLine();
    redd.getSubcommands().values().forEach(command -> offer(names, command.getCommandSpec()));
    PrintWriter out = spec.commandLine().getOut();
    out.print(AutoComplete.bash(redd.getCommandName(), redd));
    out.flush();
  }

  private static void offer(List<String> names, CommandSpec command) {
    for (PositionalParamSpec parameter : List.copyOf(command.positionalParameters())) {
      if (parameter.paramLabel().equals(SCENARIO)) {
        command.remove(parameter).add(parameter.toBuilder().completionCandidates(names).build());
      }
    }
    for (OptionSpec option : List.copyOf(command.options())) {
      if (option.paramLabel().equals(SCENARIO)) {
        command.remove(option).add(option.toBuilder().completionCandidates(names).build());
      }
    }
  }
}
