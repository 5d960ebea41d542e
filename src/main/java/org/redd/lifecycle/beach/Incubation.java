package org.redd.lifecycle.beach;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.lifecycle.StageChain;
import org.redd.lifecycle.StageSurvival;
import org.redd.population.FishGroup;
import org.redd.population.Parentage;
import org.redd.population.Population;
import org.redd.population.Stage;

/**
 * Egg to fry: last autumn's eggs emerge, at the survival of their brood year and their beach. Those
 * of all beaches then share the stages of eggs.
 */
public final class Incubation implements LifeProcess {
  private final Population population;
  private final Beaches beaches;
  private final IntFunction<Series> eggSurvival;
  private final StageSurvival stages;

  public Incubation(
      Population population, Beaches beaches, @Nullable StageChain chain, Environment environment) {
    this.population = population;
    this.beaches = beaches;
    eggSurvival = beaches.eggSurvival(environment.springs().earlier(1));
    stages =
        new StageSurvival(
            chain,
            year ->
                population.in(Stage.EGG).stream()
                    .mapToDouble(eggs -> eggs.count() * survival(eggs, year))
                    .sum());
  }

  @Override
  public Phase phase() {
    return Phase.EMERGENCE;
  }

  @Override
  public void begin() {
    stages.begin();
  }

  @Override
  public void step(int year) {
    double inStages = stages.in(year);
    population.pass(Stage.EGG, Stage.FRY, eggs -> survival(eggs, year) * inStages);
  }

  private double survival(FishGroup eggs, int year) {
    return eggSurvival.apply(eggs.natalBeach()).in(year - 1)
        * beaches.quality(eggs.natalBeach(), year - 1)
        * ofRedd(eggs);
  }

  /** The quality of an agent's site, and what later females have left of her eggs. */
  private static double ofRedd(FishGroup eggs) {
    Parentage parentage = eggs.parentage();
    return parentage == null || parentage.redd() == null ? 1 : parentage.redd().survival();
  }
}
