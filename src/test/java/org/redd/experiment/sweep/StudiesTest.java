package org.redd.experiment.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.Browser;
import org.redd.Scenarios;
import org.redd.cli.CommandRun;

public class StudiesTest {
  private static final String VARY =
      """
      'vary': {'smoltSurvival': [0.02, 0.1], 'capacity': [100, 2000], 'outletSurvival': [0.8, 1],
        'plan': {'<b>closed': {'exploitation': 0}, 'open': {'exploitation': 0.9}}}""";
  private static final String BELIEFS =
      """
      'choose': 'plan', 'beliefs': {'outletSurvival': 'equal',
        'smoltSurvival': {'gloomy': {'0.1': 0.25, '2e-2': 0.75}, 'sure': {'0.02': 0, '0.1': 1}}}""";
  private static final String METRICS =
      """
      'size': {'statistic': 'last', 'of': 'spawners', 'percentiles': [20]},
      'typical': {'statistic': 'last', 'of': 'spawners', 'overTrials': 'median'},
      'recovered': {'statistic': 'firstYear', 'when': {'quantity': 'spawners', 'above': 300}}""";

  @TempDir Path folder;

  @Test
  void meansAndTheEndsOfTheirIntervalsAreWeightedAndMediansAreNot() {
    Path out = sweep(BELIEFS);
    List<String> raw = CommandRun.lines(out, "sweep.csv");
    List<String> weighted = CommandRun.lines(out, "weighted.csv");
    assertThat(weighted.get(0))
        .isEqualTo("smoltSurvivalBelief,capacity,plan,unit,metric,estimate,lower,upper");
    assertThat(raw).hasSize(1 + 16 * 6);
    assertThat(weighted).hasSize(1 + 8 * 4).noneMatch(row -> row.matches(".*(typical|P20).*"));
    for (String metric : List.of("recovery", "size")) {
      for (int part = 0; part < 3; part++) {
        double expected = 0;
        for (String outlet : List.of("0.8", "1")) {
          String rest = ",2000," + outlet + ",<b>closed,Sakinaw," + metric;
          expected += 0.375 * number(raw, "0.02" + rest, part);
          expected += 0.125 * number(raw, "0.1" + rest, part);
        }
        assertThat(number(weighted, "gloomy,2000,<b>closed,Sakinaw," + metric, part))
            .isPositive()
            .isCloseTo(expected, within(expected * 1e-7));
      }
    }
  }

  @Test
  void aStateInWhichNoTrialHasAValueCountsForNothing() {
    Path out =
        CommandRun.into(
            folder.resolve("out"),
            "sweep --trials 50",
            study(
                "'vary': {'exploitation': [0, 1]}, 'beliefs': {'exploitation': 'equal'}", METRICS));
    assertThat(number(CommandRun.lines(out, "weighted.csv"), "as stated,Sakinaw,recovered", 0))
        .isEqualTo(number(CommandRun.lines(out, "sweep.csv"), "0,Sakinaw,recovered", 0));
    assertThat(out.resolve("prescriptions.csv")).doesNotExist();
  }

  @Test
  void prescriptionsNameTheStrategiesThatMeetEachTargetAndRepeatFromRunJson() {
    Path out = sweep(BELIEFS);
    assertThat(CommandRun.lines(out, "prescriptions.csv"))
        .hasSize(1 + 4 * 2)
        .startsWith("smoltSurvivalBelief,capacity,unit,metric,met,too_close,missed,no_value")
        .contains(
            "sure,2000,Sakinaw,quasiExtinction,<b>closed,,open,",
            "sure,100,Sakinaw,recovery,,,\"<b>closed; open\",");
    Path again = CommandRun.into(folder.resolve("again"), "run", out.resolve("run.json"));
    for (String file : List.of("sweep.csv", "weighted.csv", "prescriptions.csv")) {
      assertThat(again.resolve(file)).hasSameBinaryContentAs(out.resolve(file));
    }
  }

