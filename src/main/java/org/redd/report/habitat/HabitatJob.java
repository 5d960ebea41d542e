package org.redd.report.habitat;

import java.util.ArrayList;
import java.util.List;
import org.redd.experiment.habitat.HabitatChoices;
import org.redd.experiment.habitat.HabitatResult;
import org.redd.experiment.habitat.HabitatSearch;
import org.redd.report.JobRequest;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.Progress;
import org.redd.report.output.ResultFolder;
import org.redd.report.output.ResultKind;
import org.redd.scenario.read.Scenario;

/** Searches for the least habitat, or the least population, at which every target is met. */
public final class HabitatJob {
  private HabitatJob() {}

  public static JobOutcome run(JobRequest request, Progress progress) {
    Scenario scenario = request.scenario();
    HabitatSearch search = new HabitatSearch(scenario, request.options());
    List<String> extras = new ArrayList<>();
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
      return JobOutcome.publish(
          folder,
          request.runJson(ResultKind.HABITAT),
          HabitatReport.html(result),
          HabitatAnswer.of(result),
          request.caveats());
    }
  }
}
