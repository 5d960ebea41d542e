package org.redd.lifecycle.outlet;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.lifecycle.StageChain;
import org.redd.lifecycle.StageSurvival;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.stock.Outlet;

/**
 * Fish go through the outlet, smolts down and adults up. More of them die in a year of low flow.
 * The smolts that are left then share the stages of smolts.
 */
public final class Passage implements LifeProcess {
  private final Population population;
  private final Phase phase;
  private final Stage from;
  private final Stage to;
  private final IntToDoubleFunction survival;
  private final StageSurvival stages;

  private Passage(
      Population population,
      Phase phase,
      Stage from,
      Stage to,
      IntToDoubleFunction survival,
      @Nullable StageChain chain) {
    this.population = population;
    this.phase = phase;
    this.from = from;
    this.to = to;
    this.survival = survival;
    stages =
        new StageSurvival(chain, year -> population.alive(from) * survival.applyAsDouble(year));
  }

  /**
   * The passage of smolts, and that of adults. A year's flow is the same for both.
   *
   * @param adultsWait whether {@link MouthWaiting} has taken the place of the adults' survival
   */
  public static List<LifeProcess> of(
      Population population,
      Outlet outlet,
      boolean adultsWait,
      @Nullable StageChain smoltStages,
      Environment environment) {
    Series smolts = environment.series(outlet.smoltSurvival(), environment.springs());
    IntToDoubleFunction adults =
        adultsWait ? year -> 1 : environment.series(outlet.adultSurvival())::in;
    IntToDoubleFunction down = smolts::in;
    IntToDoubleFunction up = adults;
    Outlet.LowFlow lowFlow = outlet.lowFlow();
    if (lowFlow != null) {
      Series low = environment.occurrences(lowFlow.chance());
      down = year -> smolts.in(year) * (low.in(year) > 0 ? lowFlow.smoltFactor() : 1);
      up = year -> adults.applyAsDouble(year) * (low.in(year) > 0 ? lowFlow.adultFactor() : 1);
    }
    return List.of(
        new Passage(
            population, Phase.SMOLT_PASSAGE, Stage.SMOLT, Stage.POST_SMOLT, down, smoltStages),
        new Passage(population, Phase.OUTLET_PASSAGE, Stage.ESCAPEMENT, Stage.HOLDING, up, null));
  }

  @Override
  public Phase phase() {
    return phase;
  }

  @Override
  public void begin() {
    stages.begin();
  }

  @Override
  public void step(int year) {
    double thisYear = survival.applyAsDouble(year) * stages.in(year);
    population.pass(from, to, thisYear);
  }
}
