package org.redd.experiment.habitat;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.Habitat;
import org.redd.scenario.read.Scenario;
import org.redd.text.BadInputException;
import org.redd.text.WholeNumbers;

/**
 * The lever and the targets of a search, as typed after the flags of these names. A null keeps the
 * scenario's own.
 */
public record HabitatQuestion(
    @Nullable String lever,
    @Nullable String threshold,
    @Nullable String risk,
    List<String> goals,
    @Nullable String goalYear,
    @Nullable String probability,
    @Nullable String generation) {

  public Scenario appliedTo(Scenario scenario) {
    return withLever(withGoals(scenario));
  }

  /** The scenario's conversion to spawners belongs to its own lever, so another goes without. */
  private Scenario withLever(Scenario scenario) {
    if (lever == null || lever.equals(Habitat.of(scenario.model()).lever())) {
      return scenario;
    }
    String origin = "--lever " + lever;
    return scenario
        .with("habitat.lever", lever, origin)
        .with("habitat.measures", "habitat", origin)
        .with("habitat.spawnersPerUnit", "1", origin)
        .with("habitat.counts", "", origin);
  }

  private Scenario withGoals(Scenario scenario) {
    HabitatGoals limits = new HabitatGoals(scenario);
    if (goalYear != null) {
      limits.lastYear(year("--goal-year", goalYear), "--goal-year " + goalYear);
    }
    if (threshold != null) {
      limits.threshold(count("--threshold", threshold));
    }
    if (risk != null) {
      limits.risk(risk);
    }
    if (!goals.isEmpty()) {
      limits.goals(
          stages(limits.scenario().model().years().last()),
          "--goal " + String.join(" --goal ", goals));
    }
    if (probability != null) {
      limits.probability(probability);
    }
    if (generation != null) {
      limits.generation(generation);
    }
    return limits.scenario();
  }

  private SortedMap<Integer, String> stages(int lastYear) {
    SortedMap<Integer, String> stages = new TreeMap<>();
    for (String goal : goals) {
      String[] halves = goal.split("=", 2);
      int year = halves.length == 2 ? year("--goal", halves[0]) : lastYear;
      if (stages.put(year, count("--goal", halves[halves.length - 1])) != null) {
        throw new BadInputException("--goal: there are two goals for " + year + ". Keep one.");
      }
    }
    return stages;
  }

  private static int year(String option, String text) {
    return (int) WholeNumbers.parse(option, text, 0, 9999);
  }

  private static String count(String option, String text) {
    return Integer.toString(WholeNumbers.count(option, text));
  }
}
