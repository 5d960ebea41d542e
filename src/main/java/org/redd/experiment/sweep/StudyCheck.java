package org.redd.experiment.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.redd.experiment.metrics.Measure;
import org.redd.scenario.Metric;
import org.redd.scenario.Model;
import org.redd.scenario.study.Study;
import org.redd.scenario.study.StudyReading;
import org.redd.text.Numbers;
import org.redd.text.Spelling;

/** Refuses, before any trial, a study whose metrics cannot be read in the way it asks. */
final class StudyCheck {
  /** What must be alike in two states of nature for an average over them to mean anything. */
  private record Shape(String unit, String metric, Metric.Statistic statistic, String target) {}

  private final Study study;
  private final StudyReading reading;
  private final Map<List<String>, List<Shape>> shapesBySetting = new HashMap<>();
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<String> medians = new LinkedHashSet<>();
  private boolean anyTarget;

  StudyCheck(Study study) {
    this.study = study;
    reading = study.reading();
  }

  void add(int cell, Model model) {
    List<Shape> shapes = new ArrayList<>();
    for (Measure measure : Measure.all(model)) {
      Metric metric = measure.metric();
      names.add(measure.name());
      anyTarget |= metric.target() != null || metric.better() != null;
      if (metric.overTrials() != Metric.OverTrials.MEAN) {
        medians.add(measure.name());
      }
      shapes.add(
          new Shape(measure.unit().name(), measure.name(), metric.statistic(), target(metric)));
    }
    if (!reading.beliefs().isEmpty()) {
      requireComparable(cell, shapes);
    }
  }

  /** The metrics that are means over trials in every cell. Call it once all cells are added. */
  Set<String> means() {
    Set<String> means = new LinkedHashSet<>(names);
    means.removeAll(medians);
    boolean weighted = !reading.beliefs().isEmpty();
    if (weighted && means.isEmpty()) {
      throw reading.error("every metric is a median, and medians cannot be weighted. Add a mean.");
    }
    for (String name : reading.shown()) {
      if (!names.contains(name)) {
        throw reading.error(
            "there is no metric \"%s\" to show. %s".formatted(name, Spelling.hint(name, names)));
      }
      if (weighted && medians.contains(name)) {
        throw reading.error(
            name + " is a median, which cannot be weighted. Take it out of \"show\".");
      }
    }
    if (reading.strategies() != null && !anyTarget) {
      throw reading.error(
          "\"choose\" needs something to choose by. Give a metric a \"target\" or \"better\".");
    }
    return means;
  }

  private void requireComparable(int cell, List<Shape> shapes) {
    List<String> setting = new ArrayList<>();
    List<Study.Level> levels = study.cell(cell);
    for (int axis = 0; axis < levels.size(); axis++) {
      if (reading.beliefAbout(study.axes().get(axis).name()).isEmpty()) {
        setting.add(levels.get(axis).label());
      }
    }
    if (!shapesBySetting.computeIfAbsent(setting, first -> shapes).equals(shapes)) {
      throw reading.error(
          "the metrics or their targets differ between states of nature, so they cannot be"
              + " averaged. Take the axis that changes them out of \"beliefs\".");
    }
    for (Shape shape : shapes) {
      // Leaving it out would give a verdict that ignores one of the targets.
      if (medians.contains(shape.metric()) && !shape.target().isEmpty()) {
        throw reading.error(
            "%s is a median with a target, and medians cannot be weighted. Make it a mean, or remove its target."
                .formatted(shape.metric()));
      }
    }
  }

  private static String target(Metric metric) {
    Metric.Goal goal = metric.target();
    return goal == null ? "" : (goal.atLeast() == null ? "<" : ">=") + Numbers.plain(goal.limit());
  }
}
