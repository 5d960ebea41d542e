package org.redd.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redd.cli.CommandRun;

/** Workbooks, code pages and missing-value codes, from the command to its figure. */
class SavedTablesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");

  @TempDir private Path folder;

  @Test
  void uncalculatedFormulasAreRefused() {
    CommandRun.run("run", CASES.resolve("uncalculated.json"), "--out", folder.resolve("out"))
        .isRefusedWith("\"the uncalculated formula in B4\" is not a number. Open the workbook");
  }

  @Test
  void aMergedStockCoversAllItsRows() {
    assertThat(meanSpawners(CASES.resolve("merged-stock.json"))).isCloseTo(20, within(3.0));
  }

  @Test
  void anIsoDateInAnUnusedColumnDoesNoHarm() {
    assertThat(alpha("iso-date.xlsx", "")).isCloseTo(0.7797, within(5e-5));
  }

  @Test
  void aMissingCodeIsNamedByAFlag() {
    CommandRun.run("fit", CASES.resolve("missing-code.csv"), "--out", folder.resolve("out"))
        .isRefusedWith("add --missing -99");
    assertThat(alpha("missing-code.csv", " --missing -99,-999")).isCloseTo(1.0805, within(5e-5));
  }

  @Test
  void aScenarioStatesItsTablesEncodingAndCodes() throws IOException {
    Files.writeString(
        folder.resolve("s.csv"),
        "stock,year,s\nРучей,2000,0.01\nРучей,2001,-99\nРека,2000,0.5\n",
        Charset.forName("windows-1251"));
    String scenario =
        Files.readString(CASES.resolve("merged-stock.json"))
            .replace("merged-stock.xlsx", "s")
            .replace("\"drawPer\"", "\"otherwise\": 0.01, \"drawPer\"")
            .replace("\"stock\": \"Brook\"", "\"stock\": \"Ручей\"")
            .replace("\"title\"", "\"data\": {\"s\": {\"file\": \"s.csv\"KEYS}}, \"title\"");
    Path file = Files.writeString(folder.resolve("s.json"), scenario.replace("KEYS", ""));
    CommandRun.run("check", file).isRefusedWith("add \"encoding\"");
    Files.writeString(
        file, scenario.replace("KEYS", ", \"encoding\": \"windows-1251\", \"missing\": [-99]"));
    // The uncalculated case has this survival of 0.01 in every year.
    assertThat(meanSpawners(file)).isCloseTo(14, within(1.0));
  }

  @Test
  void aScenarioInACodePageRunsWithAWarning() throws IOException {
    Path file = folder.resolve("s.json");
    String scenario = "{\"formatVersion\": 1, \"extend\": \"sakinaw\", \"title\": \"Озерная\"}";
    CommandRun done =
        CommandRun.run("check", Files.writeString(file, scenario, Charset.forName("cp1251")));
    assertThat(done.status()).isZero();
    assertThat(done.err()).containsOnlyOnce("s.json is not UTF-8").contains("looks garbled");
    assertThat(CommandRun.run("check", Files.writeString(file, scenario)).err())
        .doesNotContain("UTF-8");
  }

  private double meanSpawners(Path scenario) {
    Path out = CommandRun.into(folder.resolve("out"), "run --trials 200 --seed 1", scenario);
    return estimate(TableReader.read(out.resolve("summary.csv")).where("metric", "m"));
  }

  private double alpha(String file, String options) {
    Path out =
        CommandRun.into(folder.resolve("out"), "fit --model ricker" + options, CASES.resolve(file));
    return estimate(TableReader.read(out.resolve("fit.csv")).where("quantity", "alpha"));
  }

  private static double estimate(Table table) {
    return table.number(table.rows().get(0), table.column("estimate")).orElseThrow();
  }
}
