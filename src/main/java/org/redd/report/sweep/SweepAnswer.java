package org.redd.report.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.redd.experiment.sweep.SweepResult;
import org.redd.experiment.sweep.SweepResult.Axis;
import org.redd.experiment.sweep.SweepResult.Cell;
import org.redd.report.Answer;
import org.redd.report.Figures;
import org.redd.report.TargetStatus;
import org.redd.report.sweep.SweptMetric.InCell;
import org.redd.text.Numbers;

/** A sweep in plain sentences. It speaks only of the settings tried and never interpolates. */
public final class SweepAnswer {
  private static final int MOST_STRETCHES = 6;

  private SweepAnswer() {}

  public static List<String> of(SweepResult result) {
    List<String> lines = new ArrayList<>();
    if (result.cells().size() == 1) {
      lines.addAll(Answer.of(result.cells().get(0).metrics(), result.run().trials()));
      lines.add("The only setting tried is " + setting(result, 0) + ".");
      return lines;
    }
    List<SweptMetric> metrics = SweptMetric.allOf(result);
    if (metrics.isEmpty()) {
      return List.of("This scenario has no metrics.");
    }
    if (count(result, TargetStatus.NO_TARGET) < result.cells().size()) {
      lines.add(verdict(result));
      if (result.axes().size() == 1 && count(result, TargetStatus.MET) < result.cells().size()) {
        addStretches(result, TargetStatus.MET, lines);
        addStretches(result, TargetStatus.TOO_CLOSE, lines);
      }
    }
    boolean nameUnits = metrics.stream().map(metric -> metric.key().unit()).distinct().count() > 1;
    Set<String> names = new HashSet<>();
    int told = 0;
    for (SweptMetric metric : withTargetsFirst(metrics)) {
      boolean newName = names.add(metric.key().metric());
      if (told < Answer.MOST_METRICS && (newName || metrics.size() <= Answer.MOST_METRICS)) {
        lines.add(range(result, metric, nameUnits));
        told++;
      }
    }
    if (told < metrics.size()) {
      lines.add("The report has all " + metrics.size() + " results for each setting.");
    }
    return lines;
  }

  private static List<SweptMetric> withTargetsFirst(List<SweptMetric> metrics) {
    return metrics.stream()
        .sorted(Comparator.comparing(metric -> metric.first().target() == null))
        .toList();
  }

  private static String verdict(SweepResult result) {
    long viable = count(result, TargetStatus.MET);
    long close = count(result, TargetStatus.TOO_CLOSE);
    long missed = count(result, TargetStatus.MISSED);
    long unknown = result.cells().size() - viable - close - missed;
    List<String> parts = new ArrayList<>();
    parts.add(are(viable) + (viable == 0 && close > 0 ? " clearly viable" : " viable"));
    if (close > 0) {
      parts.add(
          are(close) + " too close to call at " + Figures.count(result.run().trials(), "trial"));
    }
    if (missed > 0) {
      parts.add(are(missed) + " not viable");
    }
    if (unknown > 0) {
      parts.add(are(unknown) + " without a verdict");
    }
    return "Of the %s tried, %s."
        .formatted(Figures.count(result.cells().size(), "setting"), Figures.listed(parts));
  }

  /** Names the values of the only lever that stand so, joining neighbours into ranges. */
  private static void addStretches(SweepResult result, TargetStatus standing, List<String> lines) {
    Axis axis = result.axes().get(0);
    List<Cell> cells = new ArrayList<>(result.cells());
    if (axis.numeric()) {
      cells.sort(Comparator.comparingDouble(cell -> Double.parseDouble(cell.values().get(0))));
    }
    List<String> stretches = new ArrayList<>();
    int start = 0;
    for (int end = 0; end < cells.size(); end++) {
      if (!stands(cells.get(end), standing)) {
        start = end + 1;
      } else if (!axis.numeric()
          || end + 1 == cells.size()
          || !stands(cells.get(end + 1), standing)) {
        String from = start == end ? "" : cells.get(start).values().get(0) + " to ";
        stretches.add(from + cells.get(end).values().get(0));
        start = end + 1;
      }
    }
    if (!stretches.isEmpty() && stretches.size() <= MOST_STRETCHES) {
      lines.add(
          "%s at %s %s."
              .formatted(
                  Figures.capitalised(standing.verdict()),
                  axis.lever(),
                  Figures.listed(stretches)));
    }
  }

  private static String range(SweepResult result, SweptMetric metric, boolean nameUnit) {
    String subject = Answer.subject(metric.key().unit(), metric.description(), nameUnit);
    List<InCell> cells =
        metric.cells().stream().filter(cell -> Answer.hasValue(cell.metric())).toList();
    if (cells.isEmpty()) {
      return subject + " has no value at any setting.";
    }
    Comparator<InCell> byValue = Comparator.comparing(InCell::metric, Answer.BY_VALUE);
    InCell lowest = cells.stream().min(byValue).orElseThrow();
    InCell highest = cells.stream().max(byValue).orElseThrow();
    int without = result.cells().size() - cells.size();
    String ending =
        (metric.target().isEmpty() ? "." : ". The target is " + metric.target() + ".")
            + (without == 0
                ? ""
                : " It has no value at " + Figures.count(without, "setting") + ".");
    if (byValue.compare(lowest, highest) == 0) {
      return "%s is %s at every %ssetting%s"
          .formatted(
              subject,
              Figures.valueWithInterval(lowest.metric()),
              without == 0 ? "" : "measurable ",
              ending);
    }
    return "%s is lowest, %s, and highest, %s%s"
        .formatted(
            subject, extreme(result, lowest, cells), extreme(result, highest, cells), ending);
  }

  /** An end of the range. Where several settings tie, naming one of them would mislead. */
  private static String extreme(SweepResult result, InCell cell, List<InCell> cells) {
    long ties =
        cells.stream()
            .filter(other -> Answer.BY_VALUE.compare(other.metric(), cell.metric()) == 0)
            .count();
    return Figures.valueWithInterval(cell.metric())
        + ", at "
        + (ties == 1 ? setting(result, cell.index()) : Figures.count(ties, "setting"));
  }

  private static String setting(SweepResult result, int cell) {
    List<String> values = result.cells().get(cell).values();
    return IntStream.range(0, values.size())
        .mapToObj(axis -> result.axes().get(axis).lever() + " " + values.get(axis))
        .collect(Collectors.joining(" / "));
  }

  private static long count(SweepResult result, TargetStatus standing) {
    return result.cells().stream().filter(cell -> stands(cell, standing)).count();
  }

  private static boolean stands(Cell cell, TargetStatus standing) {
    return TargetStatus.ofAll(cell.metrics()) == standing;
  }

  private static String are(long count) {
    return count == 0
        ? "none is"
        : Numbers.readable((double) count) + (count == 1 ? " is" : " are");
  }
}
