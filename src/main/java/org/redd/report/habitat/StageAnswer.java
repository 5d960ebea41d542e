package org.redd.report.habitat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.redd.experiment.habitat.MetricChanges;
import org.redd.experiment.habitat.StageResult;
import org.redd.experiment.habitat.StageResult.Chain;
import org.redd.experiment.habitat.StageResult.Raised;
import org.redd.experiment.habitat.StageResult.Relief;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.MetricResult;
import org.redd.report.Answer;
import org.redd.report.Figures;
import org.redd.scenario.study.Study;
import org.redd.text.Numbers;

/** Which freshwater stage limits a stock, in plain sentences. */
final class StageAnswer {
  private static final int MOST_RESULTS = 12;

  private StageAnswer() {}

  /** Everything about a lone result, or the verdict on each of several. */
  static List<String> of(Study study, List<StageResult> results) {
    if (results.size() == 1) {
      return of(results.get(0));
    }
    List<String> lines = new ArrayList<>();
    for (StageResult result : results.subList(0, Math.min(results.size(), MOST_RESULTS))) {
      String setting = study.setting(result.values());
      lines.add((setting.isEmpty() ? "" : setting + ": ") + verdict(result));
    }
    if (results.size() > MOST_RESULTS) {
      lines.add("chain.csv has the rest.");
    }
    return lines;
  }

  static List<String> of(StageResult result) {
    List<String> lines = new ArrayList<>(List.of(verdict(result)));
    for (Raised raised : Raised.values()) {
      List<Relief> ranked = ranked(result, raised);
      if (!ranked.isEmpty()) {
        lines.add(bought(result, ranked));
      }
    }
    if (result.limiting().isEmpty() && result.hasOtherLimits()) {
      lines.add(
          "Its beaches, lake.capacity, ocean.ceiling or recruitment curve may be the limit: those are not stages.");
    }
    lines.add(chain(result.chain()));
    return lines;
  }

  private static String verdict(StageResult result) {
    if (result.limit() != null) {
      return "The stage that limits %s is \"%s\".".formatted(result.stock(), result.limit());
    }
    String why =
        !result.limiting().isEmpty()
            ? "the gains from more capacity in %s are too close to tell apart"
                .formatted(
                    Figures.listed(
                        result.limiting().stream().map(name -> '"' + name + '"').toList()))
            : ranked(result, Raised.CAPACITY).isEmpty()
                ? "none has a capacity"
                : "more capacity in any one adds few spawners, or too few to tell from Monte Carlo error";
    return "No stage clearly limits %s: %s.".formatted(result.stock(), why);
  }

  /** The one that adds most spawners first. */
  private static List<Relief> ranked(StageResult result, Raised raised) {
    return result.reliefs().stream()
        .filter(relief -> relief.raised() == raised)
        .sorted(Comparator.comparingDouble(relief -> -relief.addedSpawners().value()))
        .toList();
  }

  /** What each stage's relief does to spawners, and the best one's to the scenario's metrics. */
  private static String bought(StageResult result, List<Relief> ranked) {
    Relief best = ranked.get(0);
    String more =
        percent(result.relief())
            + (best.raised() == Raised.CAPACITY
                ? " more capacity"
                : " more productivity, up to 1,");
    if (!(best.addedSpawners().value() > 0)) {
      return more + " adds no spawners in any stage.";
    }
    List<String> each =
        ranked.stream()
            .map(relief -> change(relief.addedSpawners()) + " in \"" + relief.stage() + '"')
            .toList();
    List<String> metrics = clearChanges(result.stock(), best);
    return "%s changes the yearly mean of %s spawners by %s.%s"
        .formatted(
            more,
            Figures.value(best.spawnersBefore()),
            Figures.listed(each),
            metrics.isEmpty()
                ? ""
                : " In \"%s\" it takes %s.".formatted(best.stage(), Figures.listed(metrics)));
  }

  /** The stock's other metrics that change by more than Monte Carlo error. */
  private static List<String> clearChanges(String stock, Relief relief) {
    MetricChanges changes = relief.changes();
    List<String> clear = new ArrayList<>();
    for (int i = 0; i < changes.after().size() && clear.size() < Answer.MOST_METRICS; i++) {
      MetricResult after = changes.after().get(i);
      Estimate change = changes.differences().get(i);
      if (i != relief.spawners()
          && after.unit().equals(stock)
          && (change.lower() > 0 || change.upper() < 0)) {
        clear.add(
            "%s from %s to %s"
                .formatted(
                    after.metric(), Figures.value(changes.before().get(i)), Figures.value(after)));
      }
    }
    return clear;
  }

  private static String change(Estimate change) {
    return signed(change.value())
        + (change.lower() < change.upper()
            ? " (%s to %s)".formatted(signed(change.lower()), signed(change.upper()))
            : "");
  }

  private static String chain(Chain chain) {
    if (Double.isNaN(chain.curve().productivity())) {
      return "The run is too short to give the chain a productivity and a capacity.";
    }
    String start =
        "As one curve, the chain has a productivity P of %s %s for each %s, and "
            .formatted(Numbers.readable(chain.curve().productivity()), chain.to(), chain.from());
    if (!Double.isFinite(chain.curve().capacity())) {
      return start + "no capacity.";
    }
    List<String> shares =
        chain.links().stream()
            .filter(link -> Double.isFinite(link.share()))
            .map(link -> link.stage() + " " + percent(link.share()))
            .toList();
    return start
        + "a capacity C of %s %s.".formatted(Numbers.readable(chain.curve().capacity()), chain.to())
        + (shares.isEmpty() ? "" : " The shares of 1/C are " + Figures.listed(shares) + ".");
  }

  private static String percent(double share) {
    return Numbers.plain(100 * share, 3) + "%";
  }

  private static String signed(double value) {
    return (value > 0 ? "+" : "") + Numbers.readable(value);
  }
}
