package org.redd.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.redd.text.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Gives what was typed after {@code redd run} to the command that a file belongs to. */
final class Handover {
  private Handover() {}

  /** That command, with its flags read. */
  static JobCommand to(String name, CommandLine run, String scenario) {
    CommandLine redd = requireNonNull(run.getParent());
    CommandLine command = redd.getSubcommands().get(name);
    if (command == null || !(command.getCommand() instanceof JobCommand work)) {
      throw new BadInputException(
          "%s was saved by `redd %s`, which this Redd cannot repeat. Correct \"command\" in run.json, or get a newer Redd."
              .formatted(scenario, name));
    }
    for (OptionSpec typed : run.getParseResult().matchedOptions()) {
      if (command.getCommandSpec().findOption(typed.longestName()) == null) {
        throw new BadInputException(
            "%s belongs to `redd %s`, which has no %s. Leave it out, or run one setting of the scenario."
                .formatted(scenario, name, typed.longestName()));
      }
    }
    List<String> typed = redd.getParseResult().originalArgs();
    command.parseArgs(
        typed
            .subList(typed.indexOf(run.getCommandName()) + 1, typed.size())
            .toArray(String[]::new));
    return work;
  }
}
