package org.redd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.Scenarios;
import org.redd.scenario.stock.Resolution;

class CommandsTest {
  private static final String SMALL =
      "run sakinaw --trials 40 --set years.last=2006 --set spawning.eggsPerFemale=50";
  private static final List<String> TABLES = List.of("summary.csv", "years.csv", "trials.csv");

  @TempDir Path folder;

  @Test
  void aRunWritesEveryFileWithItsColumns() {
    Path out = CommandRun.into(folder.resolve("deep/out"), SMALL + " --ledger --trace 2");
    Map.of(
            "summary.csv", "unit,metric,estimate,lower,upper",
            "years.csv", "unit,year,quantity,mean,p05,p20,p50,p80,p95",
            "trials.csv", "trial,unit,metric,value",
            "ledger.csv",
                "trial,unit,year,stage,stock_type,opening,added,died,caught,removed,moved_on,closing,died_after_release",
            "fish.csv", "trial,fish,mother,father,sex,stock_type,time,event,place")
        .forEach(
            (file, header) -> assertThat(CommandRun.lines(out, file)).first().isEqualTo(header));
    assertThat(CommandRun.lines(out, "trials.csv")).hasSize(81);
    assertThat(out.resolve("report.html")).content().contains("Sakinaw Lake sockeye");
    assertThat(folder.toFile().list()).containsExactly("deep");
  }

  @Test
  void theTraceTellsOfEveryFryThatTheLedgerSaysDied() {
    Path out = CommandRun.into(folder, SMALL + " --ledger --trace 2");
    long inLedger =
        CommandRun.lines(out, "ledger.csv").stream()
            .filter(row -> row.matches("2,Sakinaw,2003,(stocked_)?fry,.*"))
            .mapToLong(row -> Long.parseLong(row.split(",", -1)[7]))
            .sum();
    assertThat(
            CommandRun.lines(out, "fish.csv").stream()
                .filter(row -> row.endsWith(",2003.329,died,lake"))
                .count())
        .isPositive()
        .isEqualTo(inLedger);
  }

  @ParameterizedTest
  @EnumSource(Resolution.class)
  void aSeedGivesTheSameBytesOnAnyThreadsAndFromRunJson(Resolution resolution) {
    String line =
        "run sakinaw --trials %s --seed -9007199254740993 --set capacity=321 --resolution %s"
            .formatted(resolution == Resolution.AGENT ? 25 : 300, resolution);
    Path one = CommandRun.into(folder.resolve("one"), line + " --threads 1");
    assertSameTables(one, CommandRun.into(folder.resolve("five"), line + " --threads 5 --ledger"));
    assertSameTables(one, CommandRun.into(folder.resolve("again"), "run", one.resolve("run.json")));
    assertThat(folder.resolve("again/run.json")).hasSameBinaryContentAs(one.resolve("run.json"));
  }

