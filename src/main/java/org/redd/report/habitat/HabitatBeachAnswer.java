package org.redd.report.habitat;

import java.util.ArrayList;
import java.util.List;
import org.redd.experiment.habitat.HabitatChoices.Step;
import org.redd.experiment.habitat.HabitatResult;
import org.redd.experiment.habitat.HabitatResult.Loss;
import org.redd.experiment.habitat.HabitatResult.Plan;
import org.redd.report.Figures;
import org.redd.report.TargetStatus;
import org.redd.text.Numbers;

/** The minimal viable sets and the losses of beaches in plain sentences. */
final class HabitatBeachAnswer {
  private HabitatBeachAnswer() {}

  static List<String> of(HabitatResult.Cell cell) {
    List<String> lines = new ArrayList<>();
    HabitatResult.Sets sets = cell.sets();
    if (sets != null) {
      lines.add(sets(sets));
    }
    if (!cell.losses().isEmpty()) {
      lines.add(losses(cell.losses()));
    }
    return lines;
  }

  private static String sets(HabitatResult.Sets sets) {
    if (sets.minimal().isEmpty()) {
      return "No set of beaches and actions is viable at the scenario's own capacity"
          + (sets.closeMisses() == 0
              ? "."
              : ", though "
                  + Figures.count(sets.closeMisses(), "set")
                  + " came too close to call.");
    }
    Plan first = sets.minimal().get(0);
    String lead =
        "At the scenario's own capacity there %s %s of beaches and actions. The %s is to %s"
            .formatted(
                sets.minimal().size() == 1 ? "is" : "are",
                Figures.count(sets.minimal().size(), "minimal viable set"),
                Double.isNaN(first.cost())
                    ? "smallest"
                    : sets.minimal().stream().anyMatch(plan -> Double.isNaN(plan.cost()))
                        ? "cheapest of those with a known cost"
                        : "cheapest",
                plan(first));
    if (isClear(first)) {
      return lead + ".";
    }
    return lead
        + ", but it is too close to call"
        + sets.minimal().stream()
            .filter(HabitatBeachAnswer::isClear)
            .findFirst()
            .map(plan -> ". The first of them that is clearly viable is to " + plan(plan) + ".")
            .orElse(".");
  }

  private static boolean isClear(Plan plan) {
    return TargetStatus.ofAll(plan.metrics()) == TargetStatus.MET;
  }

  private static String plan(Plan plan) {
    List<String> parts = new ArrayList<>();
    for (Step step : List.of(Step.KEEP, Step.RESTORE, Step.ACT)) {
      if (!plan.names(step).isEmpty()) {
        String verb = step == Step.KEEP ? "keep " : step == Step.RESTORE ? "restore " : "";
        parts.add(verb + Figures.listed(plan.names(step)));
      }
    }
    return (parts.isEmpty() ? "have none of them" : String.join("; ", parts))
        + (Double.isNaN(plan.cost()) ? "" : " (cost " + Numbers.readable(plan.cost()) + ")");
  }

  static String verdict(TargetStatus standing) {
    return standing == TargetStatus.NO_VALUE ? "beyond judging" : standing.verdict();
  }

  private static String losses(List<Loss> losses) {
    TargetStatus baseline = TargetStatus.ofAll(losses.get(0).changes().before());
    List<String> parts = new ArrayList<>();
    for (TargetStatus standing : TargetStatus.values()) {
      List<String> beaches =
          losses.stream()
              .filter(loss -> TargetStatus.ofAll(loss.changes().after()) == standing)
              .map(Loss::beach)
              .toList();
      if (!beaches.isEmpty()) {
        parts.add(
            verdict(standing)
                + " without "
                + (beaches.size() == losses.size() && beaches.size() > 1
                    ? "any one of them"
                    : String.join(" or ", beaches)));
      }
    }
    return "With all its present beaches the population is %s. It is %s."
        .formatted(verdict(baseline), String.join("; ", parts));
  }
}
