package org.redd.report.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redd.experiment.RunSummary;
import org.redd.experiment.metrics.UnitResult;
import org.redd.experiment.run.RunResult;
import org.redd.report.Answer;
import org.redd.report.TargetStatus;
import org.redd.scenario.Model;
import org.redd.scenario.read.Scenario;
import org.redd.text.Resources;

/**
 * The head of a run's report and its fans, for a page that draws them while the trials come in.
 *
 * @param seed as text, since a JavaScript number would lose its low bits
 */
public record RunPicture(
    int trials,
    String seed,
    String resolution,
    TargetStatus tone,
    List<String> answer,
    List<String> caveats,
    List<RunReport.MetricRow> metrics,
    int firstYear,
    int lastYear,
    List<UnitResult> units) {

  public static RunPicture of(RunResult result, Scenario scenario, Model model) {
    RunFindings findings = RunFindings.of(result, model, null, null);
    RunSummary run = result.run();
    List<String> caveats = new ArrayList<>();
    if (!scenario.study().axes().isEmpty()) {
      caveats.add(
          "This is a study. Here it runs at one setting of its levers, and none is varied.");
    }
    if (model.tradeOff() != null) {
      caveats.add("This scenario's trade-off curve is left to its full report.");
    }
    caveats.addAll(run.synopsis().caveats());
    return new RunPicture(
        run.trials(),
        Long.toString(run.seed()),
        run.resolution(),
        findings.tone(),
        findings.answer(),
        caveats,
        RunReport.rows(Answer.leading(result), result),
        run.synopsis().firstYear(),
        run.synopsis().lastYear(),
        result.units());
  }

  /**
   * The report's scripts for fans as a module: a function of the years, which gives their parts.
   */
  public static String fanModule() {
    String scripts =
        Stream.of("page", "charts", "zones", "run/fan", "run/panels", "run/status")
            .map(name -> Resources.text("/visualization/report/" + name + ".js"))
            .collect(Collectors.joining("\n"));
    return """
        export default function fanScripts(DATA) {
        %s
        return { addFigure, band, canLog, capitalised, fanOption, isZone, limitLines, limitsOf,
          line, nameOf, reach, readable, stroke, toLog, tooltip, topBelowTrials,
          CUT_NOTE, FAN_KEYS, LOG_NOTE, TRIAL_KEY };
        }
        """
        .formatted(scripts);
  }
}