  @Test
  void tracingAndTheLocaleChangeNothing() {
    Path plain = CommandRun.into(folder.resolve("plain"), SMALL);
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertSameTables(plain, CommandRun.into(folder.resolve("traced"), SMALL + " --trace 1,3-4"));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void seedsThatDifferOnlyInAHighBitDiffer() {
    assertThat(
            CommandRun.lines(
                CommandRun.into(folder.resolve("a"), SMALL + " --seed 1"), "years.csv"))
        .isNotEqualTo(
            CommandRun.lines(
                CommandRun.into(folder.resolve("b"), SMALL + " --seed " + (1 + (1L << 62))),
                "years.csv"));
  }

  @Test
  void runJsonCarriesItsTables() throws IOException {
    Scenarios.write(folder, "flow.csv", "year,up\n2001,0.2\n");
    String scenario =
        Scenarios.write(
            folder,
            "s.json",
            "{'formatVersion':1,'extend':'sakinaw','stocks':{'Sakinaw':{'outlet':{'adultSurvival':{'table':'flow.csv','column':'up','otherwise':0.9}}}}}");
    Path first = CommandRun.into(folder.resolve("first"), "run --trials 20", scenario);
    Files.delete(folder.resolve("flow.csv"));
    Files.delete(Path.of(scenario));
    assertSameTables(
        first, CommandRun.into(folder.resolve("second"), "run", first.resolve("run.json")));
  }

  @Test
  void aCellOfASweepIsTheRunWithThoseLevers() {
    Path sweep =
        CommandRun.into(
            folder.resolve("sweep"),
            "sweep sakinaw --trials 200 --vary exploitation=0:0.3:0.1 --vary capacity=300,500");
    Path run =
        CommandRun.into(
            folder.resolve("run"),
            "run sakinaw --trials 200 --set exploitation=0.3 --set capacity=300");
    assertThat(CommandRun.lines(sweep, "sweep.csv"))
        .hasSize(17)
        .startsWith("exploitation,capacity,unit,metric,estimate,lower,upper")
        .contains("0.3,300," + CommandRun.lines(run, "summary.csv").get(2));
    Path again =
        CommandRun.into(folder.resolve("again"), "run --threads 1", sweep.resolve("run.json"));
    assertThat(again.resolve("sweep.csv")).hasSameBinaryContentAs(sweep.resolve("sweep.csv"));
  }

  @Test
  void anEarlierResultIsReplacedOnlyWhenAskedAndOtherFilesAreKept() {
    CommandRun.into(folder, SMALL + " --ledger");
    Scenarios.write(folder, "notes.txt", "mine");
    List<String> before = CommandRun.lines(folder, "years.csv");
    CommandRun.run(SMALL + " --seed 2 --out", folder).isRefusedWith("--overwrite");
    // This one fails part-way, when the brood outgrows what can be counted.
    CommandRun.run(
            "run sakinaw --resolution cohort --set spawning.eggsPerFemale=1e12 --set capacity=1e9 --overwrite --out",
            folder)
        .isRefusedWith("thousand million million");
    assertThat(CommandRun.lines(folder, "years.csv")).isEqualTo(before);
    CommandRun.into(folder, SMALL + " --seed 2 --overwrite");
    assertThat(CommandRun.lines(folder, "years.csv")).isNotEqualTo(before);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            ".redd-manifest",
            "notes.txt",
            "run.json",
            "report.html",
            "summary.csv",
            "years.csv",
            "trials.csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run sakinow|Did you mean \"sakinaw\"?",
        "rnu sakinaw|Did you mean \"run\"?",
        "run sakinaw --trails 5|Did you mean \"--trials\"?",
        "run sakinaw --set explotation=0.2|Did you mean \"exploitation\"?",
        "run sakinaw --set exploitation=15|--set exploitation=15, at levers.exploitation: 15 is out of range",
        "run sakinaw --set capacity=-5|-5 is out of range",
        "run sakinaw --set capacity|write a name, = and a value",
        "run sakinaw --set stocks.Sakinow.lake.smoltAge=3|Did you mean \"Sakinaw\"?",
        "run sakinaw --trials 0|from 1 to",
        "run sakinaw --seed 1.5|whole number",
        "run sakinaw --resolution cohrt|Did you mean \"cohort\"?",
        "run sakinaw --trials 1000000000|Lower --trials",
        "run sakinaw --set capacity=1e9 --set initial.wild.females.4=1e10|--resolution cohort",
        "run sakinaw --trace 1 --resolution cohort|--trace follows individual fish",
        "run sakinaw --trials 5 --trace 6|from 1 to 5",
        "sweep sakinaw|nothing to vary",
        "sweep sakinaw --vary capacity=500,1,000|without commas",
        "run sakinaw --set years.first=2024|This is with --set years.first=2024",
        "sweep sakinaw --vary exploitation=0:2:0.5|1.5 is out of range",
        "sweep sakinaw --vary exploitation=0:1:0|FROM:TO:STEP",
        "sweep sakinaw --vary capacity=0:1e9:1|more than 100,000 cells",
        "sweep sakinaw --vary capacity=1,2 --set capacity=3|both set and varied"
      })
  void badInputIsRefusedAndLeavesNothing(String line, String message) {
    CommandRun.run(line + " --out", folder.resolve("out")).isRefusedWith(message);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aUsersNameStaysTextInASpreadsheet() {
    String file =
        Scenarios.write(
            folder,
            "s.json",
            "{'formatVersion':1,'extend':'sakinaw','metrics':{'=1+1, <b>':{'statistic':'mean','of':'catch'}}}");
    assertThat(
            CommandRun.lines(
                    CommandRun.into(folder.resolve("out"), "run --trials 5", file), "summary.csv")
                .get(3))
        .startsWith("Sakinaw,\"'=1+1, <b>\",");
  }

  @ParameterizedTest
  @ValueSource(strings = {"new", "new --full"})
  void aNewScenarioRunsAsTheOneItCameFrom(String command) {
    Path file = folder.resolve("mine.json");
    assertThat(
            CommandRun.run(command + " --from sakinaw-maintenance", folder.resolve("mine"))
                .status())
        .isZero();
    assertThat(CommandRun.run("check", file).out())
        .startsWith("mine is valid")
        .doesNotContain("Warning");
    assertSameTables(
        CommandRun.into(folder.resolve("a"), "run sakinaw-maintenance --trials 30"),
        CommandRun.into(folder.resolve("b"), "run --trials 30", file));
    CommandRun.run(command, file).isRefusedWith("already exists");
  }

  @Test
  void listAndDescribeShowWhatThereIs() {
    assertThat(CommandRun.run("list").out()).contains("sakinaw ", "sakinaw-maintenance ");
    assertThat(CommandRun.run("describe sakinaw --set capacity=321").out())
        .contains("capacity = 321", "quasiExtinction", "Table 1b");
  }

  private static void assertSameTables(Path a, Path b) {
    TABLES.forEach(table -> assertThat(b.resolve(table)).hasSameBinaryContentAs(a.resolve(table)));
  }
}
