package org.redd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.redd.scenario.Purpose;

/** The two ways to find a bundled name: the list, and the Tab key. */
class BundledNamesTest {
  @TempDir Path folder;

  @Test
  void theListPutsEachStudyUnderItsCommand() {
    assertThat(CommandRun.run("list").out())
        .containsSubsequence(
            "(redd run NAME)",
            "sakinaw-tiny ",
            "(redd sweep NAME)",
            "sakinaw-figures-7-8 ",
            "(redd habitat NAME)",
            "sakinaw-figure-9 ")
        .containsOnlyOnce("sakinaw-figure-9 ");
  }

  @Test
  void theListPutsEachScenarioUnderItsOwnPurposeAndNoStudyUnderAny() {
    String list = CommandRun.run("list").out();

    assertThat(list.lines().limit(3))
        .containsExactly("Scenarios (redd run NAME)", "", Purpose.TODAY.heading());
    assertThat(list)
        .containsSubsequence(
            Purpose.PAPER.heading(),
            "  cultus ",
            Purpose.AGENTS.heading(),
            "  cultus-agents ",
            Purpose.EXAMPLE.heading(),
            "  hatchery-program ")
        .containsOnlyOnce(Purpose.PAPER.heading());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void bashCompletesCommandsFlagsAndBundledNames() throws Exception {
    Files.writeString(folder.resolve("completion"), CommandRun.run("completion").out());

    assertThat(completed("hab")).isEqualTo("habitat");
    assertThat(completed("run sakinaw --led")).isEqualTo("--ledger");
    assertThat(completed("run sakinaw-ti")).isEqualTo("sakinaw-tiny");
    assertThat(completed("sweep cultus-figure-2")).isEqualTo("cultus-figure-20");
    assertThat(completed("new mine --from sakinaw-ti")).isEqualTo("sakinaw-tiny");
  }

  private String completed(String typed) throws Exception {
    String pressTab =
        """
        source ./completion
        COMP_LINE="redd $1"; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_redd 2>/dev/null
        echo "${COMPREPLY[@]}"
        """;
    return Program.output(folder, "bash", "-c", pressTab, "bash", typed).strip();
  }
}
