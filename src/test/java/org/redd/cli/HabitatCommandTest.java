package org.redd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.Browser;
import org.redd.Scenarios;
import org.redd.experiment.metrics.MetricText;
import org.redd.scenario.read.ScenarioReader;

class HabitatCommandTest {
  private static final String QUICK = " --resolution expected --trials 80";
  private static final String STILL =
      " --set eggSurvivalCv=0 --set fryToSmoltSd=0 --set smoltSurvivalSd=0";

  @TempDir private Path folder;

  @Test
  void criticalCsvHasARowForEachSettingAndRunJsonRepeatsIt() {
    Path out = into("a", "habitat sakinaw --vary exploitation=0.15,0.9 --goal 200" + QUICK);
    List<String> rows = CommandRun.lines(out, "critical.csv");
    assertThat(rows)
        .hasSize(3)
        .startsWith("exploitation,capacity,spawner_capacity,lower,upper")
        .endsWith("0.9,,,,");
    String[] cells = rows.get(1).split(",", -1);
    assertThat(Double.parseDouble(cells[2]))
        .isCloseTo(Double.parseDouble(cells[1]) * 0.99 * 0.85 / 1.04, within(1e-5));
    Path again = into("b", "run --threads 1", out.resolve("run.json"));
    assertThat(again.resolve("capacities.csv"))
        .hasSameBinaryContentAs(out.resolve("capacities.csv"));
  }

