package org.redd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** Follows the README and the tutorial as a reader would, but with few trials and no window. */
class TutorialsTest {
  private static final String TRIALS = "--trials";

  @TempDir Path folder;

  @Test
  void everyCommandWorksAndWritesTheResultsThatItsPageNames() throws Exception {
    copy("docs");
    copy("parameters");
    Files.copy(Path.of("README.md"), folder.resolve("README.md"));

    // Java cannot change its working folder, so all the commands share one process started there.
    String output =
        Program.output(
            folder,
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Djava.awt.headless=true",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Reader.class.getName());

    assertThat(output).contains("redd run sakinaw", "redd fit", "redd habitat", "redd replay");
    for (ManualPage page : ManualPage.readmeAnd("docs/tutorial.md")) {
      Stream.of(page.text().split("[^\\w/.-]+"))
          .filter(word -> word.matches("results/.*\\.\\w+"))
          .forEach(file -> assertThat(folder.resolve(file)).as("in %s", page).isNotEmptyFile());
    }
  }

  private void copy(String tree) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(tree))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.toString()));
      }
    }
  }

  /** Saves each page's files and runs its commands, in the working folder. */
  static final class Reader {
    private Reader() {}

    public static void main(String[] args) throws IOException {
      Map<String, CommandLine> commands = new CommandLine(new Main()).getSubcommands();
      for (ManualPage page : ManualPage.readmeAnd("docs/tutorial.md")) {
        for (Map.Entry<String, String> file : page.files().entrySet()) {
          Files.writeString(Path.of(file.getKey()), file.getValue());
        }
        for (List<String> words : page.commands()) {
          if (!List.of("view", "app").contains(words.get(0))) {
            System.out.println(page + ": redd " + String.join(" ", words));
            CommandRun done =
                CommandRun.run(words.get(0), arguments(words, commands.get(words.get(0))));
            assertThat(done.status()).as(done.err()).isZero();
          }
        }
      }
    }

    private static Object[] arguments(List<String> words, CommandLine command) {
      List<String> arguments = new ArrayList<>(words.subList(1, words.size()));
      int given = arguments.indexOf(TRIALS);
      if (given >= 0) {
        arguments.subList(given, given + 2).clear();
      }
      if (command.getCommandSpec().findOption(TRIALS) != null) {
        arguments.addAll(List.of(TRIALS, "10"));
      }
      return arguments.toArray();
    }
  }
}
