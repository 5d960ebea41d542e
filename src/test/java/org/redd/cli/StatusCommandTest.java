package org.redd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatusCommandTest {
  @TempDir Path folder;

  @Test
  void eachStockGetsARowAYearAndRepeatsWithoutItsFile() throws IOException {
    Path file = table("stock,year,spawners/A,2000,100/A,2001,400/B,2000,50000/B,2002,30000");
    Path out =
        CommandRun.into(folder.resolve("a"), "status --generation 2 --lower 5 --upper 9", file);
    List<String> rows = CommandRun.lines(out, "status.csv");
    assertThat(rows)
        .containsExactly(
            "stock,year,generation_mean,long_trend,percent_change,status,rule",
            "A,2000,,,,none,too few counts in the last generation",
            "A,2001,200,,,red,\"under 1,500 spawners\"",
            "B,2000,,,,none,too few counts in the last generation",
            "B,2001,50000,,,green,at least 1.1 times the upper benchmark",
            "B,2002,30000,,,green,at least 1.1 times the upper benchmark");
    Files.delete(file);
    Path again = CommandRun.into(folder.resolve("b"), "status", out.resolve("run.json"));
    assertThat(CommandRun.lines(again, "status.csv")).isEqualTo(rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          year,spawners/2000,5 | --generation 1 | counts is red in 2000: under 1,500 spawners
          year,spawners/2000,5 | --index | not an official integrated assessment
          year,spawners/2000,5 | --index | has no status in 2000: too few counts in the last generation
          cuid,cu_name_pse,year,observed_count/7,Lake,2000,5 | --index | Lake has no status
          year,females/2000,5 | --index --generation 1 | needs a generation mean and 15 years
          year,spawners (000s)/2000,5 | --generation 1 | amber in 2000: under 10,000
          year,spawners/2000,0.6 | --generation 1 | spawners, but only if its counts are of single fish
          year,spawners (millions)/2000,0.6 | --generation 1 --lower 5 --upper 9 | upper benchmark. The geometric mean of the last 1 year is 600,000
          year,spawners/1,90000/2,0/3,90000 | --generation 2 | the last 2 years is 90,000
          year,spawners/2000,5/2001,0 | --generation 2 | There are counts of 0 in counts
          stock,year,count/A,2000,5/B,2000,NA | --index | no count, and so no status, for B
          year,a,b/1,9,8/2,9,4/3,9,2 | --generation 1 --spawners a --trend b | is 9. The long
          year,a,b/1,9,8/2,9,4/3,9,2 | --generation 1 --spawners a --trend b | 3 years is -75%
          year,count/1,9/3,9/5,9/7,9/9,9/10,0/11,9 | --generation 2 | the last 2 years is 9.
          """)
  void theAnswerSaysWhatItRestsOn(String rows, String flags, String said) throws IOException {
    CommandRun done = CommandRun.run("status " + flags, table(rows), "--out", folder.resolve("a"));
    assertThat(done.out().replaceAll("\\s+", " ")).as(done.err()).contains(said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          year,spawners/2000,5 | --lower 5 | give both --lower and --upper
          year,spawners/2000,5 | --lower 5 --upper 4 | an --upper at least as large
          year,spawners/2000,5 | --generation 41 | give from 1 to 40 years
          year,spawners/2000,-5 | --index | cannot be a number of fish
          year,spawners/2000,NA | --index | has no counts
          year,spawners/2000,5/2000,6 | --index | add --stock COL
          year,a,b/2000,5,6 | --index | Add --spawners COL
          year,females/2000,5 | --generation 4 | may not be all spawners
          """)
  void badInputIsRefused(String rows, String flags, String message) throws IOException {
    CommandRun.run("status " + flags, table(rows), "--out", folder.resolve("a"))
        .isRefusedWith(message);
  }

  private Path table(String rows) throws IOException {
    return Files.writeString(folder.resolve("counts.csv"), rows.replace('/', '\n'));
  }
}