  @Test
  void agentsAreAnsweredInReddSitesAndLeaveTheBeachesToAFlag() {
    Path out = folder.resolve("agents");
    CommandRun done =
        CommandRun.run(
            "habitat sakinaw-agents --trials 10 --goal-year 2001 --goal 5000", "--out", out);
    assertThat(done.out().replaceAll("\\s+", " "))
        .as(done.err())
        .contains("No number of redd sites is enough, up to 6,400 redd sites.")
        .contains("something else probably holds the population back")
        .contains("double the outlet's flow\", no number of redd sites tried is enough.");
    assertThat(CommandRun.lines(out, "actions.csv")).hasSize(5);
    assertThat(out.resolve("fry.csv")).exists();
    assertThat(out.resolve("sets.csv")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sakinaw --set exploitation=0.9 | No capacity is enough, up to room for
          sakinaw-maintenance --risk 0.01 | is at its best,
          sakinaw-maintenance --risk 0.5 | The least habitat that is viable is room for
          sakinaw --set habitat.smallest=5000 --risk 0.5 | meet the targets even with room for 4,284 female spawners, the least
          sakinaw --probability 0.99 | 80 trials cannot tell quasiExtinction at 3.8% and recovery at 100% from their targets
          sakinaw --risk 0.02 | Too close to call: nothing up to
          sakinaw --lever outletSurvival --probability 0.8 | is outletSurvival at 0.
          """)
  void theAnswerIsPlain(String line, String answer) {
    CommandRun done = CommandRun.run("habitat " + line + QUICK, "--out", folder.resolve("out"));
    assertThat(done.out().replaceAll("\\s+", " ")).as(done.err()).contains(answer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sakinaw --threshold 30 --generation 4 | quasiExtinction | a 4-year mean of fewer than 30 female
          sakinaw --goal 300 --goal-year 2021 | recovery | at least 300 female spawners in 2021
          sakinaw --goal 2012=100,2021=300 --generation 4 | goal2012 | a 4-year mean of at least 100 female spawners in 2012
          sakinaw --goal 2012=100 --goal 2021=300 | goal2021 | at least 300 female spawners in 2021
          sakinaw-maintenance --goal 300 --probability 0.5 | goal2041 | at least 300 female spawners in 2041
          cultus-beaches --threshold 50 --generation 3 | extinction | a 3-year mean of fewer than 50 spawners
          """)
  void flagsChangeTheMetrics(String line, String metric, String description) {
    Path out = into("out", "habitat " + line + " --no-sets --resolution expected --trials 2");
    assertThat(MetricText.all(ScenarioReader.read(out.toString()).model()).get(metric))
        .contains(description);
    assertThat(CommandRun.lines(out, "capacities.csv"))
        .anyMatch(row -> row.contains("," + metric + ","));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sakinaw-maintenance | has no targets, so nothing says what is viable. Add --risk
          cultus | has no numeric lever "capacity" to search over. Name one with --lever
          sakinaw --vary capacity=1,2 | capacity is what the search changes
          sakinaw --risk 10 | For 10%, write 0.1
          sakinaw --risk 0.2 --vary acceptableRisk=0.1,0.3 | is also varied
          sakinaw --goal many | --goal many: give a whole number
          sakinaw --goal 2017=1 --goal 2 | two goals for 2017
          sakinaw --goal 1990=100 | the simulation runs from 2000 to 2017
          sakinaw-maintenance --probability 0.9 | there is no goal to reach
          sakinaw --set habitat.smallest=1e6 | no room to search
          sakinaw-beaches --set habitat.actions.dig.set.outlt=1 | the action "dig"
          """)
  void badInputIsRefused(String line, String message) {
    CommandRun.run("habitat " + line + QUICK, "--out", folder.resolve("out"))
        .isRefusedWith(message);
  }

  @Test
  void minimalSetsComeCheapestFirstAndHoldNoOther() {
    // With no noise, a set is viable when it has room for the goal of 250.
    String file =
        beaches(
            """
            'St. Mary': {'capacity': '0.3 * $capacity', 'cost': 50},
            'B': {'capacity': '0.2 * $capacity', 'cost': 10, 'restoredCapacity': 1.5, 'restorationCost': 30},
            'C': {'capacity': '0.1 * $capacity', 'cost': 5}
            """);
    Path out = into("out", "habitat" + QUICK + STILL, file);
    assertThat(CommandRun.lines(out, "sets.csv"))
        .filteredOn(row -> row.contains("recovery"))
        .map(row -> row.replaceFirst(",viable.*", ""))
        .containsExactly("1,15,\"B; C\",,", "2,40,,B,", "3,50,St. Mary,,");
  }

  @Test
  void aPoorBeachCanSpoilAViableSetWhenFishHome() {
    String file =
        beaches(
            """
            'Good': {'capacity': '$capacity'}, 'Trap': {'capacity': '20 * $capacity', 'quality': 0}
            """);
    Path out =
        into(
            "out",
            "habitat --set spawning.beachChoice=homing --set spawning.straying=0.9" + QUICK + STILL,
            file);
    assertThat(CommandRun.lines(out, "sets.csv"))
        .hasSize(3)
        .last()
        .asString()
        .startsWith("1,,Good,,,");
    assertThat(CommandRun.lines(out, "losses.csv"))
        .anyMatch(row -> row.matches("Trap,viable,Sakinaw,recovery,1,.*,0,1,0.928[0-9]*,1"));
  }

  @Test
  void tooManySetsAreRefusedUnlessSkipped() {
    String file =
        beaches(
            IntStream.range(0, 14)
                .mapToObj(i -> "'B" + i + "': {'capacity': '$capacity / 14'}")
                .collect(Collectors.joining(",")));
    CommandRun.run("habitat", file).isRefusedWith("16,384 sets");
    Path out = into("out", "habitat --no-sets --trials 2 --resolution expected", file);
    assertThat(out.resolve("sets.csv")).doesNotExist();
    assertThat(CommandRun.lines(out, "losses.csv")).hasSize(1 + 14 * 2);
  }

  @Test
  void theReportsDrawBeachesAndKeepTheirNamesAsText() throws IOException {
    String name = "<img src=x onerror=alert(1)>";
    String file =
        beaches("'" + name + "': {'capacity': '$capacity', 'cost': 1}, 'B': {'capacity': 9}");
    Path habitat = into("habitat", "habitat --vary exploitation=0,0.9" + QUICK + STILL, file);
    Path run = into("run", "run" + QUICK, file);
    assertThat(Files.readString(run.resolve("report.html"))).doesNotContain("stocks or groups");
    try (Browser page = Browser.start()) {
      page.open(habitat.resolve("report.html"));
      assertThat(page.texts("#critical text")).contains("none");
      assertThat(page.texts("#curves svg")).hasSize(2);
      assertThat(page.texts("#sets td")).contains(name);
      assertThat(page.texts("#beach-losses td")).contains(name, "not viable");
      page.choose("Setting", "exploitation 0.9");
      assertThat(page.texts("#sets p")).contains("No set is viable.");
      assertThat(page.consoleErrors()).isEmpty();
      assertThat(page.requests()).isEmpty();

      page.open(run.resolve("report.html"));
      assertThat(page.texts("#beaches h3")).contains(name, "B", "Fry from each beach");
      assertThat(page.texts("#overview svg, #unit-picker select")).isEmpty();
      assertThat(page.consoleErrors()).isEmpty();
    }
  }

  private String beaches(String beaches) {
    return Scenarios.write(
        folder,
        "lake.json",
        """
        {'formatVersion': 1, 'extend': 'sakinaw', 'levers': {'capacity': 1000},
         'habitat': {'spawnersPerUnit': 1},
         'stocks': {'Sakinaw': {'ocean': {'ceiling': null}, 'spawning': {'countedAt': 'beach'},
           'beaches': {%s}}}}
        """
            .formatted(beaches));
  }

  private Path into(String name, String line, Object... more) {
    return CommandRun.into(folder.resolve(name), line, more);
  }
}
