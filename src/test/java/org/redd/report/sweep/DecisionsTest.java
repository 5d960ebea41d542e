package org.redd.report.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redd.Browser;
import org.redd.cli.CommandRun;

class DecisionsTest {
  private static final String COWICHAN =
      "sweep cowichan --resolution expected --trials 100 --vary harvestRate=0.3,0.65"
          + " --vary marineMultiplier=7,1 --choose ";

  @TempDir Path folder;

  @Test
  void strategiesAreRankedWithinEachCaseAndRepeatFromRunJson() {
    Path out = CommandRun.into(folder.resolve("out"), COWICHAN + "harvestRate");
    List<String> rows = CommandRun.lines(out, "decisions.csv");
    assertThat(rows)
        .hasSize(1 + 4 * 8)
        .startsWith(
            "marineMultiplier,harvestRate,unit,metric,estimate,lower,upper,better,rank,target");
    // As in Ogden's Tables 6 and 8, fishing less catches more only when survival is poor.
    assertThat(verdict(rows, "7,0.3", "oceanHarvest")).isEqualTo("higher,1,");
    assertThat(verdict(rows, "1,0.3", "oceanHarvest")).isEqualTo("higher,2,");
    assertThat(verdict(rows, "7,0.65", "costPerRecruit")).isEqualTo("lower,2,");
    assertThat(verdict(rows, "7,0.3", "naturalSpawners")).isEqualTo("higher,1,missed");
    assertThat(verdict(rows, "1,0.3", "hatcheryFraction")).isEqualTo("lower,1,met");
    assertThat(verdict(rows, "1,0.3", "fscHarvest"))
        .isEqualTo(verdict(rows, "1,0.65", "fscHarvest"));
    Path again = CommandRun.into(folder.resolve("again"), "run", out.resolve("run.json"));
    assertThat(again.resolve("decisions.csv")).hasSameBinaryContentAs(out.resolve("decisions.csv"));
  }

  @Test
  void aLeverThatIsNotVariedCannotBeChosen() {
    CommandRun.run(COWICHAN + "broodTakeRate").isRefusedWith("\"broodTakeRate\" is not an axis");
  }

  @Test
  void theReportHasATableForEachCase() {
    Path out = CommandRun.into(folder.resolve("out"), COWICHAN + "harvestRate");
    try (Browser page = Browser.start()) {
      page.open(out.resolve("report.html"));
      assertThat(page.texts("#decisions h3"))
          .containsExactly("marineMultiplier 1", "marineMultiplier 7");
      assertThat(page.texts("#decisions .rank")).hasSize(4 * 8).containsOnly("rank 1", "rank 2");
      assertThat(page.texts("#trade-off svg")).hasSize(1);
      assertThat(page.consoleErrors()).isEmpty();
    }
  }

  @Test
  void stocksHavePanelsByGroupAndEarlyStuartIsBothAStockAndAGroup() {
    Path out =
        CommandRun.into(
            folder.resolve("out"), "sweep fraser --trials 5 --vary harvestRate=0.2,0.6");
    assertThat(out.resolve("decisions.csv")).doesNotExist();
    try (Browser page = Browser.start()) {
      page.open(out.resolve("report.html"));
      assertThat(page.texts("#groups h3").stream().map(text -> text.replaceAll("\\s", "")))
          .hasSize(19 + 4 * 2)
          .startsWith(
              "EarlyStuartlowEscapement",
              "EarlyStuartgrouplowCatch",
              "EarlyStuartgroupmedianCatch",
              "BowronlowEscapement");
      page.choose("Stock or group", "Late");
      assertThat(page.texts("#groups svg")).isEmpty();
      assertThat(page.texts("#panels svg")).hasSize(2);
      assertThat(page.consoleErrors()).isEmpty();
    }
  }

  /** The direction, the rank and the standing against the target. */
  private static String verdict(List<String> rows, String cell, String metric) {
    String start = cell + ",Cowichan," + metric + ",";
    String row = rows.stream().filter(each -> each.startsWith(start)).findAny().orElseThrow();
    return row.substring(start.length()).split(",", 4)[3];
  }
}
