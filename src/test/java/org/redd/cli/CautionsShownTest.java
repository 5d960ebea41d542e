package org.redd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CautionsShownTest {
  private static final String MEND = "For 80%, write 0.8.";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run sakinaw --set ocean.relativeSurvival.wild=80",
        "sweep sakinaw --vary ocean.relativeSurvival.wild=0.8,80",
        "compare sakinaw --vary ocean.relativeSurvival.wild=0.8,80",
        "habitat sakinaw --vary ocean.relativeSurvival.wild=0.8,80",
        "sensitivity sakinaw --samples 16 --vary exploitation=0:0.3 --set ocean.relativeSurvival.wild=80"
      })
  void everyCommandWarnsInItsAnswerAndItsReport(String line, @TempDir Path folder) {
    Path out = folder.resolve("out");
    CommandRun done = CommandRun.run(line + " --trials 4 --resolution cohort --out", out);
    assertThat(done.out().replaceAll("\\s+", " ")).as(done.err()).contains(MEND);
    assertThat(out.resolve("report.html")).content().contains(MEND);
  }

  @Test
  void checkWarnsOfASweepBeforeItIsRun() {
    CommandRun checked = CommandRun.run("check sakinaw --vary ocean.relativeSurvival.wild=0.8,80");
    assertThat(checked.status()).isZero();
    assertThat(checked.out()).contains("Warning: stocks.Sakinaw.ocean.relativeSurvival.wild", MEND);
  }
}
