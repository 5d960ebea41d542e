package org.redd.experiment.habitat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.Condition;
import org.redd.scenario.Habitat;
import org.redd.scenario.Metric;
import org.redd.scenario.Quantity;
import org.redd.scenario.json.Sources;
import org.redd.scenario.read.Scenario;
import org.redd.text.BadInputException;

/**
 * Changes what counts as viable by editing the scenario, so that run.json holds the change. Where
 * the scenario has a lever for a limit, the lever is set, and the report's table of levers stays
 * true.
 */
final class HabitatGoals {
  private static final String GOAL_PREFIX = "goal";

  // The limits of Godbout et al. 2004, section 3.2.2, for a target that is new.
  private static final double USUAL_RISK = 0.10;
  private static final double USUAL_PROBABILITY = 0.95;

  private final Habitat habitat;
  private Scenario scenario;
  private String origin = "";

  HabitatGoals(Scenario scenario) {
    this.scenario = scenario;
    habitat = Habitat.of(scenario.model());
  }

  /** The scenario with the changes so far. */
  Scenario scenario() {
    return scenario;
  }

  /** The count under which the population is quasi-extinct. */
  void threshold(String count) {
    origin = "--threshold " + count;
    String name = habitat.riskMetric();
    Metric risk = metric(name);
    if (risk == null) {
      set("metrics." + name, newMetric("anyYear", "below", count, 1));
    } else if (!setLever("riskThreshold", count)) {
      set(firstTest(name) + ".below", count);
    }
    if (risk == null || risk.target() == null) {
      set("metrics." + name + ".target.below", String.valueOf(USUAL_RISK));
    }
  }

  /** The acceptable chance of quasi-extinction. */
  void risk(String chance) {
    origin = "--risk " + chance;
    if (metric(habitat.riskMetric()) == null) {
      throw new BadInputException(
          "%s: there is no metric \"%s\". Add --threshold N, or name yours with --set habitat.riskMetric=NAME."
              .formatted(origin, habitat.riskMetric()));
    }
    if (!setLever("acceptableRisk", chance)) {
      set("metrics." + habitat.riskMetric() + ".target.below", chance);
    }
  }

  /** Moves the end of the simulation, and with it a goal for the last year. */
  void lastYear(int year, String typed) {
    origin = typed;
    if (!setLever("goalYear", String.valueOf(year))) {
      set("years.last", String.valueOf(year));
    }
  }

  /** The spawners wanted in each of some years. They replace the scenario's goal. */
  void goals(SortedMap<Integer, String> counts, String typed) {
    origin = typed;
    if (counts.lastKey() > scenario.model().years().last()) {
      lastYear(counts.lastKey(), typed);
    }
    List<String> earlier = goalMetrics();
    if (earlier.equals(List.of(habitat.goalMetric()))
        && counts.firstKey() == scenario.model().years().last()
        && setLever("recoveryGoal", counts.values().iterator().next())) {
      return;
    }
    Metric old = earlier.isEmpty() ? null : metric(earlier.get(0));
    // A target on a share of years is no probability, and does not carry over.
    boolean carries = old != null && old.statistic().isYesOrNo();
    Metric.Goal target = old != null && carries ? old.target() : null;
    int meanOf = old != null && carries ? old.when().get(0).meanOf() : 1;
    boolean geometric =
        old != null && carries && old.when().get(0).mean() == Condition.Mean.GEOMETRIC;
    String probability = String.valueOf(target == null ? USUAL_PROBABILITY : target.limit());
    boolean hasProbability = usesLever("goalProbability");
    boolean hasGeneration = usesLever("generationYears");
    for (String name : earlier) {
      set("metrics." + name + (name.equals(habitat.goalMetric()) ? ".target" : ""), "null");
    }
    counts.forEach(
        (year, count) -> {
          String path = "metrics." + GOAL_PREFIX + year;
          set(path, newMetric("lastYear", "atLeast", count, meanOf));
          set(path + ".to", year.toString());
          set(path + ".target.atLeast", hasProbability ? "$goalProbability" : probability);
          if (geometric) {
            set(path + ".when.mean", "geometric");
          }
          if (hasGeneration) {
            set(path + ".when.meanOf", "$generationYears");
          }
        });
  }

  /** The least chance of reaching each goal. */
  void probability(String chance) {
    origin = "--probability " + chance;
    if (goalMetrics().isEmpty()) {
      throw new BadInputException(origin + ": there is no goal to reach. Add --goal N.");
    }
    if (!setLever("goalProbability", chance)) {
      goalMetrics().forEach(name -> set("metrics." + name + ".target.atLeast", chance));
    }
  }

  /** Applies the threshold and the goals to a running mean of so many years. */
  void generation(String years) {
    origin = "--generation " + years;
    List<String> names = new ArrayList<>(goalMetrics());
    if (metric(habitat.riskMetric()) != null) {
      names.add(habitat.riskMetric());
    }
    if (names.isEmpty()) {
      throw new BadInputException(
          origin + ": there is no threshold or goal to average. Add --threshold N or --goal N.");
    }
    if (!setLever("generationYears", years)) {
      names.forEach(name -> set(firstTest(name) + ".meanOf", years));
    }
  }

  private List<String> goalMetrics() {
    return scenario.model().metrics().entrySet().stream()
        .filter(metric -> metric.getValue().target() != null)
        .map(metric -> metric.getKey())
        .filter(name -> name.equals(habitat.goalMetric()) || name.matches(GOAL_PREFIX + "\\d+"))
        .toList();
  }

  /** A new metric counts the fish that the goal counts, or else the risk, or else all spawners. */
  private String newMetric(String statistic, String test, String count, int meanOf) {
    Quantity quantity = Quantity.SPAWNERS;
    for (String name : List.of(habitat.riskMetric(), habitat.goalMetric())) {
      Metric metric = metric(name);
      if (metric != null && !metric.when().isEmpty() && metric.when().get(0).status().isEmpty()) {
        quantity = metric.when().get(0).quantity();
      }
    }
    return "{\"statistic\": \"%s\", \"when\": {\"quantity\": \"%s\", \"meanOf\": %s, \"%s\": %s}}"
        .formatted(statistic, quantity, meanOf, test, count);
  }

  private String firstTest(String metric) {
    JsonNode when = scenario.toJson().path("metrics").path(metric).path("when");
    boolean isList = when.isArray() || when.path(Sources.VALUE).isArray();
    return "metrics." + metric + (isList ? ".when.1" : ".when");
  }

  private @Nullable Metric metric(String name) {
    return scenario.model().metrics().get(name);
  }

  private boolean usesLever(String lever) {
    return scenario.levers().stream().anyMatch(each -> each.name().equals(lever))
        && !scenario.unusedLevers().contains(lever);
  }

  private boolean setLever(String lever, String value) {
    boolean used = usesLever(lever);
    if (used) {
      set(lever, value);
    }
    return used;
  }

  private void set(String target, String value) {
    if (scenario.study().varied().contains(target)) {
      throw new BadInputException("%s: %s is also varied. Keep one.".formatted(origin, target));
    }
    scenario = scenario.with(target, value, origin);
  }
}
