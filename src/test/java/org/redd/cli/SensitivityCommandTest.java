package org.redd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SensitivityCommandTest {
  @TempDir Path folder;

  @Test
  void itRanksTheLeversAndRepeats() {
    Path out =
        CommandRun.into(
            folder.resolve("a"),
            "sensitivity sakinaw --resolution cohort --samples 40 --trials 100 --vary supplementFry=80000:88000 --vary capacity=300:700");
    assertThat(CommandRun.lines(out, "sensitivity.csv"))
        .anyMatch(row -> row.matches("Sakinaw,recovery,1,capacity,0\\.[89].*"));
    assertThat(CommandRun.lines(out, "sweep.csv"))
        .hasSize(81)
        .first()
        .isEqualTo("supplementFry,capacity,unit,metric,estimate,lower,upper");
    Path again = CommandRun.into(folder.resolve("b"), "run", out.resolve("run.json"));
    assertThat(again.resolve("sensitivity.csv"))
        .hasSameBinaryContentAs(out.resolve("sensitivity.csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"run sakinaw", "sweep sakinaw --vary capacity=300,500"})
  void precisionRunsAboutEnoughTrialsAndNoMore(String command) {
    Path out = CommandRun.into(folder, command + " --resolution cohort --precision recovery=0.04");
    double widest =
        CommandRun.lines(out, command.startsWith("run") ? "summary.csv" : "sweep.csv").stream()
            .filter(row -> row.contains(",recovery,"))
            .map(row -> row.split(",", -1))
            .mapToDouble(
                cells ->
                    Double.parseDouble(cells[cells.length - 1])
                        - Double.parseDouble(cells[cells.length - 2]))
            .max()
            .orElseThrow();
    assertThat(widest).isBetween(0.028, 0.04);
  }

  @Test
  void precisionSaysWhenTheTrialsRanOut() {
    assertThat(CommandRun.run("run sakinaw --precision 0.001 --trials 300 --out", folder).err())
        .contains("the limit of 300 trials was reached");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sensitivity sakinaw|nothing to vary",
        "sensitivity sakinaw --vary exploitation=0:0.4:0.1|with no step",
        "sensitivity sakinaw --vary exploitation=0:40|For 40%, write 0.4",
        "sensitivity sakinaw --vary exploitation=0:0.4 --samples 5|from 16 to",
        "run sakinaw --precision 5|one percentage point",
        "run sakinaw --precision recovry=0.1|Did you mean \"recovery\"?"
      })
  void badInputIsRefused(String line, String message) {
    CommandRun.run(line + " --out", folder.resolve("out")).isRefusedWith(message);
  }
}
