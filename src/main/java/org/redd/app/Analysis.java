package org.redd.app;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.batch.SweepJob;
import org.redd.experiment.habitat.HabitatQuestion;
import org.redd.report.JobRequest;
import org.redd.report.compare.CompareJob;
import org.redd.report.habitat.HabitatJob;
import org.redd.scenario.read.Assignment;
import org.redd.scenario.read.Scenario;
import org.redd.text.BadInputException;

/**
 * What the Analyse page asks for.
 *
 * @param vary each {@code --vary}, as LEVER=VALUES
 */
record Analysis(Kind kind, Draft draft, List<String> vary, @Nullable HabitatQuestion question) {
  enum Kind {
    HABITAT("habitat", "Habitat search"),
    SWEEP("sweep", "Sweep"),
    COMPARE("compare", "Resolutions compared");

    private final String command;
    private final String title;

    Kind(String command, String title) {
      this.command = command;
      this.title = title;
    }
  }

  /** The scenario as the command would build it. */
  Draft.Opened open() {
    Draft held = held();
    Draft.Opened opened = held.open();
    Scenario scenario = opened.scenario();
    for (Assignment axis : axes()) {
      scenario = scenario.varying(axis.name(), axis.value());
    }
    if (question != null) {
      scenario = question.appliedTo(scenario);
    }
    Assignment.refuseVaried(held.settings(), scenario);
    if (kind == Kind.SWEEP && scenario.study().axes().isEmpty()) {
      throw new BadInputException("Choose a lever to vary, and give its values.");
    }
    Job.requireSize(scenario.study().cells(), opened.options().trials());
    return new Draft.Opened(scenario, opened.options());
  }

  Job job() {
    Draft.Opened opened = open();
    Scenario scenario = opened.scenario();
    List<String> varied = axes().stream().map(Assignment::name).toList();
    String title = kind.title + (varied.isEmpty() ? "" : " of " + String.join(" and ", varied));
    return new Job(
        scenario.name() + "-" + kind.command,
        Job.title(title, scenario, held()),
        command(),
        (output, progress) -> {
          JobRequest request = new JobRequest(scenario, opened.options(), output);
          return switch (kind) {
            case HABITAT -> HabitatJob.run(request, progress);
            case SWEEP -> SweepJob.run(request, null, false, progress);
            case COMPARE -> CompareJob.run(request, progress);
          };
        });
  }

  private RepeatCommand command() {
    RepeatCommand command = RepeatCommand.of(kind.command, held()).withEach("--vary", vary);
    return question == null
        ? command
        : command
            .with("--lever", question.lever())
            .with("--threshold", question.threshold())
            .with("--risk", question.risk())
            .withEach("--goal", question.goals())
            .with("--goal-year", question.goalYear())
            .with("--probability", question.probability())
            .with("--generation", question.generation());
  }

  private List<Assignment> axes() {
    return Assignment.parse("--vary", vary);
  }

  /** The draft without its changes to the levers that are now varied. */
  private Draft held() {
    Map<String, String> set = new LinkedHashMap<>(draft.set());
    axes().forEach(axis -> set.remove(axis.name()));
    return new Draft(draft.scenario(), set, draft.trials(), draft.seed(), draft.resolution());
  }
}
