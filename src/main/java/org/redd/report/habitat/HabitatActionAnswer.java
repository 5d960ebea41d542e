package org.redd.report.habitat;

import java.util.List;
import org.redd.experiment.habitat.HabitatResult;
import org.redd.experiment.habitat.HabitatResult.Action;
import org.redd.experiment.habitat.HabitatResult.Critical;
import org.redd.experiment.metrics.Estimate;
import org.redd.report.TargetStatus;
import org.redd.scenario.Habitat;
import org.redd.text.Numbers;

/** What each action is worth in habitat, in plain sentences. */
final class HabitatActionAnswer {
  private HabitatActionAnswer() {}

  static List<String> of(Habitat habitat, HabitatResult.Cell cell) {
    return cell.actions().stream()
        .map(
            action ->
                "With the action \"%s\", %s. With that and the habitat as it is, the verdict is: %s."
                    .formatted(
                        action.name(),
                        need(habitat, action),
                        HabitatBeachAnswer.verdict(TargetStatus.ofAll(action.changes().after()))))
        .toList();
  }

  /** The saving in a few words; empty unless both searches found an answer. */
  private static String saving(Action action) {
    Estimate saved = action.saved();
    if (Double.isNaN(saved.value())) {
      return "";
    }
    if (saved.value() == 0) {
      return "no change that this search can show";
    }
    return Numbers.readable(Math.abs(saved.value()))
        + (saved.value() > 0 ? " fewer" : " more")
        + (saved.lower() > 0 || saved.upper() < 0 ? "" : ", though the intervals overlap");
  }

  private static String need(Habitat habitat, Action action) {
    Critical critical = action.critical();
    if (!critical.isFound()) {
      return HabitatAnswer.nearest(critical) == TargetStatus.TOO_CLOSE
          ? "it is too close to call whether any " + HabitatAnswer.noun(habitat) + " is enough"
          : "no " + HabitatAnswer.noun(habitat) + " tried is enough";
    }
    String saving = saving(action);
    return "it takes %s (95%% interval %s)%s"
        .formatted(
            HabitatAnswer.room(habitat, Numbers.readable(critical.spawners().value())),
            HabitatAnswer.interval(critical),
            saving.isEmpty() ? "" : ": " + saving);
  }
}
