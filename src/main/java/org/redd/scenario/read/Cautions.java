package org.redd.scenario.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.redd.scenario.caution.Caution;
import org.redd.scenario.json.JsonReader;
import org.redd.scenario.json.Node;
import org.redd.scenario.study.Study;
import org.redd.text.BadInputException;

/** Gathers the cautions of a scenario, or of the cells of its sweep, and puts them into words. */
final class Cautions {
  /** A sweep or an axis up to this size is reviewed whole. */
  private static final int FEW = 24;

  /** The further cells in which a setting must also fail before it is said to have no effect. */
  private static final int MOST_CONFIRMING = 200;

  private final Scenario scenario;
  private final Study study;
  private final Set<Integer> reviewed = new HashSet<>();
  private final Map<String, Caution> slips = new LinkedHashMap<>();
  private final Map<String, Caution> withoutEffect = new LinkedHashMap<>();
  private final Set<String> acting = new HashSet<>();

  private Cautions(Scenario scenario) {
    this.scenario = scenario;
    study = scenario.study();
  }

  static List<String> of(Scenario scenario) {
    Cautions cautions = new Cautions(scenario);
    cautions.sampleCells().forEach(cautions::review);
    int cells = cautions.study.cells();
    for (int i = 0; i < MOST_CONFIRMING && !cautions.withoutEffect.isEmpty(); i++) {
      // A prime larger than any sweep, so that no cell comes twice and no axis is held still.
      cautions.review((int) (i * 1_000_003L % cells));
    }
    return cautions.sentences();
  }

  /** Each sampled level of each axis, with the others all at their first or all at their last. */
  private Set<Integer> sampleCells() {
    int last = study.cells() - 1;
    Set<Integer> cells = new LinkedHashSet<>();
    IntStream.rangeClosed(0, last < FEW ? last : 0).forEach(cells::add);
    int stride = study.cells();
    for (Study.Axis axis : study.axes()) {
      int levels = axis.levels().size();
      stride /= levels;
      for (int level : sampleLevels(axis.levels())) {
        cells.add(level * stride);
        cells.add(last - (levels - 1 - level) * stride);
      }
    }
    return cells;
  }

  /** On a long axis, those with the least and the most of each number, and each other value. */
  private static Set<Integer> sampleLevels(List<Study.Level> levels) {
    Set<Integer> sampled = new LinkedHashSet<>();
    IntStream.range(0, levels.size() <= FEW ? levels.size() : 1).forEach(sampled::add);
    Map<String, TreeMap<Double, Integer>> numbers = new LinkedHashMap<>();
    Set<String> words = new HashSet<>();
    for (int i = 0; i < levels.size(); i++) {
      for (Map.Entry<String, String> setting : levels.get(i).settings().entrySet()) {
        if (JsonReader.value("", setting.getValue()) instanceof Node.Scalar value
            && value.json().isNumber()) {
          numbers
              .computeIfAbsent(setting.getKey(), lever -> new TreeMap<>())
              .put(value.json().asDouble(), i);
        } else if (words.add(setting.toString())) {
          sampled.add(i);
        }
      }
    }
    for (TreeMap<Double, Integer> values : numbers.values()) {
      sampled.add(values.firstEntry().getValue());
      sampled.add(values.lastEntry().getValue());
    }
    return sampled;
  }

  private void review(int cell) {
    if (!reviewed.add(cell)) {
      return;
    }
    CautionFinder review;
    try {
      review = scenario.cell(study, cell).review();
    } catch (BadInputException refused) {
      // Whatever runs this cell refuses it, and says why.
      return;
    }
    review.slips().forEach(slip -> slips.putIfAbsent(slip.subject(), slip));
    review.withoutEffect().forEach(withoutEffect::putIfAbsent);
    acting.addAll(review.acting());
    withoutEffect.keySet().removeIf(acting::contains);
  }

  /** One lever can feed the same slip to every stock, which is then said once. */
  private List<String> sentences() {
    Map<String, List<String>> subjects = new LinkedHashMap<>();
    for (Map<String, Caution> found : List.of(withoutEffect, slips)) {
      for (Caution caution : found.values()) {
        subjects.computeIfAbsent(caution.text(), text -> new ArrayList<>()).add(caution.subject());
      }
    }
    return subjects.entrySet().stream()
        .map(same -> same.getValue().get(0) + " " + same.getKey() + others(same.getValue()))
        .toList();
  }

  private static String others(List<String> paths) {
    int shown = Math.min(paths.size(), 4);
    String more = shown < paths.size() ? " and " + (paths.size() - shown) + " more" : "";
    return shown == 1
        ? ""
        : " The same goes for " + String.join(", ", paths.subList(1, shown)) + more + ".";
  }
}
