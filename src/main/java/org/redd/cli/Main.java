package org.redd.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Set;
import org.redd.experiment.Memory;
import org.redd.experiment.Version;
import org.redd.table.FilesRead;
import org.redd.text.BadInputException;
import org.redd.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code redd} command. Exit status: 0 done, 2 bad input, 1 anything else. */
@Command(
    name = "redd",
    description = "Simulates salmon populations, fish by fish.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.class,
    sortOptions = false,
    footer = "%nStart with: redd run sakinaw",
    subcommands = {
      AppCommand.class,
      ListCommand.class,
      DescribeCommand.class,
      NewCommand.class,
      CheckCommand.class,
      CompletionCommand.class,
      FitCommand.class,
      BacktestCommand.class,
      StatusCommand.class,
      RunCommand.class,
      SensitivityCommand.class,
      ViewCommand.class,
      ReplayCommand.class,
      ReproduceCommand.class,
      HabitatCommand.class,
      CompareCommand.class,
      MergeCommand.class,
      SweepCommand.class
    })
public final class Main implements CommandLine.IVersionProvider {
  private static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  Main() {}

  public static void main(String[] args) {
    String file = System.getenv(ArgumentFile.VARIABLE);
    System.exit(
        args.length == 0 && file != null
            ? ArgumentFile.run(file, System.out, System.err)
            : execute(new CommandLine(new Main()), args));
  }

  /** Runs a command with its output sent elsewhere, and returns its exit status. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    return execute(new CommandLine(new Main()).setOut(out).setErr(err), args);
  }

  @Override
  public String[] getVersion() {
    return new String[] {"Redd " + Version.NUMBER};
  }

  private static int execute(CommandLine command, String... args) {
    command
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((e, ignored) -> misused(e))
        .setExecutionExceptionHandler((e, failed, parsed) -> failed(e, failed.getErr()));
    FilesRead.begin();
    if (args.length == 0) {
      command.usage(command.getOut());
      return 0;
    }
    try {
      return command.execute(args);
    } catch (OutOfMemoryError e) {
      command
          .getErr()
          .println(
              "redd: this is too large for Java's memory. Make it smaller, or "
                  + Memory.ADVICE
                  + ".");
      return BAD_INPUT;
    }
  }

  private static int misused(CommandLine.ParameterException e) {
    CommandLine command = e.getCommandLine();
    String problem = String.valueOf(e.getMessage());
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String typed = unmatched.getUnmatched().get(0).replaceFirst("^(--[^=]*)=.*", "$1");
      Set<String> known =
          typed.startsWith("-")
              ? command.getCommandSpec().optionsMap().keySet()
              : command.getSubcommands().keySet();
      problem =
          "\""
              + typed
              + "\" is not expected here."
              + (known.isEmpty() ? "" : " " + Spelling.hint(typed, known));
    }
    command.getErr().println("redd: " + problem);
    command.getErr().println("See `" + command.getCommandSpec().qualifiedName() + " --help`.");
    return BAD_INPUT;
  }

  private static int failed(Exception e, PrintWriter err) {
    if (e instanceof BadInputException) {
      err.println("redd: " + e.getMessage());
      return BAD_INPUT;
    }
    if (e instanceof UncheckedIOException failure) {
      err.println(
          "redd: a file could not be written ("
              + requireNonNull(failure.getCause()).getMessage()
              + ").");
      err.println("Check the disk's free space, and close any program that has the results open.");
    } else {
      err.println(
          "redd: this is a fault in Redd, not in your input. Please report it with these lines.");
      e.printStackTrace(err);
    }
    return FAILED;
  }
}
