package org.redd.report.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.sweep.StudyResult;
import org.redd.experiment.sweep.SweepResult;
import org.redd.report.Answer;
import org.redd.report.Figures;
import org.redd.report.MetricPercentiles;
import org.redd.report.TargetStatus;
import org.redd.scenario.study.Belief;

/** A study in plain sentences: the strategies that meet each target, then the sweep's answer. */
public final class StudyAnswer {
  private static final int MOST_STRATEGIES = 8;

  private StudyAnswer() {}

  /** It speaks of the weighted result, where there is one. */
  public static List<String> of(StudyResult result) {
    Map<MetricPercentiles.MetricKey, List<Prescription>> byMetric =
        Prescription.allOf(result).stream()
            .collect(
                Collectors.groupingBy(Prescription::key, LinkedHashMap::new, Collectors.toList()));
    boolean nameUnits =
        byMetric.keySet().stream().map(MetricPercentiles.MetricKey::unit).distinct().count() > 1;
    List<String> lines = new ArrayList<>();
    byMetric.values().stream()
        .limit(Answer.MOST_METRICS)
        .forEach(cases -> lines.add(prescribe(result, cases, nameUnits)));
    List<String> sweep = SweepAnswer.of(shownFirst(result));
    // Where there is a choice to make, the range of each metric would bury it.
    lines.addAll(byMetric.isEmpty() ? sweep : sweep.subList(0, 1));
    lines.addAll(Answer.caution(result.weighted()));
    if (result.isWeighted()) {
      lines.add(
          "These results are averaged over %s, weighted by belief. Their intervals are the weighted ends of each state's, which errs on the wide side."
              .formatted(
                  Figures.listed(
                      result.study().reading().beliefs().stream().map(Belief::axis).toList())));
    }
    if (!result.leftOut().isEmpty()) {
      lines.add("Medians and percentiles cannot be averaged, and are only in sweep.csv.");
    }
    return lines;
  }

  /** The weighted result, with the metrics that the study shows ahead of the others. */
  static SweepResult shownFirst(StudyResult result) {
    List<String> shown = result.study().reading().shown();
    Comparator<MetricResult> order =
        Comparator.comparingInt(
            metric ->
                shown.contains(metric.metric()) ? shown.indexOf(metric.metric()) : shown.size());
    SweepResult sweep = result.weighted();
    return new SweepResult(
        sweep.run(),
        sweep.axes(),
        sweep.cells().stream()
            .map(
                cell ->
                    new SweepResult.Cell(
                        cell.values(), cell.metrics().stream().sorted(order).toList()))
            .toList());
  }

  private static String prescribe(StudyResult result, List<Prescription> cases, boolean nameUnit) {
    SweepResult.Axis axis = result.weighted().axes().get(result.strategyAxis());
    MetricPercentiles.MetricKey key = cases.get(0).key();
    String target = Answer.subject(key.unit(), "the " + key.metric() + " target", nameUnit);
    long close =
        cases.stream().filter(box -> !box.strategies(TargetStatus.TOO_CLOSE).isEmpty()).count();
    List<String> meeting =
        axis.values().stream().filter(strategy -> timesMet(cases, strategy) > 0).toList();
    String met;
    if (meeting.isEmpty()) {
      met = (close > 0 ? "is not clearly met by any " : "is not met by any ") + axis.lever();
    } else if (meeting.size() > MOST_STRATEGIES) {
      met = "can be met at %s values of %s".formatted(meeting.size(), axis.lever());
    } else if (cases.size() == 1) {
      met = "is met by %s %s".formatted(axis.lever(), Figures.listed(meeting));
    } else {
      met = "is met by " + byTimesMet(axis, meeting, cases);
    }
    String where = cases.size() == 1 ? "" : " in " + Figures.count(close, "case");
    return "%s %s%s."
        .formatted(target, met, close == 0 ? "" : "; at least one is too close to call" + where);
  }

  /** Such as {@code plan A and B in 3, and by C in 1 of the 4 cases}. */
  private static String byTimesMet(
      SweepResult.Axis axis, List<String> meeting, List<Prescription> cases) {
    Map<Long, List<String>> byCount = new TreeMap<>(Comparator.reverseOrder());
    for (String strategy : meeting) {
      byCount.computeIfAbsent(timesMet(cases, strategy), count -> new ArrayList<>()).add(strategy);
    }
    boolean alike = byCount.size() == 1 && meeting.size() == axis.values().size();
    String counts =
        byCount.entrySet().stream()
            .map(
                tier ->
                    (alike ? "" : " " + Figures.listed(tier.getValue())) + " in " + tier.getKey())
            .collect(Collectors.joining(", and by"));
    return "%s%s%s of the %s cases"
        .formatted(alike ? "every " : "", axis.lever(), counts, cases.size());
  }

  private static long timesMet(List<Prescription> cases, String strategy) {
    return cases.stream()
        .filter(box -> box.strategies(TargetStatus.MET).contains(strategy))
        .count();
  }
}
