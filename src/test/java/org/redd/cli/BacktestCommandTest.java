package org.redd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redd.cli.CommandRun.into;
import static org.redd.cli.CommandRun.lines;
import static org.redd.cli.CommandRun.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BacktestCommandTest {
  private static final String QUICK =
      "backtest --recruits age4,age5 --chains 2 --iterations 1000 --model ";

  @TempDir Path folder;

  /** A Ricker stock's rows of year, spawners, and recruits at ages 4 and 5. */
  private static List<long[]> ricker(int last, IntPredicate spawns) {
    Random random = new Random(7);
    List<long[]> rows = new ArrayList<>();
    for (int year = 1951; year <= last; year++) {
      long spawners = 200L + random.nextInt(2000);
      double recruits = spawners * Math.exp(1.5 - spawners / 1000.0 + random.nextGaussian() / 2);
      if (spawns.test(year)) {
        rows.add(new long[] {year, spawners, (long) (0.7 * recruits), (long) (0.3 * recruits)});
      }
    }
    return rows;
  }

  private Path table(List<long[]> rows) throws IOException {
    Stream<String> text = rows.stream().map(r -> r[0] + "," + r[1] + "," + r[2] + "," + r[3]);
    return Files.write(
        folder.resolve("river.csv"),
        Stream.concat(Stream.of("year,spawners,age4,age5"), text).toList());
  }

  @Test
  void theTrueModelHoldsNineInTenAndBeatsTheNaiveForecast() throws IOException {
    Path file = table(ricker(2400, year -> true));
    Path out =
        into(folder.resolve("out"), QUICK + "ricker --origins 2000:2350:50 --horizon 50", file);
    assertThat(lines(out, "backtest.csv"))
        .hasSize(401)
        .startsWith("stock,model,origin,year,observed,p05,p50,p95");
    List<String[]> overall =
        lines(out, "scores.csv").stream()
            .map(row -> row.split(",", -1))
            .filter(row -> row[2].isEmpty())
            .toList();
    assertThat(overall).extracting(row -> row[1]).containsExactly("ricker", "naive");
    // Three standard errors of 400 trials.
    assertThat(Double.parseDouble(overall.get(0)[4])).isBetween(0.855, 0.945);
    assertThat(Double.parseDouble(overall.get(0)[7]))
        .isLessThan(Double.parseDouble(overall.get(1)[7]));
  }

  /**
   * The later broods would raise the most spawners, which scales the priors, and make age 5 too
   * rare for the origin's brood, which has none, to count as unfinished.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void laterBroodsChangeNoEarlierForecast(boolean byReturnYear) throws IOException {
    List<List<String>> forecasts = new ArrayList<>();
    for (int factor : List.of(1, 1000)) {
      List<long[]> rows = ricker(1990, year -> true);
      int origin = 1975 - 1951;
      rows.get(origin)[3] = 0;
      for (long[] row : rows.subList(origin + 1, rows.size())) {
        row[1] *= row[0] > 1977 ? factor : 1;
        row[2] *= factor;
        row[3] = factor > 1 && row[0] > 1977 ? 0 : row[3];
      }
      for (int row = rows.size() - 1; byReturnYear && row >= 5; row--) {
        rows.get(row)[2] = rows.get(row - 4)[2];
        rows.get(row)[3] = rows.get(row - 5)[3];
      }
      String line =
          QUICK + "ricker,ricker-drift,larkin-1 --priors pestal --origins 1975 --horizon 2";
      Path out = folder.resolve("out" + factor);
      into(out, line + (byReturnYear ? " --by-return-year" : ""), table(rows));
      forecasts.add(
          lines(out, "backtest.csv").stream()
              .map(row -> row.replaceFirst(",[^,]*((,[^,]*){3})$", "$1"))
              .toList());
    }
    assertThat(forecasts.get(0)).hasSize(7).isEqualTo(forecasts.get(1));
  }

  @Test
  void runJsonRepeatsItOnAnyThreads() throws IOException {
    Path file = table(ricker(1975, year -> true));
    Path first =
        into(
            folder.resolve("first"),
            QUICK + "ricker,ricker-ar1 --seed 3 --horizon 2 --threads 1",
            file);
    Path again = into(folder.resolve("again"), "backtest --threads 3", first.resolve("run.json"));
    for (String name : List.of("backtest.csv", "scores.csv", "run.json", "report.html")) {
      assertThat(again.resolve(name)).hasSameBinaryContentAs(first.resolve(name));
    }
    run("run", first.resolve("run.json")).isRefusedWith("Give it to `redd backtest`");
  }

  @Test
  void alternateYearsGapsAndZerosGetAResultAndAReason() throws IOException {
    List<long[]> rows = ricker(2001, year -> year % 2 == 1 && year != 1961);
    rows.set(rows.size() - 3, new long[] {1997, 500, 0, 0});
    Path out = folder.resolve("out");
    CommandRun done =
        run(QUICK + "ricker-ar1,larkin --origins 1989:1993:4 --out", out, table(rows));
    assertThat(done.out().replaceAll("\\s+", " "))
        .contains("larkin is skipped at every origin: the broods are in alternate years")
        .contains(
            "rests on only 3 broods", "under 20 broods to fit: 1989", "1997: age4 + age5 is zero");
    assertThat(lines(out, "backtest.csv").stream().skip(1).map(row -> row.split(",", -1)[3]))
        .containsExactly("1995", "1999", "2001");
  }

  @Test
  void aScenarioStatesTheBacktestOfItsFitOrThatThereIsNone() throws IOException {
    String fit = QUICK.replace("backtest", "fit") + "ricker,beverton-holt-average";
    Path longer = into(folder.resolve("longer"), fit, table(ricker(1973, year -> true)));
    String lead =
        run(
                "backtest --model beverton-holt-average --out",
                folder.resolve("out"),
                longer.resolve("run.json"))
            .out()
            .replaceAll("\\s+", " ")
            .replaceFirst(".*(held the real recruits in \\d+% of 4 forecasts[^.]*).*", "$1");
    run("new", folder.resolve("a.json"), "--from-fit", longer);
    assertThat(folder.resolve("a.json"))
        .content()
        .contains(lead, "In 50% of trials", "\"beverton-holt-average\"");
    into(folder.resolve("run"), "run --trials 20 --resolution cohort", folder.resolve("a.json"));
    List<long[]> failed = ricker(1974, year -> true);
    failed.set(21, new long[] {1972, 500, 0, 0});
    Path lost =
        into(folder.resolve("lost"), QUICK.replace("backtest", "fit") + "ricker", table(failed));
    assertThat(run("new", folder.resolve("c.json"), "--from-fit", lost).out())
        .contains(
            "of 5 forecasts", "only 3 broods", "cannot be scored (1972: age4 + age5 is zero)");
    Path shorter = into(folder.resolve("shorter"), fit, table(ricker(1962, year -> true)));
    run("new", folder.resolve("b.json"), "--from-fit", shorter);
    assertThat(folder.resolve("b.json"))
        .content()
        .contains("no backtest: it has too few broods: 12");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --fewest-broods 25 | too few broods: 25 can be used
          --origins 1960:1965 | Its broods reach that number in 1970, and end in 1975
          --origins 1975:1970 | --origins 1975:1970:1: give brood years
          --origins 1970:1975:0 | a step of at least 1
          --origins soon | --origins soon
          --horizon 0 | --horizon
          --fewest-broods 2 | --fewest-broods
          """)
  void whatCannotBeTestedIsRefusedWithItsCause(String flags, String message) throws IOException {
    Path out = folder.resolve("out");
    run(QUICK + "ricker " + flags + " --out", out, table(ricker(1975, year -> true)))
        .isRefusedWith(message);
    assertThat(out).doesNotExist();
  }
}
