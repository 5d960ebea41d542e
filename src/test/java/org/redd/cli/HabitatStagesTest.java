package org.redd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.Scenarios;

class HabitatStagesTest {
  /** P = 50 smolts a spawner, 1/C = 1 / (0.5 summer) + 1 / winter, and 4% come back. */
  private static final String CREEK =
      """
      {'formatVersion': 1, 'years': {'first': 2000, 'last': 2119}, 'resolution': 'expected', 'trials': 3,
       'levers': {'summer': {'default': 80000}, 'winter': {'default': 10000}},
       'stocks': {'St. Ann': {
         'initial': {'wild': {'females': {'1': 20000, '2': 2000, '3': 80}}},
         'spawning': {'eggsPerFemale': 2000, 'eggSurvival': 0.2},
         'stages': {'summer': {'of': 'fry', 'productivity': 0.5, 'capacity': '$summer'},
                    'winter': {'of': 'fry', 'productivity': 0.5, 'capacity': '$winter'}},
         'ocean': {'smoltSurvival': 0.04, 'maturity': {'3': 1}}}},
       'metrics': {'end': {'statistic': 'last', 'of': 'spawners'}}}""";

  @TempDir private Path folder;

  private String creek() {
    return Scenarios.write(folder, "creek.json", CREEK);
  }

  /** The spawners that replace themselves. */
  private static double equilibrium(double productivity, double summer, double winter) {
    return (0.04 - 1 / productivity) / (1 / summer + 1 / winter);
  }

  @Test
  void eachReliefBuysWhatTheClosedFormSaysAndRunJsonRepeatsIt() {
    Path out = CommandRun.into(folder.resolve("a"), "habitat", creek());
    assertThat(CommandRun.lines(out, "chain.csv"))
        .endsWith(
            "St. Ann,summer,fry,0.5,80000,0.2,50,8000,no",
            "St. Ann,winter,fry,0.5,10000,0.8,50,8000,yes");
    List<Double> expected =
        List.of(
            equilibrium(50, 50_000, 10_000),
            equilibrium(62.5, 40_000, 10_000),
            equilibrium(50, 40_000, 12_500),
            equilibrium(62.5, 50_000, 10_000));
    List<String> rows =
        CommandRun.lines(out, "stages.csv").stream().filter(row -> row.contains(",end,")).toList();
    assertThat(rows).hasSameSizeAs(expected);
    for (int i = 0; i < rows.size(); i++) {
      assertThat(Double.parseDouble(rows.get(i).split(",", -1)[10]))
          .isCloseTo(expected.get(i) - equilibrium(50, 40_000, 10_000), within(1e-5));
    }
    Path again = CommandRun.into(folder.resolve("b"), "run", out.resolve("run.json"));
    assertThat(again.resolve("stages.csv")).hasSameBinaryContentAs(out.resolve("stages.csv"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --set summer=5000 | The stage that limits St. Ann is "summer".
          --set summer=0 | The stage that limits St. Ann is "summer".
          --set summer=0 | 25% more capacity adds no spawners in any stage.
          --set summer=80000 | In "winter" it takes end from 160 to 190.
          --set summer=20000 | No stage clearly limits St. Ann: the gains from more capacity in
          --set lake.capacity=100 | lake.capacity, ocean.ceiling or recruitment curve may be the limit
          --vary summer=5000,80000 | summer 80000: The stage that limits St. Ann is "winter".
          --lever winter --goal 100 | The least habitat that is viable is winter at
          --lever winter --goal 100 | The stage that limits St. Ann is "winter".
          """)
  void theAnswerSaysWhichStageLimits(String options, String answer) {
    CommandRun done = CommandRun.run("habitat " + options, creek(), "--out", folder.resolve("a"));
    assertThat(done.out().replaceAll("\\s+", " ")).as(done.err()).contains(answer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --set habitat.relief=25 | For 25% more, write 0.25
          --lever wintr | has no numeric lever "wintr"
          --set stages.wintr.capacity=5 | Did you mean "winter"?
          --vary habitat.relief=0.1,0.2 | cannot be varied
          """)
  void badInputIsRefused(String options, String message) {
    CommandRun.run("habitat " + options, creek(), "--out", folder.resolve("a"))
        .isRefusedWith(message);
  }
}
