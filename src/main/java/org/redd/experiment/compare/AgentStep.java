package org.redd.experiment.compare;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.redd.scenario.Model;
import org.redd.scenario.fishery.Fishery;
import org.redd.simulation.Setup;

/** Says what the step for timing and encounters holds, which is more than its name. */
final class AgentStep {
  /** By mechanism, what the other resolutions have instead. */
  private static final Map<String, String> REPLACES =
      Map.of(
          "waiting", "waiting at the mouth replaces the outlet's survival",
          "heat", "heat replaces part of the pre-spawning mortality",
          "redds", "competition for redd sites replaces the beaches' ceiling");

  private AgentStep() {}

  /** Nothing, for a scenario that has neither agents nor mechanisms. */
  static List<String> notes(Setup finest) {
    Set<String> mechanisms = mechanisms(finest.model());
    String names = String.join(", ", mechanisms);
    if (!finest.hasAgents()) {
      return mechanisms.isEmpty()
          ? List.of()
          : List.of(
              "The agent resolution was left out, so no figure here includes its mechanisms (%s). To run it, give --resolution agent."
                  .formatted(names));
    } else if (mechanisms.isEmpty()) {
      return List.of(
          "The agents have no mechanism on, so the step for timing and encounters is Monte Carlo error alone.");
    }
    List<String> notes = new ArrayList<>();
    notes.add(
        ("The step for timing and encounters holds all the agents' mechanisms together (%s), with"
                + " the daily water that they meet. The other resolutions and the split of the"
                + " variance are run without them.")
            .formatted(names));
    List<String> replaced =
        mechanisms.stream().filter(REPLACES::containsKey).map(REPLACES::get).toList();
    if (!replaced.isEmpty()) {
      notes.add(
          "That step is a net change, and can be negative: " + String.join("; ", replaced) + ".");
    }
    return notes;
  }

  private static Set<String> mechanisms(Model model) {
    Set<String> names = new LinkedHashSet<>();
    model.stocks().values().forEach(stock -> names.addAll(stock.agents().names()));
    for (Fishery fishery : model.fisheries().values()) {
      if (fishery.open() != null) {
        names.add("fishing dates");
      }
      if (fishery.selectivity() != null) {
        names.add("fishing by length");
      }
    }
    return names;
  }
}
