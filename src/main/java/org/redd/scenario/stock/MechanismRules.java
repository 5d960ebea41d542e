package org.redd.scenario.stock;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.agent.Length;
import org.redd.scenario.agent.Mechanisms;

/**
 * Refuses a mechanism that has nothing to act on in its stock, or that would count a loss twice.
 */
final class MechanismRules {
  private MechanismRules() {}

  static void check(
      Mechanisms agents,
      Spawning spawning,
      Map<String, Beach> beaches,
      @Nullable Recruitment curve,
      Ocean ocean,
      @Nullable Hatchery hatchery) {
    refuse(
        agents,
        "mates",
        spawning.mating().malesForHalf() > 0,
        "spawning.mating.malesForHalf stands for the same loss. Set that to 0.");
    refuse(agents, "redds", beaches.isEmpty(), "sites lie on beaches. Give the stock \"beaches\".");
    refuse(
        agents,
        "redds",
        curve != null,
        "the recruitment curve already holds the competition for gravel. Remove one of the two.");
    refuse(
        agents,
        "incubation",
        curve != null,
        "a stock with a recruitment curve has no eggs. Remove this.");
    refuse(
        agents,
        "growth",
        curve != null && curve.gives() == Recruitment.Gives.ADULTS,
        "the recruitment curve gives adults, so there are no smolts. Remove this.");
    Length length = agents.length();
    if (length != null) {
      Hatchery.Captive captive = hatchery == null ? null : hatchery.captive();
      Stream.concat(
              ocean.maturity().keySet().stream(),
              captive == null ? Stream.of() : captive.maturity().keySet().stream())
          .forEach(
              age ->
                  refuse(
                      agents,
                      "length",
                      !length.byAge().containsKey(age),
                      "fish mature at age %s. Add its length to \"byAge\".".formatted(age)));
    }
  }

  private static void refuse(Mechanisms agents, String key, boolean wrong, String problem) {
    if (wrong && agents.names().contains(key)) {
      throw agents.place().inside(key).error(problem);
    }
  }
}
