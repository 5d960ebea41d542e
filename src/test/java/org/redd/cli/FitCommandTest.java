package org.redd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.Browser;
import org.redd.fit.PosteriorFiles;

class FitCommandTest {
  private static final String CULTUS = "fit parameters/data/cultus-broods.csv";
  private static final String SHIPPED =
      CULTUS + " --where excluded=no --model ricker,depensatory-ricker --prior-capacity 83000";
  private static final String HOSTILE = "=</script><img src=x onerror=alert(1)>";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "cultus-posterior.csv,depensatory-ricker --prior-capacity 83000",
    "cultus-ricker-posterior.csv,ricker"
  })
  void aShippedPosteriorIsWhatItsCommandGives(String file, String model) {
    String command = "fit parameters/data/cultus-broods.csv --where excluded=no --model " + model;
    List<String> refit =
        CommandRun.lines(CommandRun.into(folder.resolve("out"), command), "posterior.csv");
    List<String> shipped = CommandRun.lines(Path.of("parameters/data"), file);
    assertThat(refit).hasSize(2001).startsWith("stock,model,alpha,beta,delta,sigma");
    assertThat(shipped).hasSameSizeAs(refit).startsWith(refit.get(0));
    PosteriorFiles.assertAlike(refit.subList(1, 2001), shipped.subList(1, 2001));
    CommandRun.run("run", folder.resolve("out/run.json")).isRefusedWith("`redd fit`");
  }

  @Test
  void thePosteriorOfChangingProductivityEndsWithTheLatestState() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("pinks.csv"),
            """
            year,spawners,recruits
            2001,100,420
            2003,300,700
            2005,200,390
            2007,0,0
            2009,500,610
            2011,150,260
            2013,400,380
            2015,250,300
            2017,300,
            """);
    Path out =
        CommandRun.into(
            folder.resolve("out"),
            "fit --model ricker-ar1,ricker-drift --draws 1 --iterations 500",
            table);
    List<String> rows = CommandRun.lines(out, "posterior.csv");
    assertThat(rows.get(0))
        .isEqualTo(
            "stock,model,alpha,beta,delta,sigma,rho,driftSd,lastResidual,lastBrood,stepYears");
    String[] cells = rows.get(1).split(",", -1);
    double fitted = Double.parseDouble(cells[2]) - 250 * Double.parseDouble(cells[3]);
    assertThat(Double.parseDouble(cells[8]))
        .isCloseTo(Math.log(300.0 / 250) - fitted, within(1e-4));
    assertThat(rows.get(2)).matches("pinks,ricker-drift,[^,]+,[^,]+,,[^,]+,,[^,]+,,2015,2");
    assertThat(CommandRun.lines(out, "fit.csv")).contains("pinks,ricker-ar1,stepYears,2,,,");
  }

  @Test
  void runJsonRepeatsAFitOnOtherThreads() throws IOException {
    Path first =
        CommandRun.into(folder.resolve("first"), SHIPPED + " --seed 9007199254740993 --threads 1");
    Path record = first.resolve("run.json");
    Path again = CommandRun.into(folder.resolve("again"), "fit --threads 3", record);
    for (String file : List.of("fit.csv", "posterior.csv", "run.json", "report.html")) {
      assertThat(again.resolve(file)).hasSameBinaryContentAs(first.resolve(file));
    }
    assertThat(
            CommandRun.lines(
                CommandRun.into(folder.resolve("other"), "fit --seed 2", record), "posterior.csv"))
        .isNotEqualTo(CommandRun.lines(first, "posterior.csv"));
    Files.writeString(
        record, Files.readString(record).replaceFirst("\"where\": \\[.*]", "\"where\": null"));
    CommandRun.run("fit", record).isRefusedWith("run.json, line ");
  }

  @Test
  void theTerminalAndTheReportWarnAndAccountForEveryRow() throws IOException {
    Path out = folder.resolve("out");
    assertThat(
            CommandRun.run(CULTUS + " --where excluded=no --out", out)
                .out()
                .replaceAll("\\s+", " "))
        .contains("spawners \"effective_spawners\"", "set aside 49 of 79 rows")
        .contains("Warning: Depensatory Ricker. The posterior has not converged");
    assertThat(CommandRun.lines(out, "fit.csv"))
        .startsWith("stock,model,quantity,estimate,median,lower,upper")
        .contains(
            "cultus-broods,ricker,rows,30,,,", "cultus-broods,depensatory-ricker,converged,0,,,");
    Path stocks =
        CommandRun.into(
            folder.resolve("stocks"),
            "fit --recruits age4,age5 --blank-ages missing --msy",
            twoStocks());
    assertThat(CommandRun.lines(stocks, "fit.csv"))
        .contains("'" + HOSTILE + ",ricker,rows,7,,,", "'" + HOSTILE + ",ricker,rowsLeftOut,2,,,");
    try (Browser page = Browser.start()) {
      page.open(out.resolve("report.html"));
      assertThat(page.texts("#caveats li")).anyMatch(text -> text.contains("has not converged"));
      assertThat(page.texts(".chart svg")).hasSize(10);
      page.choose("Model", "Ricker");
      assertThat(page.texts("#estimates td")).contains("4.11");
      assertThat(page.consoleErrors()).isEmpty();
      page.open(stocks.resolve("report.html"));
      page.choose("Stock", HOSTILE);
      assertThat(page.texts("#left-out td")).contains("age5 is missing", "Spawners is zero");
      assertThat(page.texts(".unfitted")).singleElement().asString().contains("Tiny is not fitted");
      assertThat(page.texts("img")).isEmpty();
      assertThat(page.consoleErrors()).isEmpty();
    }
  }

  @Test
  void aHeadingWithACommaCanBeNamedAmongOthers() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("commas.csv"),
            """
            year,spawners,"Recruits, river","Recruits, sea"
            2001,100,320,100
            2002,300,500,200
            2003,200,300,90
            2004,500,400,210
            2005,150,200,60
            2006,400,300,80
            """);
    CommandRun fit =
        CommandRun.run(
            "fit --model ricker --iterations 500 --recruits",
            "recruits, river,Recruits,sea",
            table,
            "--out",
            folder.resolve("out"));
    assertThat(fit.status()).as(fit.err()).isZero();
    assertThat(fit.out() + fit.err()).contains("\"Recruits, river\" + \"Recruits, sea\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          year,spawners,recruits | too few rows
          year,spawners,recruits/2000,5,9/2001,6,0 | 1 can be fitted, and ricker needs at least 5. Row 3: recruits is zero
          year,spawners,catch/2000,5,9 | no column looks like the recruits. Name it with --recruits
          year,spawners,smolts,recruits/2000,5,9,9 | --recruits COL. Choose from: smolts, recruits
          year,spawners,recruits/2000,5,9/2001,few,9 | row 3, column "spawners": "few" is not a number
          year,spawners,recruits/2000,5,-99 | row 2, column "recruits": -99 cannot be a number of fish
          year,spawners,recruits/2000,5,9/2000,6,9 | row 3, column "year": 2000 is also in row 2
          stock,year,S,R/,2000,5,9/A,2001,5,9 | row 2, column "stock": the stock is blank
          year,S,R/1,5,1/2,5,2/3,5,3/4,5,4/5,5,5/6,5,6 | different numbers of spawners
          """)
  void aBadTableIsRefused(String rows, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.csv"), rows.replace('/', '\n'));
    CommandRun.run("fit", file).isRefusedWith(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --model riker | Did you mean "ricker"?
          --spawners adults | has no column "adults"
          --recruits effective_spawners | is taken twice
          --where excluded | write it as COL=VALUE
          --prior-capacity 0 | give a number above 0
          --prior-beta NaN | give a number above 0
          --prior-capacity 9 --prior-beta 1 | are the same prior
          --prior-beta-sd 0.5 | needs --prior-capacity or --prior-beta
          --model ricker --prior-delta 9 | only depensatory-ricker has a delta
          --model beverton-holt --prior-capacity 9 | Use --prior-beta
          --errors gamma | there is no such choice
          --errors normal --priors flat | Drop --priors flat
          --errors normal --model beverton-holt | take normal errors
          --priors pestal --model beverton-holt | is for ricker and the Larkin models
          --model ricker --lag-limit 1 | only the Larkin models have lags
          --draws 10001 | raise --iterations
          --iterations 100 | draws in all
          """)
  void aBadOptionIsRefused(String option, String message) {
    CommandRun.run(CULTUS + " " + option).isRefusedWith(message);
  }

  private Path twoStocks() throws IOException {
    StringBuilder csv = new StringBuilder("Stock,BroodYear,Spawners,age4,age5\nTiny,2000,5,9,1\n");
    for (String stock : List.of("Plain", HOSTILE)) {
      for (int i = 1; i <= 7; i++) {
        csv.append(
            "%s,%s,%s,%s,40\n".formatted(stock, 2000 + i, 100 * i, 500 + 90 * (i % 3) + 30 * i));
      }
    }
    csv.append("%1$s,2008,300,700,\n%1$s,2009,0,10,5\n".formatted(HOSTILE));
    return Files.writeString(folder.resolve("stocks.csv"), csv);
  }
}
