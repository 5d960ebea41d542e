package org.redd.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  private static final String TRADE_OFF =
      """
      {"formatVersion": 1, "extend": "sakinaw", "trials": 40, "resolution": "cohort",
       "tradeOff": {"lever": "exploitation", "values": [0.5, 0],
         "gain": {"unit": "Sakinaw", "metric": "recovery"},
         "risk": {"unit": "Sakinaw", "metric": "quasiExtinction"}}}
      """;

  @TempDir Path folder;

  @Test
  void thePedigreeHasTheTracedAdultsWithParentsAboveOffspring() {
    String tiny = "run sakinaw-tiny --trials 3 --set lastYear=2010 ";
    Path traced = CommandRun.into(folder.resolve("a"), tiny + "--trace 2");
    List<String> rows = CommandRun.lines(traced, "pedigree.csv");
    Set<String> adults =
        CommandRun.lines(traced, "fish.csv").stream()
            .filter(row -> row.contains("reached_beach"))
            .map(row -> row.split(",", -1))
            .map(cells -> (cells[1] + "," + cells[2] + "," + cells[3]).replace(",,", ",NA,NA"))
            .collect(Collectors.toSet());
    assertThat(rows.stream().skip(1).map(row -> row.replaceFirst(",(fe)?male,\\d{4}$", "")))
        .containsExactlyInAnyOrderElementsOf(adults);
    assertOrdered(rows);
    Path asked = CommandRun.into(folder.resolve("b"), tiny + "--pedigree 2");
    assertThat(CommandRun.lines(CommandRun.into(folder.resolve("c"), "run", asked), "pedigree.csv"))
        .isEqualTo(rows);
  }

  @Test
  void aPedigreeRunsThroughTheHatchery() {
    Path out =
        CommandRun.into(
            folder.resolve("a"),
            "run sakinaw-captive --set years.last=2040 --trials 1 --pedigree 1");
    assertOrdered(CommandRun.lines(out, "pedigree.csv"));
  }

  @Test
  void aPedigreeNeedsIndividualsAndATrialThatIsRun() {
    CommandRun.run("run sakinaw --resolution cohort --pedigree 1")
        .isRefusedWith("--pedigree follows individual fish");
    CommandRun.run("run sakinaw --trials 3 --pedigree 4").isRefusedWith("from 1 to 3");
  }

  @Test
  void aTradeOffIsTheSweepOfItsLeverWithTheRunAmongIt() throws IOException {
    Path file = Files.writeString(folder.resolve("mine.json"), TRADE_OFF);
    List<String> curve =
        CommandRun.lines(CommandRun.into(folder.resolve("a"), "run", file), "tradeoff.csv");
    Path swept = CommandRun.into(folder.resolve("b"), "sweep --vary exploitation=0,0.1,0.5", file);
    assertThat(curve.stream().map(row -> row.replaceFirst(",(TRUE|FALSE|this_run)", "")))
        .containsExactlyInAnyOrderElementsOf(CommandRun.lines(swept, "sweep.csv"));
    assertThat(curve).filteredOn(row -> row.startsWith("0.1,TRUE")).hasSize(2);
    CommandRun.run("run --set tradeOff.gain.metric=recovry", file)
        .isRefusedWith("recovery of Sakinaw");
    CommandRun.run("run --set tradeOff.lever=fishing", file).isRefusedWith("no numeric lever");
  }

  @Test
  void anotherCommandsRunIsRepeatedByThatCommandOrRefused() throws IOException {
    Path swept =
        CommandRun.into(folder.resolve("a"), "sweep sakinaw --trials 5 --vary capacity=50,90");
    Path again = CommandRun.into(folder.resolve("b"), "run --threads 1", swept);
    assertThat(CommandRun.lines(again, "sweep.csv"))
        .isEqualTo(CommandRun.lines(swept, "sweep.csv"));
    CommandRun.run("run --pedigree 1", swept).isRefusedWith("has no --pedigree");
    String saved = Files.readString(swept.resolve("run.json"));
    for (String command : List.of("\"forecast\"", "\"list\"")) {
      Files.writeString(swept.resolve("run.json"), saved.replace("\"sweep\"", command));
      CommandRun.run("run", swept).isRefusedWith("cannot repeat");
    }
  }

  @Test
  void theAnswerOnManyStocksNamesGroupsAndSharedAssumptionsAreGivenOnce() throws IOException {
    Path out = folder.resolve("a");
    assertThat(CommandRun.run("run fraser --trials 5 --out", out).out())
        .contains("Most at risk of the 19 stocks", "By group,")
        .doesNotContain("50,300", "15,000");
    assertThat(Files.readString(out.resolve("report.html")))
        .containsOnlyOnce("stocks.*.recruitment.productivity")
        .doesNotContain("stocks.Quesnel.recruitment.productivity");
  }

  private static void assertOrdered(List<String> rows) {
    assertThat(rows.get(0)).isEqualTo("id,dam,sire,sex,year");
    assertThat(rows.get(rows.size() - 1)).doesNotContain("NA");
    Map<String, String[]> above = new HashMap<>();
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", -1);
      for (int column = 1; column <= 2 && !cells[column].equals("NA"); column++) {
        String[] parent = requireNonNull(above.get(cells[column]), row);
        assertThat(parent[3]).as(row).isEqualTo(column == 1 ? "female" : "male");
        assertThat(parent[4]).as(row).isLessThan(cells[4]);
      }
      assertThat(above.put(cells[0], cells)).as(row).isNull();
    }
  }
}
