package org.redd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A hatchery that gets no adults misses any release target above 0, in every year. */
class MissedTargetsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sweep --vary releases=0,10000|releases 10000, and at no other setting.",
        "sweep --vary markRate=0.5,1|markRate 0.5, the worst of the 2 settings in 2",
        "sensitivity --vary markRate=0.5:1 --samples 20|the 20 settings in 20",
        "habitat|of years at capacity"
      })
  void eachAnalysisSaysWhereATargetWasMissed(String command, String where, @TempDir Path folder) {
    CommandRun run =
        CommandRun.run(
            command
                + " hatchery-program --set hatcheryReturn=0 --set maxNaturalShare=0 --trials 1 --out",
            folder);
    for (String text :
        new String[] {run.out(), String.join(" ", CommandRun.lines(folder, "report.html"))}) {
      assertThat(text.replaceAll("\\s+", " "))
          .contains("too few fry for its release target in 100.0% of years at", where);
    }
  }
}
