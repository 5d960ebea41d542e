package org.redd.scenario;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.json.Binder;
import org.redd.scenario.json.Node;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;

/** What {@code redd habitat} searches over. It changes no trial. */
public record Habitat(
    Place place,
    @Key(value = "The lever that stands for the amount of habitat", otherwise = Habitat.USUAL_LEVER)
        String lever,
    @Key(
            value =
                "What the lever measures; redd sites and a population are searched in whole numbers",
            otherwise = "habitat")
        Measures measures,
    @Key(
            value = "The spawners that one unit of that lever has room for",
            range = Range.NOT_NEGATIVE,
            otherwise = "1")
        double spawnersPerUnit,
    @Key(value = "What the converted capacity counts, for sentences", otherwise = "spawners")
        String counts,
    @Key(value = "The smallest capacity to try; else the lever's least", range = Range.NOT_NEGATIVE)
        @Nullable Double smallest,
    @Key(
            value =
                "The largest capacity to try; else 32 times the lever (8 with agents), and at least 1,000 for a population",
            range = Range.POSITIVE)
        @Nullable Double largest,
    @Key(value = "The metric that --threshold and --risk change", otherwise = "quasiExtinction")
        String riskMetric,
    @Key(value = "The metric that --goal and --probability change", otherwise = "recovery")
        String goalMetric,
    @Key("Whether to list the minimal viable sets; else only without agents")
        @Nullable Boolean sets,
    @Key("Whether to repeat the search under each action; else only with agents")
        @Nullable Boolean weighActions,
    @Key(
            value = "The most trials for each set of beaches and each loss",
            range = Range.TRIALS,
            otherwise = "1000")
        int beachTrials,
    @Key(
            value =
                "The share by which each freshwater stage's capacity and productivity is raised",
            range = Range.POSITIVE,
            otherwise = "0.25")
        double relief,
    @Key(value = "What could be done besides restoring a beach, by name", otherwise = "{}")
        Map<String, Action> actions) {

  public static final String USUAL_LEVER = "capacity";

  public Habitat {
    if (relief > 10) {
      throw place
          .inside("relief")
          .error("this is a share, of at most 10. For 25% more, write 0.25.");
    }
  }

  /** What a search finds the least of. */
  public enum Measures {
    HABITAT,
    SITES,
    POPULATION
  }

  /** Whether the search is for a minimum viable population. */
  public boolean isPopulation() {
    return measures == Measures.POPULATION;
  }

  /** Whether the lever is a number of redd sites. */
  public boolean isSites() {
    return measures == Measures.SITES;
  }

  /** Something that can be done for the population. */
  public record Action(
      @Key("The levers or dotted paths it sets, with their values") Map<String, String> set,
      @Key(value = "Its cost, in the units of the beaches' costs", range = Range.NOT_NEGATIVE)
          @Nullable Double cost) {}

  /** A model's block, or the defaults if it has none. */
  public static Habitat of(Model model) {
    Habitat given = model.habitat();
    return given != null
        ? given
        : Binder.withoutLevers()
            .bind(Habitat.class, new Node.Fields(model.place().origin(), Map.of()), "habitat");
  }
}
