package org.redd.report.habitat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.redd.experiment.habitat.HabitatResult.MetricChange;
import org.redd.experiment.habitat.StageResult;
import org.redd.experiment.habitat.StageResult.Chain;
import org.redd.experiment.habitat.StageResult.Raised;
import org.redd.experiment.habitat.StageResult.Relief;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.MetricResult.ValueKind;
import org.redd.report.Answer;
import org.redd.report.Figures;
import org.redd.scenario.study.Study;
import org.redd.scenario.value.Keys;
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
      String setting = Figures.setting(study, result.values());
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
      best(result, raised).ifPresent(relief -> lines.add(bought(result, relief)));
    }
    if (result.limiting().isEmpty() && result.hasOtherLimits()) {
      lines.add("Its beaches, lake.capacity, ocean.ceiling or recruitment curve may be the limit: those are not stages.");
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
                .formatted(Figures.listed(result.limiting().stream().map(name -> '"' + name + '"').toList()))
            : best(result, Raised.CAPACITY).isEmpty()
                ? "none has a capacity"
                : "more capacity in any one adds few spawners, or too few to tell from Monte Carlo error";
    return "No stage clearly limits %s: %s.".formatted(result.stock(), why);
  }

  private static Optional<Relief> best(StageResult result, Raised raised) {
    return result.reliefs().stream()
        .filter(relief -> relief.raised() == raised)
        .max(Comparator.comparingDouble(relief -> relief.spawners().difference().value()));
  }

  private static String bought(StageResult result, Relief relief) {
    List<String> others =
        relief.changes().stream()
            .filter(change -> !change.equals(relief.spawners()))
            .filter(change -> change.after().unit().equals(result.stock()))
            .limit(Answer.MOST_METRICS)
            .map(change -> change.after().metric() + " " + moved(change))
            .toList();
    boolean capped =
        relief.raised() == Raised.PRODUCTIVITY
            && result.chain().links().stream()
                .anyMatch(
                    link ->
                        link.stage().equals(relief.stage())
                            && link.curve().productivity() * (1 + result.relief()) > 1);
    return "With %s more %s in one stage, the most spawners come from \"%s\"%s: their yearly mean goes %s.%s"
        .formatted(
            percent(result.relief()),
            Keys.word(relief.raised()),
            relief.stage(),
            capped ? ", where it stops at 1" : "",
            moved(relief.spawners()),
            others.isEmpty() ? "" : " That takes " + Figures.listed(others) + ".");
  }

  private static String moved(MetricChange change) {
    Estimate difference = change.difference();
    boolean share = change.after().scale() == ValueKind.PROPORTION;
    Estimate shown = difference.map(value -> share ? 100 * value : value);
    String interval =
        Double.isFinite(shown.lower()) && Double.isFinite(shown.upper())
            ? " (95%% interval of the change %s to %s%s)"
                .formatted(signed(shown.lower()), signed(shown.upper()), share ? " points" : "")
            : "";
    return "from %s to %s%s"
        .formatted(Figures.value(change.before()), Figures.value(change.after()), interval);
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
