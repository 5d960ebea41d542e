package org.redd.report.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.metrics.MetricText;
import org.redd.experiment.run.Hindcast;
import org.redd.experiment.run.RunResult;
import org.redd.experiment.run.TradeOffSweep;
import org.redd.report.Answer;
import org.redd.report.GroupAnswer;
import org.redd.report.TargetStatus;
import org.redd.report.output.ResultFolder;
import org.redd.scenario.Metric;
import org.redd.scenario.Model;
import org.redd.scenario.Quantity;
import org.redd.scenario.Unit;

/** A run's result, with all that its answer and its report set beside it. */
public record RunFindings(
    RunResult result,
    List<Unit> groups,
    Map<String, Metric> metrics,
    Map<String, String> descriptions,
    @Nullable Hindcast hindcast,
    TradeOffSweep.@Nullable TradeOffCurve tradeOff) {

  public static RunFindings of(
      RunResult result,
      Model model,
      @Nullable Hindcast hindcast,
      TradeOffSweep.@Nullable TradeOffCurve tradeOff) {
    List<Unit> groups =
        model.units().stream().filter(unit -> unit.kind() == Unit.Kind.GROUPS).toList();
    return new RunFindings(
        result, groups, model.metrics(), MetricText.all(model), hindcast, tradeOff);
  }

  /** Real counts lead, since they say how far to trust the rest. */
  public List<String> answer() {
    List<String> lines = new ArrayList<>();
    if (hindcast != null) {
      lines.addAll(HindcastText.answer(hindcast));
    }
    if (tradeOff != null) {
      lines.addAll(TradeOffText.answer(tradeOff));
    }
    lines.addAll(
        groups.isEmpty() || Answer.leading(result).size() <= Answer.MOST_METRICS
            ? Answer.of(result, agentMetrics())
            : GroupAnswer.of(result, metrics, descriptions));
    lines.addAll(BeliefText.answer(result));
    lines.addAll(Answer.caution(result.metrics().stream()));
    if (hindcast != null) {
      lines.add(HindcastText.provenance(hindcast));
    }
    return lines;
  }

  /** They are why agents were run, and would be lost among the metrics that a scenario inherits. */
  private Set<String> agentMetrics() {
    return metrics.entrySet().stream()
        .filter(metric -> metric.getValue().quantities().anyMatch(Quantity::needsAgents))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  /** The colour of the answer, which is a verdict's only when the verdict leads. */
  TargetStatus tone() {
    return hindcast != null || tradeOff != null
        ? TargetStatus.NO_TARGET
        : TargetStatus.ofAll(result.metrics());
  }

  /** Writes observed.csv and tradeoff.csv, where there is one to write. */
  public void writeTables(ResultFolder folder) {
    if (hindcast != null) {
      HindcastText.write(folder.file("observed.csv"), hindcast);
    }
    if (tradeOff != null) {
      TradeOffText.write(folder.file("tradeoff.csv"), tradeOff);
    }
  }
}
