package org.redd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redd.Browser;

/** What {@code run}, {@code compare} and {@code describe} say of agents. */
class AgentResultsTest {
  private static final String REMNANT = " sakinaw-remnant --set lastYear=2008";

  @Test
  void adultsAgreeWithTheTraceAndChangeNoOtherFile(@TempDir Path folder) {
    String run = "run" + REMNANT + " --trials 3 --trace 2";
    Path plain = CommandRun.into(folder.resolve("a"), run + " --threads 1");
    Path out = CommandRun.into(folder.resolve("b"), run + " --threads 3 --adults 2");
    for (String file : List.of("years.csv", "fish.csv", "pedigree.csv", "report.html")) {
      assertThat(out.resolve(file)).hasSameBinaryContentAs(plain.resolve(file));
    }
    List<Map<String, String>> events = rows(out, "fish.csv");
    Map<String, String> fates = new HashMap<>();
    events.forEach(event -> fates.put(event.get("fish"), event.get("event")));
    List<Map<String, String>> adults = rows(out, "adults.csv");
    assertThat(adults.stream().map(adult -> adult.get("fish")))
        .containsAll(
            events.stream()
                .filter(event -> "matured".equals(event.get("event")))
                .map(event -> event.get("fish"))
                .toList())
        .doesNotHaveDuplicates();
    for (Map<String, String> adult : adults) {
      assertThat(adult.get("fate")).isEqualTo(fates.get(adult.get("fish")));
      boolean spawned = "spawned".equals(adult.get("fate"));
      assertThat(!"".equals(adult.get("spawning_day"))).isEqualTo(spawned);
      assertThat(!"".equals(adult.get("mate")))
          .isEqualTo(spawned && "female".equals(adult.get("sex")));
    }
    Path again = CommandRun.into(folder.resolve("c"), "run", out.resolve("run.json"));
    assertThat(again.resolve("adults.csv")).hasSameBinaryContentAs(out.resolve("adults.csv"));
    CommandRun.into(out, "run" + REMNANT + " --trials 1 --overwrite");
    assertThat(out.resolve("adults.csv")).doesNotExist();
  }

  @Test
  void adultsNeedAgentsAndATrialThatIsRun(@TempDir Path folder) {
    CommandRun counted = CommandRun.run("run sakinaw --adults 1", "--out", folder);
    assertThat(counted.status()).isEqualTo(2);
    assertThat(counted.err()).contains("--adults", "--resolution agent");
    assertThat(CommandRun.run("run" + REMNANT + " --trials 2 --adults 3", "--out", folder).err())
        .contains("--adults 3: name trials from 1 to 2");
  }

  @Test
  void theLastStepIsTheOrdinaryRunAndItsUnmatedFemalesAreThoseOfAdultsCsv(@TempDir Path folder) {
    String options = REMNANT + " --set lethalEquivalents=6 --trials 20";
    Path compared = CommandRun.into(folder.resolve("a"), "compare" + options);
    Path run = CommandRun.into(folder.resolve("b"), "run" + options + " --adults 1-20");
    assertThat(CommandRun.lines(compared, "compare.csv"))
        .containsAll(
            CommandRun.lines(run, "summary.csv").stream().skip(1).map("agent,"::concat).toList());
    assertThat(rows(compared, "risk.csv").stream().map(row -> row.get("source")).distinct())
        .endsWith("demographic", "genetics", "timing_and_encounters");

    List<Map<String, String>> females =
        rows(run, "adults.csv").stream()
            .filter(adult -> !"".equals(adult.get("beach_day")))
            .collect(Collectors.groupingBy(adult -> adult.get("trial") + "/" + adult.get("year")))
            .values()
            .stream()
            .filter(spawners -> spawners.size() >= 5 && spawners.size() <= 8)
            .flatMap(List::stream)
            .filter(adult -> "female".equals(adult.get("sex")))
            .toList();
    double unmated =
        (double) females.stream().filter(adult -> "".equals(adult.get("mate"))).count();
    assertThat(rows(compared, "unmated.csv"))
        .filteredOn(row -> "5".equals(row.get("spawners_from")))
        .singleElement()
        .satisfies(
            row ->
                assertThat(Double.parseDouble(row.get("unmated")))
                    .isPositive()
                    .isCloseTo(unmated / females.size(), within(1e-8)));

    try (Browser page = Browser.start()) {
      page.open(compared.resolve("report.html"));
      assertThat(page.texts("#unmated svg")).hasSize(1);
      assertThat(page.texts("#resolutions th")).contains("Agent", "Agent − genetics");
      assertThat(page.consoleErrors()).isEmpty();
      page.open(run.resolve("report.html"));
      assertThat(page.texts("#timing h3")).containsExactly("Entering the river");
      assertThat(page.texts("#adults svg")).hasSize(2);
      assertThat(page.texts("#traits h3")).containsExactly("Run day at the fishery");
      assertThat(page.consoleErrors()).isEmpty();
    }
  }

  @Test
  void aComparisonThatStopsShortOfAgentsSaysSo(@TempDir Path folder) {
    Path out = folder.resolve("out");
    CommandRun run =
        CommandRun.run("compare" + REMNANT + " --trials 4 --resolution individual", "--out", out);
    assertThat(run.out() + run.err())
        .containsIgnoringWhitespaces("The agent resolution was left out");
    assertThat(CommandRun.lines(out, "compare.csv")).noneMatch(row -> row.startsWith("agent"));
    assertThat(out.resolve("unmated.csv")).doesNotExist();
  }

  @Test
  void theAnswerSpeaksOfTheAgentsMetricsAndGivesADayItsDate(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("day.json");
    Files.writeString(
        file,
        """
        {"formatVersion": 1, "extend": "sakinaw-remnant",
         "stocks": {"Sakinaw": {"agents": {"timing": {"run": {"day": 200, "sd": 0}}}}},
         "metrics": {"finalRunDay": {"statistic": "last", "of": "runDay", "meanOf": 4}}}
        """);
    assertThat(
            CommandRun.run(
                    "run --set lastYear=2008 --trials 3", file, "--out", folder.resolve("out"))
                .out())
        .containsIgnoringWhitespaces(
            "The mean day of the run at the fishery in 2005-2008 is day 200, about 19 July",
            "The share of females on the beach that find no male from 2000 to 2008 is");
  }

  @Test
  void describeListsTheMechanismsThatAreOn() {
    assertThat(CommandRun.run("describe sakinaw-remnant").out())
        .contains("Mechanisms of the agents", "only if a male is on her beach")
        .doesNotContain("compete for redd sites");
  }

  private static List<Map<String, String>> rows(Path folder, String file) {
    List<String> lines = CommandRun.lines(folder, file);
    String[] header = lines.get(0).split(",", -1);
    return lines.stream()
        .skip(1)
        .map(
            line -> {
              String[] cells = line.split(",", -1);
              Map<String, String> row = new HashMap<>();
              for (int i = 0; i < header.length; i++) {
                row.put(header[i], cells[i]);
              }
              return row;
            })
        .toList();
  }
}
