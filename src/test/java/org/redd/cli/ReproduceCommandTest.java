package org.redd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redd.Browser;
import org.redd.table.Table;
import org.redd.table.TableReader;

class ReproduceCommandTest {
  @TempDir static Path small;
  @TempDir Path folder;

  @BeforeAll
  static void runEveryCaseWithTwoTrials() {
    CommandRun.into(small, "reproduce --trials 2");
  }

  @Test
  void itsRunJsonRepeatsIt(@TempDir Path home) {
    Path first = CommandRun.into(home.resolve("first"), "reproduce amos --trials 2 --seed 7");
    Path again = CommandRun.into(home.resolve("again"), "run", first.resolve("run.json"));
    CommandRun.into(again, "reproduce --overwrite", again.resolve("run.json"));
    for (String name : List.of("run.json", "reproduce.csv")) {
      assertThat(again.resolve(name)).hasSameBinaryContentAs(first.resolve(name));
    }
  }

  @Test
  void theValidationPageListsExactlyTheFiguresOfTheData() {
    List<String> page = CommandRun.lines(Path.of("docs"), "validation.md");
    assertThat(claims(page))
        .as("docs/validation.md says how to renew it")
        .hasSize(table(small).rows().size())
        .isEqualTo(claims(CommandRun.lines(small, "validation.md")));
    assertThat(page).noneMatch(line -> line.contains("reproduce --trials"));
  }

  @Test
  void verdictsComeFromTheRunAndEveryDifferenceSaysWhatIsKnown() {
    Table all = table(small);
    // Two trials cannot give a chance near 0.40, though the full run does.
    assertThat(column(all.where("case", "Maintenance"), "verdict")).containsOnly("differs");
    assertThat(column(all.where("figure", "logLikelihood"), "verdict")).containsOnly("agrees");
    assertThat(column(all.where("case", "Defaults"), "source")).containsOnly("check");
    assertThat(column(all.where("verdict", "differs"), "explanation")).doesNotContain("");
    assertThat(column(all.where("verdict", "agrees"), "explanation")).containsOnly("");
  }

  @Test
  void onePaperOnOneThreadGivesItsRowsOfTheWhole() {
    List<String> alone =
        CommandRun.lines(
            CommandRun.into(folder, "reproduce amos --trials 2 --threads 1"), "reproduce.csv");
    assertThat(alone.subList(1, alone.size()))
        .isNotEmpty()
        .isEqualTo(
            CommandRun.lines(small, "reproduce.csv").stream()
                .filter(line -> line.startsWith("cultus-predators,"))
                .toList());
    CommandRun.run("reproduce amos --out", folder).isRefusedWith("--overwrite");
  }

  @Test
  void anUnknownPaperIsRefusedWithTheChoices() {
    CommandRun.run("reproduce sakinaw-amos").isRefusedWith("cowichan (Ogden 2012)");
  }

  @Test
  void thePageShowsEveryRowAndCanShowTheDifferencesAlone() {
    String shown = ".figures tr:not([hidden]) .standing";
    List<String> verdicts = column(table(small), "verdict");
    try (Browser page = Browser.start()) {
      page.open(small.resolve("report.html"));
      assertThat(page.texts(shown)).isEqualTo(verdicts);
      page.choose("Show", "Differences");
      assertThat(page.texts(shown)).isEqualTo(verdicts.stream().filter("differs"::equals).toList());
      assertThat(page.consoleErrors()).isEmpty();
    }
  }

  /** The case, figure, source, stated value and tolerance of each row. */
  private static List<List<String>> claims(List<String> markdown) {
    return markdown.stream()
        .filter(line -> line.matches("\\|.+\\| (paper|check|peer) \\|.*"))
        .map(line -> List.of(line.split("\\|", -1)).subList(1, 6))
        .toList();
  }

  private static Table table(Path out) {
    return TableReader.read(out.resolve("reproduce.csv"));
  }

  private static List<String> column(Table table, String name) {
    return table.rows().stream().map(row -> row.text(table.column(name))).toList();
  }
}
