package org.redd.experiment.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.redd.cli.CommandRun;
import org.redd.scenario.read.Catalogue;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;

class BundledStudiesTest {
  @ParameterizedTest
  @MethodSource("org.redd.scenario.read.Catalogue#studies")
  void everyCellIsValidAndTheStudyIsDescribed(String name) {
    CommandRun checked = CommandRun.run("check", name);
    assertThat(checked.status()).as(checked.err()).isZero();
    assertThat(checked.out()).doesNotContain("Warning");
    Scenario study = ScenarioReader.read(name);
    assertThat(study.study().axes()).isNotEmpty();
    assertThat(study.model().title()).isNotBlank();
    assertThat(study.model().description()).isNotBlank();
    assertThat(Catalogue.scenarios()).doesNotContain(name);
  }

  @Test
  void theHatcheryAloneGivesTheSmoltsOfTable5(@TempDir Path folder) {
    List<String> rows =
        CommandRun.lines(
            CommandRun.into(folder.resolve("out"), "sweep cultus-figure-13"), "sweep.csv");
    assertThat(supplemented(rows, 250, "broodstock")).isCloseTo(250, within(1e-6));
    assertThat(supplemented(rows, 30, "hatcherySmolts"))
        .isCloseTo(15 * 3750 * 0.9 * 0.94, within(0.01));
    assertThat(supplemented(rows, 250, "hatcherySmolts"))
        .isCloseTo(50_000 + (125 * 3750 * 0.9 * 0.94 - 50_000) * 0.03, within(0.01));
  }

  private static double supplemented(List<String> rows, int broodstock, String metric) {
    return StudiesTest.number(
        rows, broodstock + ",supplementation,\"a, defaults\",Cultus," + metric, 0);
  }
}
