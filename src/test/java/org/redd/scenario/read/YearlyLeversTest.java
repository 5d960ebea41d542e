package org.redd.scenario.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.Scenarios;
import org.redd.cli.CommandRun;
import org.redd.scenario.Habitat;

/** Levers that hold a rate, or pick the rows of a table. */
class YearlyLeversTest {
  private static final String RATE = "fisheries.coastal.harvest.rate";
  private static final String PLAN = "{'byYear':{'2003':0.5,'2004':0.25},'otherwise':0}";
  private static final String CSV = "year,plan,rate\n2003,a,0.5\n2004,a,0.25\n2003,b,0.1\n";

  @TempDir Path folder;
  private int runs;

  @Test
  void aScheduleInALeverActsAsItDoesAtThePath() {
    List<String> direct = years("sakinaw", RATE + "=" + PLAN);
    assertThat(direct).isNotEqualTo(years("sakinaw", "exploitation=0"));
    assertThat(years("sakinaw", "exploitation=" + PLAN)).isEqualTo(direct);
    assertThat(years(extending("'levers':{'exploitation':" + PLAN + "}"))).isEqualTo(direct);
    String doubled = "exploitation={'byYear':{'2003':1,'2004':0.5},'otherwise':0}";
    assertThat(years("sakinaw", doubled, RATE + "=$exploitation / 2")).isEqualTo(direct);
  }

  @Test
  void aTableNamedInSetIsKeptInRunJson() throws IOException {
    String table = Scenarios.write(folder, "plan.csv", CSV).replace('\\', '/');
    List<String> direct =
        years(
            "sakinaw",
            "exploitation={'table':'%s','column':'rate','where':{'plan':'a'},'otherwise':0}"
                .formatted(table));
    Files.delete(Path.of(table));
    assertThat(years(folder.resolve("1/run.json").toString()))
        .isEqualTo(direct)
        .isEqualTo(years("sakinaw", RATE + "=" + PLAN));
  }

  @Test
  void aLeverPicksRows() {
    Scenarios.write(folder, "plan.csv", CSV);
    String file =
        extending(
            "'levers':{'plan':{'default':'a','meaning':'Which plan'},'exploitation':"
                + "{'table':'plan.csv','column':'rate','where':{'plan':'$plan'},'otherwise':0}}");
    assertThat(years(file)).isEqualTo(years("sakinaw", RATE + "=" + PLAN));
    assertThat(years(file, "plan=b"))
        .isEqualTo(years("sakinaw", RATE + "={'byYear':{'2003':0.1},'otherwise':0}"));
    assertThat(CommandRun.run("check", file, "--vary", "plan=a,b").out()).doesNotContain("Warning");
  }

  @Test
  void aStudyComparesSchedules() {
    String file =
        extending(
            "'study':{'vary':{'plan':{'none':{'exploitation':0},'some':{'exploitation':%s}}}}"
                .formatted(PLAN));
    Path out =
        CommandRun.into(folder.resolve("out"), "sweep --trials 5 --resolution expected", file);
    assertThat(rows(out, "some,")).isNotEmpty().isNotEqualTo(rows(out, "none,"));
  }

  @Test
  void habitatIsNotConvertedToSpawnersByOneYearsRate() {
    Habitat habitat = Habitat.of(Scenarios.of("sakinaw", "exploitation=" + PLAN).model());
    assertThat(habitat.spawnersPerUnit()).isOne();
    assertThat(habitat.counts()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          exploitation={'byYear':{'2003':15},'otherwise':0}|For 15%, write 0.15
          exploitation={'byYear':{'2003':2},'otherwise':0} RATE=$exploitation/9|at levers.exploitation: 2 is out of range
          exploitation={'2003':0.1}|a rate with one of the keys
          exploitation={'during':0,'otherwise':'$exploitation'}|its rate refers to itself
          exploitation={'during':0,'otherwise':0} spawning.femaleShare=$exploitation|takes one value for the whole run
          exploitation={'distribution':'beta','mean':0.2,'sd':0.1} RATE=$exploitation/2|drawn at random
          exploitation={'during':0,'otherwise':0} capacity={'during':9,'otherwise':9} RATE=$exploitation/$capacity|only one lever that holds a rate
          exploitation={'table':'none.csv','column':'x'}|there is no table none.csv
          """)
  void whatMakesNoSenseIsRefused(String settings, String message) {
    String line = settings.replace("RATE", RATE).replace('\'', '"').replace(" ", " --set ");
    CommandRun refused = CommandRun.run("check sakinaw --set " + line);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(message);
  }

  private static List<String> rows(Path out, String plan) {
    return CommandRun.lines(out, "sweep.csv").stream()
        .filter(row -> row.startsWith(plan))
        .map(row -> row.substring(plan.length()))
        .toList();
  }

  private String extending(String keys) {
    return Scenarios.write(
        folder, "s.json", "{'formatVersion':1,'extend':'sakinaw','assumed':true," + keys + "}");
  }

  private List<String> years(String scenario, String... settings) {
    Object[] arguments = new Object[settings.length + 1];
    arguments[0] = scenario;
    for (int i = 0; i < settings.length; i++) {
      arguments[i + 1] = "--set=" + settings[i].replace('\'', '"');
    }
    Path out = folder.resolve(String.valueOf(++runs));
    return CommandRun.lines(
        CommandRun.into(out, "run --trials 3 --resolution cohort", arguments), "years.csv");
  }
}
