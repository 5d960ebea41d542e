package org.redd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.api.Result;
import org.redd.experiment.Version;

/**
 * What release 0.1.0 (commit 81905b3) read and wrote still opens, and gives its figures. The stored
 * files are that release's own, less its pages and largest tables: never write them again.
 */
class ReleasedFilesTest {
  private static final Path STORED = Path.of("src/test/resources/released/0.1.0");

  /** Four standard errors of the difference of two runs, in widths of one run's 95% interval. */
  private static final double INTERVAL_WIDTHS = 4 * Math.sqrt(2) / (2 * 1.96);

  @TempDir private Path folder;

  @BeforeEach
  void copyTheStoredFiles() throws IOException {
    try (Stream<Path> files = Files.walk(STORED)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(STORED.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "run, brook.json, run, summary.csv",
    "run, run/run.json, run, summary.csv",
    "run, extended.json, extended, summary.csv",
    "run, extended/run.json, extended, summary.csv",
    "run --set harvestRate=0.5 --trials 400, creek.json, creek-run, summary.csv",
    "run, creek-run/run.json, creek-run, summary.csv",
    "sweep, study.json, sweep, sweep.csv",
    "sweep, sweep/run.json, sweep, sweep.csv",
    "compare, compare/run.json, compare, compare.csv",
    "sensitivity, sensitivity/run.json, sensitivity, sweep.csv"
  })
  void aStoredFileGivesItsFiguresWithinMonteCarloError(
      String command, String file, String result, String table) throws IOException {
    Path again = CommandRun.into(folder.resolve("again"), command, folder.resolve(file));
    assertSameColumns(result, again);
    assertAgree(result, again, table);
  }

  @ParameterizedTest
  @CsvSource({"run, exact", "sweep, sweep", "fit, fit"})
  void aRepeatSaysWhenItsVersionDiffers(String command, String result) {
    Path stored = folder.resolve(result + "/run.json");
    Path again = folder.resolve("again");
    assertThat(CommandRun.run(command, stored, "--out", again).err())
        .containsOnlyOnce("Redd 0.1.0 wrote " + stored + ", and this is Redd " + Version.NUMBER);

    CommandRun same = CommandRun.run(command, again.resolve("run.json"), "--out", again + "-2");
    assertThat(same.status()).as(same.err()).isZero();
    assertThat(same.err()).doesNotContain("this is Redd");
  }

  @Test
  void aRunWithoutChanceGivesEveryNumberAgain() throws IOException {
    Path again = CommandRun.into(folder.resolve("again"), "run", folder.resolve("exact/run.json"));
    assertSameColumns("exact", again);
    assertSame("exact", again, "years.csv", "mean");
    for (String column : List.of("opening", "added", "died", "caught", "removed", "moved_on")) {
      assertSame("exact", again, "ledger.csv", 5, column);
    }
  }

  @Test
  void shardsMergeIntoTheirSweep() {
    Path whole =
        CommandRun.into(
            folder.resolve("whole"), "merge", folder.resolve("shard-1"), folder.resolve("shard-2"));
    assertSame("sweep", whole, "sweep.csv", "estimate");
  }

  @Test
  void aHabitatSearchFindsItsCapacity() throws IOException {
    Path again =
        CommandRun.into(folder.resolve("again"), "habitat", folder.resolve("habitat/run.json"));
    assertSameColumns("habitat", again);
    Path stored = folder.resolve("habitat");
    double width =
        column(stored, "critical.csv", 0, "upper").get("")
            - column(stored, "critical.csv", 0, "lower").get("");
    assertThat(column(again, "critical.csv", 0, "capacity").get(""))
        .isCloseTo(
            column(stored, "critical.csv", 0, "capacity").get(""), within(INTERVAL_WIDTHS * width));
  }

  @Test
  void aFitRepeats() throws IOException {
    Path again = CommandRun.into(folder.resolve("again"), "fit", folder.resolve("fit/run.json"));
    assertSameColumns("fit", again);
    Map<String, Double> now = column(again, "fit.csv", 3, "estimate");
    Map<String, Double> then = column(folder.resolve("fit"), "fit.csv", 3, "estimate");
    for (String parameter : List.of("alpha", "beta", "sigma")) {
      String row = "broods,ricker," + parameter;
      assertThat(now.get(row)).isCloseTo(then.get(row), within(1e-5 * then.get(row)));
    }
  }

  @Test
  void aFitsFolderMakesTheSameScenario() {
    Path scenario = folder.resolve("new.json");
    CommandRun made =
        CommandRun.run("new", scenario, "--ages=4=0.9,5=0.1", "--from-fit", folder.resolve("fit"));
    assertThat(made.status()).as(made.err()).isZero();
    Path again =
        CommandRun.into(
            folder.resolve("again"), "run --set harvestRate=0.5 --trials 400", scenario);
    assertAgree("creek-run", again, "summary.csv");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "exact", "sweep", "compare", "sensitivity", "fit"})
  void aResultFolderCanBeReplacedByItsRepeat(String result) throws IOException {
    Path repeat = Files.copy(folder.resolve(result + "/run.json"), folder.resolve("repeat.json"));
    CommandRun.into(
        folder.resolve(result), (result.equals("exact") ? "run" : result) + " --overwrite", repeat);
    assertThat(folder.resolve(result).resolve("report.html")).isNotEmptyFile();
  }

