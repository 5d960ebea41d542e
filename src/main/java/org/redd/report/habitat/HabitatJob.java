package org.redd.report.habitat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.redd.experiment.RunSummary;
import org.redd.experiment.habitat.HabitatChoices;
import org.redd.experiment.habitat.HabitatResult;
import org.redd.experiment.habitat.HabitatSearch;
import org.redd.experiment.habitat.StageRelief;
import org.redd.experiment.habitat.StageResult;
import org.redd.report.JobRequest;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.Progress;
import org.redd.report.output.ResultFolder;
import org.redd.report.output.ResultKind;
import org.redd.scenario.read.Scenario;

/**
 * Searches for the least habitat, or the least population, at which every target is met, and weighs
 * the freshwater stages of the stocks that have them.
 */
public final class HabitatJob {
  private HabitatJob() {}

  public static JobOutcome run(JobRequest request, Progress progress) {
    Scenario scenario = request.scenario();
    StageRelief relief = new StageRelief(scenario, request.options());
    Optional<String> lacking = HabitatSearch.lacking(scenario);
    if (relief.runs() > 0 && lacking.isPresent()) {
      return stagesAlone(request, relief, lacking.get(), progress);
    }
    HabitatSearch search = new HabitatSearch(scenario, request.options());
    List<String> extras = new ArrayList<>(relief.runs() > 0 ? StageTables.FILES : List.of());
    if (!new HabitatChoices(scenario).options().isEmpty()) {
      if (search.closesBeaches()) {
        extras.add("losses.csv");
      }
      if (search.listsSets()) {
        extras.add("sets.csv");
      }
    }
    if (search.weighsActions()) {
      extras.addAll(List.of("actions.csv", "action-capacities.csv"));
    }
    if (search.hasFryCurves()) {
      extras.add("fry.csv");
    }
    try (ResultFolder folder = request.open(ResultKind.HABITAT, extras, progress)) {
      HabitatResult result = progress.of("Search", search.steps(), search::execute);
      HabitatTables.write(folder, result);
      List<StageResult> stages =
          relief.runs() > 0 ? stages(folder, scenario, relief, progress) : List.of();
      List<String> answer = new ArrayList<>(HabitatAnswer.of(result));
      answer.addAll(StageAnswer.of(result.study(), stages));
      return JobOutcome.publish(
          folder,
          request.runJson(ResultKind.HABITAT),
          HabitatReport.html(result, stages),
          answer,
          result.run().synopsis().caveats());
    }
  }

  private static JobOutcome stagesAlone(
      JobRequest request, StageRelief relief, String lacking, Progress progress) {
    Scenario scenario = request.scenario();
    try (ResultFolder folder = request.open(ResultKind.HABITAT, StageTables.FILES, progress)) {
      List<StageResult> stages = stages(folder, scenario, relief, progress);
      List<String> answer = new ArrayList<>(StageAnswer.of(scenario.study(), stages));
      answer.add("The least viable habitat was not sought. That needs " + lacking + ".");
      RunSummary run = request.options().summary(scenario).withCaveats(relief.missedTargets());
      return JobOutcome.publish(
          folder,
          request.runJson(ResultKind.HABITAT),
          HabitatReport.html(run, scenario.study(), answer, stages),
          answer,
          run.synopsis().caveats());
    }
  }

  private static List<StageResult> stages(
      ResultFolder folder, Scenario scenario, StageRelief relief, Progress progress) {
    List<StageResult> stages = progress.of("Stages", relief.runs(), relief::execute);
    StageTables.write(folder, scenario.study(), stages);
    return stages;
  }
}