  @Test
  void tooFewTrialsLeaveAStrategyTooCloseToCall() {
    Path out =
        CommandRun.into(
            folder.resolve("out"), "sweep --trials 10", study(VARY + "," + BELIEFS, METRICS));
    assertThat(CommandRun.lines(out, "prescriptions.csv"))
        .contains("sure,2000,Sakinaw,quasiExtinction,,<b>closed,open,");
  }

  @Test
  void theReportShowsThePrescriptionsAndTheWeightedResult() {
    Path out = sweep(BELIEFS + ", 'show': ['size']");
    try (Browser page = Browser.start()) {
      page.open(out.resolve("report.html"));
      assertThat(page.texts("#answer").get(0))
          .contains("The quasiExtinction target is met by plan <b>closed", "weighted by belief");
      assertThat(page.texts("#prescriptions table")).hasSize(2);
      assertThat(page.texts("#prescriptions td .MET")).containsOnly("<b>closed");
      assertThat(page.texts("#varied small"))
          .contains("open: exploitation 0.9", "Belief gloomy: 75% on 0.02, 25% on 0.1");
      assertThat(page.texts("#panels svg")).hasSize(2);
      page.choose("Hold plan at", "open");
      assertThat(page.texts("#panels svg")).hasSize(1);
      assertThat(page.consoleErrors()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'beliefs': {'capacity': {'100': 0.5, '2000': 0.6}}  | add up to 1.1
          'beliefs': {'capacity': {'100': -0.5, '2000': 1.5}} | study.beliefs.capacity.100
          'beliefs': {'capacity': {'100': 1}}                 | capacity 2000 has no weight
          'beliefs': {'capacity': {'100': 0.5, '1e2': 0.5}}   | 100 has two weights
          'beliefs': {'capacity': {'100': 0.5, '200': 0.5}}   | does not take the value "200"
          'beliefs': {'capacity': [0.5, 0.5]}                 | a weight for each value
          'beliefs': {'capacity': {'a': {'100': 1}}}          | study.beliefs.capacity.a
          'beliefs': {'capacty': 'equal'}                     | "capacty" is not an axis
          'choose': 'plans'                                   | "plans" is not an axis
          'choose': 'plan', 'beliefs': {'plan': 'equal'}      | both a choice and a state of nature
          'show': ['sise']                                    | no metric "sise"
          'show': ['typical'], 'beliefs': {'plan': 'equal'}   | typical is a median
          """)
  void aBadStudyIsRefused(String keys, String message) {
    CommandRun.run("check", study(VARY + "," + keys, METRICS)).isRefusedWith(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'a': {'statistic': 'last', 'of': 'run', 'overTrials': 'median', 'target': {'below': 1}} | a is a median with a target
          'recovery': {'target': {'atLeast': '$outletSurvival'}} | differ between states of nature
          'recovery': {'target': null}, 'quasiExtinction': null  | something to choose by
          """)
  void metricsThatCannotBeReadAsAskedAreRefused(String metrics, String message) {
    CommandRun.run("check", study(VARY + "," + BELIEFS, metrics)).isRefusedWith(message);
  }

  private Path sweep(String keys) {
    return CommandRun.into(
        folder.resolve("out"), "sweep --trials 200", study(VARY + "," + keys, METRICS));
  }

  private String study(String keys, String metrics) {
    return Scenarios.write(
        folder,
        "study.json",
        "{'formatVersion': 1, 'extend': 'sakinaw', 'resolution': 'cohort', 'metrics': {%s}, 'study': {%s}}"
            .formatted(metrics, keys));
  }

  /** The estimate, the lower end or the upper end in the row that starts so. */
  public static double number(List<String> rows, String start, int part) {
    String row = rows.stream().filter(each -> each.startsWith(start + ",")).findAny().orElseThrow();
    return Double.parseDouble(row.substring(start.length() + 1).split(",", -1)[part]);
  }
}