  @Test
  void everyCommandKeepsItsFlags() {
    for (String line : CommandRun.lines(folder, "flags.txt")) {
      List<String> words = List.of(line.split(" ", -1));
      assertThat(CommandRun.run(words.get(0) + " --help").out().split("[\\s=,]+", -1))
          .containsAll(words.subList(1, words.size()));
    }
  }

  @Test
  void aProgramOnTheJavaInterfaceGivesTheStoredFigures() {
    Result result =
        org.redd.api.Redd.scenario(folder.resolve("brook.json").toString())
            .set("cv", 0)
            .set("harvest", "0.2")
            .resolution("expected")
            .trials(1)
            .seed(1L)
            .threads(1)
            .run();
    double stored =
        column(folder.resolve("exact"), "summary.csv", 2, "estimate").get("Brook,meanSpawners");
    assertThat(result.metric("Brook", "meanSpawners").estimate()).isCloseTo(stored, within(1e-6));
    assertThat(result.summary())
        .contains(
            new Result.Summary(
                "Brook", "collapse", 0, 0, result.metric("Brook", "collapse").upper()));
    double first = result.years().get(0).mean();
    assertThat(first).isCloseTo(86.4, within(1e-9));
    assertThat(result.years().get(0))
        .isEqualTo(
            new Result.Year("Brook", 2025, "spawners", first, first, first, first, first, first));
    assertThat(result.reportHtml()).contains("An invented stock");
  }

  /** A table may gain columns at its end, and nowhere else. */
  private void assertSameColumns(String result, Path again) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(result))) {
      for (String table : files.map(file -> file.getFileName().toString()).toList()) {
        if (table.endsWith(".csv")) {
          assertThat(headings(again, table))
              .startsWith(headings(folder.resolve(result), table).toArray(String[]::new));
        }
      }
    }
  }

  private void assertAgree(String result, Path again, String table) {
    Path stored = folder.resolve(result);
    int keys = headings(stored, table).indexOf("estimate");
    Map<String, Double> now = column(again, table, keys, "estimate");
    Map<String, Double> lower = column(stored, table, keys, "lower");
    Map<String, Double> upper = column(stored, table, keys, "upper");
    column(stored, table, keys, "estimate")
        .forEach(
            (row, then) ->
                assertThat(now.get(row))
                    .as(row)
                    .isCloseTo(then, within(INTERVAL_WIDTHS * (upper.get(row) - lower.get(row)))));
  }

  private void assertSame(String result, Path again, String table, String heading) {
    assertSame(result, again, table, headings(again, table).indexOf(heading), heading);
  }

  private void assertSame(String result, Path again, String table, int keys, String heading) {
    Map<String, Double> now = column(again, table, keys, heading);
    column(folder.resolve(result), table, keys, heading)
        .forEach(
            (row, then) ->
                assertThat(now.get(row)).as(row).isCloseTo(then, within(1e-8 * (1 + then))));
  }

  private static List<String> headings(Path result, String table) {
    return List.of(CommandRun.lines(result, table).get(0).split(",", -1));
  }

  /** A column's numbers, by the first so many cells of their rows. Blanks are left out. */
  private static Map<String, Double> column(Path result, String table, int keys, String heading) {
    int index = headings(result, table).indexOf(heading);
    Map<String, Double> numbers = new HashMap<>();
    for (String line : CommandRun.lines(result, table).stream().skip(1).toList()) {
      List<String> cells = List.of(line.split(",", -1));
      if (!cells.get(index).isEmpty()) {
        numbers.put(String.join(",", cells.subList(0, keys)), Double.valueOf(cells.get(index)));
      }
    }
    assertThat(numbers).as(table).isNotEmpty();
    return numbers;
  }
}
