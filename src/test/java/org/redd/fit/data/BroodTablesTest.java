package org.redd.fit.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.Scenarios;
import org.redd.Workbooks;
import org.redd.cli.CommandRun;

/** A brood table gives the same fit however it is laid out. */
class BroodTablesTest {
  private static final String FIT = "fit --model ricker --chains 2 --iterations 1000";
  private static final int BROODS = 12;
  private static final String CLEAN = table("year,spawners,recruits", i -> row(i, total(i)));

  @TempDir Path folder;
  private int runs;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "brood.yr,Escapement,Recruits",
        "BY,Total Spawners,Total Recruits",
        "BROODYEAR,SPAWNERS,RECRUITS",
        "Brood.Year,Net.Escapement,Total Return",
        "yr,totalSpwn,rec"
      })
  void usualHeadingsAreFoundAndRowsMayComeInAnyOrder(String header) throws IOException {
    List<String> rows = new ArrayList<>(CLEAN.lines().skip(1).toList());
    Collections.reverse(rows);
    assertThat(fit(header + "\n" + String.join("\n", rows), "")).isEqualTo(fit(CLEAN, ""));
  }

  @Test
  void alternateYearsFitAsAnyOthers() throws IOException {
    String odd =
        table("year,spawners,recruits", i -> (1959 + 2 * i) + row(i, total(i)).substring(4));
    assertThat(fit(odd, "")).isEqualTo(fit(CLEAN, ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"r3,r4,r5", "recruits.3,recruits.4,recruits.5", "R1.1,R1.2,R1.3"})
  void recruitsByAgeAreSummedLessAnAgeThatIsAlwaysBlank(String ages) throws IOException {
    String text = table("BY,spawners," + ages, i -> row(i, young(i) + "," + old(i) + ",#N/A"));
    assertThat(fit(text, "")).isEqualTo(fit(CLEAN, ""));
  }

  @Test
  void aTotalIsTakenOverItsPartsAndNeverAddedToThem() throws IOException {
    String text =
        table("BY,spawners,r3,r4,recruits", i -> row(i, young(i) + "," + old(i) + "," + total(i)));
    assertThat(fit(text, "")).isEqualTo(fit(CLEAN, ""));
    assertThat(run(text, "").out()).contains("Columns passed over: r3, r4.").doesNotContain("sum");
    run(text, " --recruits r3,r4,recruits").isRefusedWith("each fish would count twice");
    assertThat(run(text + "2002,900,10,10,900\n", "").out()).contains("not the sum of its ages");
    assertThat(run(text + "2002,900,10,,10\n", "").out().replaceAll("\\s+", " "))
        .contains("1 where older ages have yet to return");
  }

  @Test
  void aBlankAgeIsAskedAboutUnlessItsFishAreStillAtSea() throws IOException {
    String text =
        table("BY,spawners,r3,r4", i -> row(i, i == 2 ? "," + total(i) : young(i) + "," + old(i)))
            + "2002,900,10,\n";
    run(text, "").isRefusedWith("row 4, column \"r3\": this age is blank");
    assertThat(fit(text, " --blank-ages zero")).isEqualTo(fit(CLEAN, ""));
    assertThat(fit(text, " --blank-ages missing"))
        .isEqualTo(fit(CLEAN.replace(row(2, total(2)) + "\n", ""), ""));
  }

  @Test
  void returnsByAgeAreMovedBackToTheirBroods() throws IOException {
    String text =
        IntStream.range(0, BROODS + 4)
            .mapToObj(i -> row(i, (i < 3 ? 7 : young(i - 3)) + "," + (i < 4 ? 7 : old(i - 4))))
            .collect(Collectors.joining("\n", "Return Year,spawners,age3,age4\n", "\n"));
    run(text, "").isRefusedWith("--by-return-year");
    assertThat(fit(text, " --by-return-year")).isEqualTo(fit(CLEAN, ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "year,ets,totalSpwn,recruits|--spawners COL. Choose from: ets, totalSpwn.",
        "year,spawners,catch,total run|If each row does so, add --recruits \"total run\"",
        "run year,spawners,catch,recruits|\"run year\" does not look like a brood year",
        "BY,spawners,age3,age4|add --recruits \"age3,age4\"",
        "BY,spawners,catch,r4|no column looks like the recruits"
      })
  void doubtfulHeadingsAreAskedAbout(String header, String message) throws IOException {
    run(table(header, i -> row(i, young(i) + "," + old(i))), "").isRefusedWith(message);
  }

  @Test
  void stocksMayBeNamedInEveryRowOrOnceAndAFlagIsPointedOut() throws IOException {
    String header = "stock.id,stk,year,spawners,recruits,use";
    IntFunction<String> rest = i -> "," + row(i, total(i)) + "," + Math.min(i, 1);
    String every =
        table(header, i -> "1,A" + rest.apply(i)) + table("", i -> "2,B" + rest.apply(i));
    String once = every.replaceAll("[AB](?=,(?!1990))", "");
    assertThat(fit(once, "")).isEqualTo(fit(every, "")).anyMatch(line -> line.startsWith("B,"));
    assertThat(run(every, "").out()).contains("\"use\" marks 2 row(s)");
  }

  @Test
  void aWorkbookFitsAsItsCsvAndItsRunJsonNeedsNoOptions() throws IOException {
    Path book = folder.resolve("t.xlsx");
    Files.write(book, Workbooks.of("a\n1\n2", "Title\n" + CLEAN.replace(',', '|')));
    CommandRun.run(FIT, book).isRefusedWith("--sheet");
    Path first = CommandRun.into(folder.resolve("first"), FIT + " --sheet S2", book);
    Path again = CommandRun.into(folder.resolve("again"), "fit", first.resolve("run.json"));
    assertThat(estimates(first)).isEqualTo(fit(CLEAN, ""));
    for (String file : List.of("fit.csv", "posterior.csv", "run.json", "report.html")) {
      assertThat(again.resolve(file)).hasSameBinaryContentAs(first.resolve(file));
    }
  }

  @Test
  void aScenarioSettlesItsTablesUnderDataAndItsRunJsonRepeatsIt() throws IOException {
    Files.writeString(folder.resolve("s.csv"), "id;survival\n1;900,000\n2;500,000\n");
    String body =
        "{'formatVersion':1,'extend':'sakinaw',%s'stocks':{'Sakinaw':{'outlet':{'adultSurvival':"
            + "{'table':'%s','column':'survival','times':0.001,'drawPer':'year'}}}}}";
    CommandRun.run("check", Scenarios.write(folder, "a.json", body.formatted("", "s.csv")))
        .isRefusedWith("\"decimal\": \"point\" to the table's entry under \"data\"");
    String settled = body.formatted("'data':{'s':{'file':'s.csv','decimal':'comma'}},", "s");
    Path first =
        CommandRun.into(
            folder.resolve("a"), "run --trials 5", Scenarios.write(folder, "b.json", settled));
    Files.delete(folder.resolve("s.csv"));
    Path again = CommandRun.into(folder.resolve("b"), "run", first.resolve("run.json"));
    assertThat(again.resolve("years.csv")).hasSameBinaryContentAs(first.resolve("years.csv"));
  }

  private static int young(int brood) {
    return 300 + 170 * (brood * 7 % 5);
  }

  private static int old(int brood) {
    return 1500 + 310 * (brood * 5 % 7);
  }

  private static int total(int brood) {
    return young(brood) + old(brood);
  }

  private static String row(int brood, Object recruits) {
    return (1990 + brood) + "," + (400 + 230 * brood) + "," + recruits;
  }

  private static String table(String header, IntFunction<String> row) {
    return IntStream.range(0, BROODS)
        .mapToObj(row)
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  private CommandRun run(String text, String options) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), text);
    return CommandRun.run(FIT + options, file, "--out", folder.resolve("out" + ++runs));
  }

  private List<String> fit(String text, String options) throws IOException {
    CommandRun done = run(text, options);
    assertThat(done.status()).as(done.err()).isZero();
    return estimates(folder.resolve("out" + runs));
  }

  private static List<String> estimates(Path results) {
    return CommandRun.lines(results, "fit.csv").stream()
        .filter(line -> !line.contains("rowsLeftOut"))
        .toList();
  }
}
