package org.redd.fit.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.cli.CommandRun;
import org.redd.experiment.sweep.StudiesTest;

/** One made-up stock under many headings: each gives the right value, or a question. */
class TableMeaningTest {
  private static final Path CASES = Path.of("src/test/resources/cases");
  private static final String FIT = "fit --model ricker --chains 2 --iterations 1000 ";

  @TempDir Path folder;
  private int runs;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          clean | | 1.0544 | recruits "recruits"
          fry-beside-returns | | 1.0544 | recruits "returns"
          row-per-age | | 1.0544 | 24 broods
          gilbert-rich-ages | | 1.0544 | "rec4_2" + "rec5_2"
          gilbert-rich-ages | BY,esc,ret1.2,ret2.1 | 1.0544 | "ret1.2" is read as a total age of 4
          fry-beside-returns | BY,spawners,spawners_upper,recruits | 1.0544 | spawners "spawners"
          fry-beside-returns | BY,spawners,smolts released,recruits | 1.0544 | recruits "recruits"
          total-beside-ages | | 1.2367 | is not the sum of its ages
          total-beside-ages | BY,spawners,r4,r5,Recruits (all ages) | 1.2367 | is not the sum of its ages
          gilbert-rich-ages | BY,esc,r4,r5_and_older | 1.0544 | "r4" + "r5_and_older"
          unfinished-zeros | | 1.0530 | 2 where older ages have yet to return
          unfinished-zeros | BY,spawners,r4,r5,unused | 1.0530 | 2 where older ages have yet to return
          """)
  void fits(String name, String header, double alpha, String said) throws IOException {
    CommandRun done = fit(table(name, header), "");
    assertThat(done.out().replaceAll("\\s+", " ")).as(done.err()).contains(said);
    assertThat(alpha()).isCloseTo(alpha, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          estimates-not-ages | | --recruits COL. Choose from: rec_E, rec_2, rec_3
          estimates-not-ages | BY,spawners,rec1,rec2,rec3 | rival estimates
          estimates-not-ages | BY,spawners,other,rec2,rec3 | rival estimates
          total-beside-ages | BY,spawners,r4,r5,Total | "Total" is not the sum
          fry-beside-returns | BY,spawners,smolts,returns | Choose from: smolts, returns
          fry-beside-returns | BY,wild_spawners,total_spawners,recruits | --spawners COL
          fry-beside-returns | BY,spawners,fry,adults | Choose from: fry, adults
          total-beside-ages | BY,spawners,r1.2,r1.3,r6 | more than one kind: r1.2, r1.3; r6
          clean | BY,spawners,smolts_released | --recruits COL
          clean | BY,male_spawners,recruits | only a part of the spawners
          clean | BY,spawners,jack_recruits | only a part of the recruits
          clean | year,spawners,recruits (return year) | --recruits COL
          clean | BY,spawners_se,recruits | --spawners COL
          row-per-age | BY,age,recruits,spawners | the same at every age
          row-per-age | return_year,age,spawners,returns | --by-return-year
          """)
  void asks(String name, String header, String question) throws IOException {
    fit(table(name, header), "").isRefusedWith(question);
  }

  @ParameterizedTest
  @ValueSource(strings = {"european-ages", "gilbert-rich-ages", "row-per-age", "unfinished-zeros"})
  void agesReachTheScenario(String name) throws IOException {
    fit(table(name, null), "");
    assertThat(Files.readString(scenario(""))).contains("70% at 4, 30% at 5");
  }

  @Test
  void columnsOfOneTotalAgeAddUpAndRivalEstimatesAreNoAges() throws IOException {
    fit(table("gilbert-rich-ages", "BY,spawners,r1.3,r2.2"), "");
    assertThat(Files.readString(scenario(""))).contains("100% at 5");
    fit(table("estimates-not-ages", null), "--recruits rec_E");
    assertThat(alpha()).isCloseTo(1.0544, within(1e-4));
    assertThat(Files.readString(scenario(""))).contains("the table gives no ages");
    fit(table("gilbert-rich-ages", "BY,spawners,r1,r2"), "--recruits r1,r2");
    assertThat(Files.readString(scenario(""))).contains("the table gives no ages");
  }

  @Test
  void aRowForEachAgeMayBeByYearOfReturnAndItsLastBroodMayLackARow() throws IOException {
    List<String> rows = table("row-per-age", null).lines().toList();
    fit(String.join("\n", rows.subList(0, rows.size() - 1)), "");
    double withoutLast = alpha();
    fit(table("clean", null).replaceFirst("2019,.*", ""), "");
    assertThat(withoutLast).isEqualTo(alpha());

    StringBuilder returns = new StringBuilder("return_year,age,spawners,returns\n");
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", -1);
      int age = Integer.parseInt(cells[1]);
      int year = Integer.parseInt(cells[0]) + age;
      // The last two years are not yet counted.
      returns.append(
          "%s,%s,,%s\n".formatted(year, age == 4 ? "1.2" : "1.3", year > 2022 ? 0 : cells[3]));
      returns.append(age == 4 ? "%s,1.1,%s,0\n".formatted(cells[0], cells[2]) : "");
    }
    CommandRun done = fit(returns.toString(), "--by-return-year --blank-ages zero");
    assertThat(done.status()).as(done.err()).isZero();
    assertThat(alpha()).isCloseTo(1.0530, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "complete,yes,no",
    "BY_complete,x,''",
    "incomplete,'',*",
    "notes,'',Incomplete brood"
  })
  void aBroodMarkedIncompleteIsLeftOut(String heading, String early, String late)
      throws IOException {
    fit(
        eachRow(
            "clean", "," + heading, row -> row + "," + (row.matches("201[89].*") ? late : early)),
        "");
    assertThat(alpha()).isCloseTo(1.0530, within(1e-4));
  }

  @Test
  void theRunOfARowsOwnYearIsNotItsRecruits() throws IOException {
    fit("BY,escapement,harvest,total run\n1,10,5,15\n2,20,5,25\n3,30,9,39\n", "")
        .isRefusedWith("the run of that same year");
  }

  @Test
  void aMiddleAgeMayEqualTheRestAndAnOpenAgeGivesNoShares() throws IOException {
    String quarters =
        table("clean", "BY,spawners,r3,r4,r5").replaceAll("(?m),\\d+$", ",250,500,250");
    fit(quarters.replace("1996,1351,250", "1996,1351,251"), "");
    assertThat(Files.readString(scenario(""))).contains("25% at 3, 50% at 4, 25% at 5");
    fit(table("clean", "BY,spawners,r3+"), "--recruits r3+");
    assertThat(Files.readString(scenario(""))).contains("the table gives no ages");
  }

  @ParameterizedTest
  @CsvSource({"(females),--spawner-share", "(thousands),--fish-per-unit"})
  void aRowOfUnitsIsNotForgotten(String unit, String question) throws IOException {
    CommandRun done = fit(table("clean", "BY,spawners,recruits\n," + unit + ","), "");
    assertThat(done.out()).contains("Warning: the word");
    CommandRun.run("new", folder.resolve("x"), "--from-fit", results()).isRefusedWith(question);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          year,estimate,n_surveys | 2001,900,4 | one of: n_surveys, estimate
          year,count,metric | 2001,900,females | may not be all spawners
          year,spawner index | 2001,900 | may not be all spawners
          """)
  void yearlyCountsAreNotGuessed(String header, String row, String question) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), header + "\n" + row);
    CommandRun.run("status", file, "--out", results()).isRefusedWith(question);
    CommandRun.run("run sakinaw --observed", file, "--out", results()).isRefusedWith(question);
  }

  @Test
  void aRaisedTotalOfTheAgesSoFarIsLeftOut() throws IOException {
    String raised = table("total-beside-ages", null);
    assertThat(fit(raised.replace("1303,5212", "0,3648"), "").out()).contains("1 where older ages");
    assertThat(fit(raised.replace("1303,5212", ",5212"), "").out()).contains("Fitted to 24");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          clean | | ''
          effective-females | | ''
          effective-females-short | | ''
          effective-females | BY,males,recruits | --spawner-share 0.5
          """)
  void oneSexGivesTheRiskOfBoth(String name, String header, String options) throws IOException {
    fit(table(name, header), header == null ? "" : "--spawners males");
    if (header != null) {
      CommandRun.run("new", folder.resolve("x"), "--from-fit", results())
          .isRefusedWith("--spawner-share");
    }
    Path out =
        CommandRun.into(
            folder.resolve("run"),
            "run --trials 1000 --resolution cohort --set harvestRate=0.7",
            scenario(options));
    String risk =
        CommandRun.lines(out, "summary.csv").stream()
            .filter(line -> line.contains("quasiExtinction"))
            .findFirst()
            .orElseThrow();
    assertThat(Double.parseDouble(risk.split(",", -1)[2])).as(risk).isBetween(0.06, 0.16);
  }

  @Test
  void femaleRecruitsAreDoubledWithFemaleSpawnersAndMixedUnitsAreRefused() throws IOException {
    fit(table("clean", "BY,female spawners,female recruits"), "");
    assertThat(Files.readString(scenario("")))
        .contains("\"fishPerUnit\": 2 ", "\"2019\": 3742")
        .doesNotContain("effectiveShare");
    fit(table("clean", "BY,spawners,female recruits"), "");
    CommandRun.run("new", folder.resolve("x"), "--from-fit", results()).isRefusedWith("both sexes");
    fit(table("clean", "BY,spawners (000s),recruits (millions)"), "");
    CommandRun.run("new --fish-per-unit 1000", folder.resolve("x"), "--from-fit", results())
        .isRefusedWith("different units");
  }

  @Test
  void aLastBroodThatLooksUnfinishedIsPointedOutWhereThereAreNoAges() throws IOException {
    assertThat(fit(table("clean", null), "").out()).doesNotContain("The last brood");
    assertThat(fit(table("clean", null).replace("4343", "152"), "").out())
        .contains("The last brood, 2019");
  }

  @Test
  void aCommentIsNotAStock() {
    Path out =
        CommandRun.into(
            folder.resolve("run"),
            "run sakinaw --trials 5 --resolution cohort --observed",
            CASES.resolve("counts-with-comment.csv"));
    assertThat(CommandRun.lines(out, "observed.csv")).hasSize(1 + 12);
  }

  private static String table(String name, String header) throws IOException {
    String text = Files.readString(CASES.resolve(name + ".csv"));
    return header == null ? text : text.replaceFirst(".*", header);
  }

  private static String eachRow(String name, String heading, UnaryOperator<String> change)
      throws IOException {
    List<String> lines = table(name, null).lines().toList();
    return lines.get(0)
        + heading
        + "\n"
        + String.join("\n", lines.stream().skip(1).map(change).toList());
  }

  private CommandRun fit(String text, String options) throws IOException {
    runs++;
    Path file = Files.writeString(folder.resolve("t.csv"), text);
    return CommandRun.run((FIT + options).strip(), file, "--out", results());
  }

  private Path results() {
    return folder.resolve("fit" + runs);
  }

  private double alpha() {
    return StudiesTest.number(CommandRun.lines(results(), "fit.csv"), "t,ricker,alpha", 0);
  }

  private Path scenario(String options) {
    Path file = folder.resolve("s" + runs + ".json");
    CommandRun done = CommandRun.run(("new " + options).strip(), file, "--from-fit", results());
    assertThat(done.status()).as(done.err()).isZero();
    return file;
  }
}
