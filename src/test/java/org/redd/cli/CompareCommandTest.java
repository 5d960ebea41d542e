package org.redd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.Browser;

class CompareCommandTest {
  private static final String TINY = " sakinaw-tiny --set lastYear=2015";

  @Test
  void runJsonRepeatsItOnAnyNumberOfThreads(@TempDir Path folder) {
    Path first =
        CommandRun.into(
            folder.resolve("a"),
            "compare" + TINY + " --trials 30 --threads 1 --vary initialFemales=1,2");
    Path again = CommandRun.into(folder.resolve("b"), "run --threads 3", first.resolve("run.json"));
    for (String table : List.of("compare", "differences", "risk", "variance", "extinction")) {
      assertThat(CommandRun.lines(again, table + ".csv"))
          .hasSizeGreaterThan(2)
          .isEqualTo(CommandRun.lines(first, table + ".csv"));
    }
    assertThat(CommandRun.lines(first, "variance.csv"))
        .contains("1,Sakinaw,log(1 + spawners),parameters,0,0,0,0,0,0");
  }

  @Test
  void theReportDrawsEverySectionAndSaysWhereGenesAreLeftOut(@TempDir Path folder) {
    Path out =
        CommandRun.into(
            folder.resolve("out"),
            "compare"
                + TINY
                + " --trials 20 --vary initialFemales=1,10 --vary lethalEquivalents=0,6");
    try (Browser page = Browser.start()) {
      page.open(out.resolve("report.html"));
      assertThat(page.texts("figure svg")).hasSize(6);
      assertThat(page.texts("#against text")).contains("initialFemales (log scale)");
      assertThat(page.texts("#caveats li").get(0)).contains("without those effects");
      page.choose("Setting", "initialFemales 1, lethalEquivalents 6");
      page.choose("Against", "lethalEquivalents");
      assertThat(page.texts("#resolutions th")).contains("Genetics", "Genetics − individual");
      assertThat(page.consoleErrors()).isEmpty();
    }
  }

  @Test
  void theMinimumViablePopulationIsAWholeNumberOfFish(@TempDir Path folder) {
    String options = " sakinaw-tiny --resolution cohort --trials 200";
    Path flag = folder.resolve("flag");
    assertThat(CommandRun.run("compare --minimum-viable" + options, "--out", flag).out())
        .containsPattern("The minimum viable population is \\d+ female spawners")
        .doesNotContain("habitat", "room for", "capacity");
    assertThat(
            CommandRun.lines(
                CommandRun.into(folder.resolve("habitat"), "habitat" + options), "critical.csv"))
        .isEqualTo(CommandRun.lines(flag, "critical.csv"));
  }

  @ParameterizedTest
  @CsvSource({
    "sakinaw --minimum-viable, which lever sets its starting population",
    "sakinaw --resolution expected, leaves nothing to compare",
    "sakinaw --trials 1, at least 2 trials",
    "sakinaw-tiny --minimum-viable --vary initialFemales=1:2:1, cannot be varied too"
  })
  void whatCannotBeComparedIsRefused(String arguments, String message) {
    CommandRun.run("compare " + arguments).isRefusedWith(message);
  }
}
