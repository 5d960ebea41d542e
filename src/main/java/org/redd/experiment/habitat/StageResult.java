package org.redd.experiment.habitat;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.MetricResult;
import org.redd.lifecycle.BevertonHolt;
import org.redd.scenario.stock.FreshwaterStage.Period;

/**
 * What relieving each freshwater stage of one stock would buy.
 *
 * @param values those of the varied levers
 * @param relief the share by which each capacity and productivity was raised
 * @param limiting the stages that more capacity helps most: one if it is clear which, several if
 *     they cannot be told apart, and none if more capacity helps little anywhere
 * @param hasOtherLimits whether something that is no stage also caps the stock
 */
public record StageResult(
    List<String> values,
    String stock,
    Chain chain,
    double relief,
    List<Relief> reliefs,
    List<String> limiting,
    boolean hasOtherLimits) {

  /** What can be raised in a stage. */
  public enum Raised {
    CAPACITY,
    PRODUCTIVITY
  }

  /**
   * The stages as one curve, with the stock's other freshwater rates between them.
   *
   * @param from the fish that enter it
   * @param to the fish that come out
   */
  public record Chain(BevertonHolt curve, String from, String to, List<Link> links) {}

  /** One stage. Its share of 1/C is NaN if it has no capacity, or lies outside the chain. */
  public record Link(String stage, Period of, BevertonHolt curve, double share) {}

  /**
   * The change in every metric.
   *
   * @param spawners the place of the stock's mean spawners among them
   */
  public record Relief(String stage, Raised raised, int spawners, MetricChanges changes) {
    public MetricResult spawnersBefore() {
      return changes.before().get(spawners);
    }

    public Estimate addedSpawners() {
      return changes.differences().get(spawners);
    }
  }

  /** The stage that limits the stock, if one clearly does. */
  public @Nullable String limit() {
    return limiting.size() == 1 ? limiting.get(0) : null;
  }
}
