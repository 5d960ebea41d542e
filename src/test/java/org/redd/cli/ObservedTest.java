package org.redd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.experiment.sweep.StudiesTest;

class ObservedTest {
  private static final String RUN = "run sakinaw --trials 50 --resolution cohort ";

  /** Made-up counts. About 112 spawners are simulated in 2000, 57 of them female. */
  private static final String MANY_STOCKS =
      """
      "region","species_name","cuid","cu_name_pse","year","observed_count"
      "Coast","Sockeye",1,"Sakinaw-Lake",1990,900
      "Coast","Sockeye",1,"Sakinaw-Lake",2000,112
      "Coast","Sockeye",1,"Sakinaw-Lake",2001,NA
      "Coast","Sockeye",1,"Sakinaw-Lake",2002,0
      "Coast","Sockeye",1,"Sakinaw-Lake",2003,90000
      "Inland","Sockeye",2,"Other",2000,7
      """;

  @TempDir Path folder;

  @Test
  void countsOfBothSexesAreHeldAgainstBothSexesAndRepeatWithoutTheirFile() throws IOException {
    Path file = Files.writeString(folder.resolve("$counts.csv"), MANY_STOCKS);
    Path out = folder.resolve("a");
    CommandRun done = CommandRun.run(RUN + "--observed", file, "--out", out);
    assertThat(done.out().replaceAll("\\s+", " "))
        .as(done.err())
        .contains(
            "Of 3 real counts of spawners of both sexes",
            "90% of trials holds 1 (33%; 1 below, 1 above)",
            "counts in \"observed_count\"",
            "cu_name_pse is \"Sakinaw-Lake\"",
            "Left out: 1 count in years without a simulated value, and 1 row with no count");
    List<String> rows = CommandRun.lines(out, "observed.csv");
    assertThat(rows).hasSize(4);
    assertThat(rows.get(1)).startsWith("Sakinaw,2000,spawners,112,").endsWith("inside,inside");
    assertThat(rows.get(2)).endsWith("below,below");
    assertThat(rows.get(3)).endsWith("above,above");
    Files.delete(file);
    assertThat(CommandRun.lines(CommandRun.into(folder.resolve("b"), "run", out), "observed.csv"))
        .isEqualTo(rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          year,spawners/2000,112 | --seed 1 | spawners,112
          Year,females/2000,56 | --observed-quantity femaleSpawners | femaleSpawners,56
          year,spawners,spawners_cv,esc_method/2000,112,0.2,fence | --seed 1 | spawners,112
          year,spawners (000s)/2000,0.112 | --seed 1 | spawners,112
          year,spawners,EFS/2000,112,56 | --observed-quantity femaleSpawners | femaleSpawners,56
          year,spawners,obs/2000,112,/2001,5,Sakinaw fence | --seed 1 | spawners,112
          stock,year,count/Sakinaw,1999,5/,2000,112/Cultus,2000,1 | --seed 1 | spawners,112
          year,a,b/2000,1,112 | --observed-count b | spawners,112
          stock,year,count/S,2000,112/T,2000,1 | --observed-where stock=S | spawners,112
          """)
  void plainFilesAreRead(String table, String options, String taken) throws IOException {
    Path out = CommandRun.into(folder.resolve("a"), RUN + options + " --observed", file(table));
    assertThat(CommandRun.lines(out, "observed.csv").get(1))
        .contains(taken)
        .endsWith("inside,inside");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          year,females/2000,56 | --observed-quantity
          year,EFS/2000,56 | --observed-quantity
          year,sex,count/2000,F,56 | --observed-quantity
          year,jacks/2000,56 | --observed-quantity
          year,returns/2000,56 | --observed-quantity
          year,spawners_se/2000,56 | --observed-quantity
          year,age4_spawners/2000,56 | --observed-quantity
          year,count,x/2000,5,Sakinaw/2001,6,weir out | --observed-stock
          year,spawners,escapement/2000,1,2 | --observed-count
          brood_year,return_year,count/2000,2004,2 | --observed-year
          stock,year,count/Cultus,2000,5 | no row that names Sakinaw
          stock,year,count/Sakinaw A,2000,5/Sakinaw B,2000,5 | --observed-where stock=NAME
          year,count/2000,-99 | cannot be negative
          year,count/2000,1/2000,2 | one row for each year
          year,count/1950,1 | no count from 2000 to 2017
          """)
  void whatIsAmbiguousOrWrongIsRefused(String table, String message) throws IOException {
    CommandRun.run(RUN + "--observed", file(table)).isRefusedWith(message);
  }

  /** Without noise, a generation replaces itself R times, and 1990 to 2002 is three of them. */
  @ParameterizedTest
  @ValueSource(
      strings = {"eggSurvival", "fryToSmolt", "smoltSurvival", "outletSurvival", "fisherySurvival"})
  void theRetrospectiveCutsEachRateByItsShare(String rate) {
    Path out =
        CommandRun.into(
            folder.resolve("a"),
            "run sakinaw-retrospective --trials 1 --resolution expected --set shareKept=0.1"
                + " --set eggSurvivalCv=0 --set fryToSmoltSd=0 --set smoltSurvivalSd=0"
                + " --set stocks.Sakinaw.ocean.maturity.4=1 --set vitalRate="
                + rate);
    double replacement = 0.1 * 0.9 * 0.95 * 2500 * 0.5 * 0.131 * 0.25 * 0.0989 * 0.8 * 0.9;
    assertThat(StudiesTest.number(CommandRun.lines(out, "summary.csv"), "Sakinaw,spawnerRatio", 0))
        .isCloseTo(Math.pow(replacement, 3), withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          year,eff_fem/2000,56 | spawners | counts one sex
          year,males/2000,56 | femaleSpawners | counts one sex
          year,spawners,other/2000,56,3 | smolts | --observed-count
          brood_year,spawners,smolts/2000,56,3 | smolts | --observed-year
          """)
  void aQuantityThatTheHeadingsDenyIsRefused(String table, String quantity, String message)
      throws IOException {
    CommandRun.run(RUN + "--observed-quantity " + quantity + " --observed", file(table))
        .isRefusedWith(message);
  }

  private Path file(String table) throws IOException {
    return Files.writeString(folder.resolve("counts.csv"), table.replace('/', '\n'));
  }
}
