package org.redd.lifecycle.lake;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.stream.DoubleStream;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.Population;
import org.redd.scenario.Quantity;
import org.redd.scenario.stock.Predators;

/**
 * Predators by age, as real numbers (Amos 2008, equations 8 to 10). Each summer they age, recruits
 * join from the biomass that spawned them, and control removes some of each age.
 */
public final class PredatorPopulation implements LifeProcess {
  /** Adult ages followed. The last holds all older fish, which by then have stopped growing. */
  private static final int AGES = 40;

  private final Population prey;
  private final Predators predators;
  private final Series removal;
  private final double[] unfished = new double[AGES];
  private final double[] weight = new double[AGES];
  private final double[] catchability = new double[AGES];
  private final double[] numbers = new double[AGES];
  private final Deque<Double> pastBiomass = new ArrayDeque<>();

  /** The b of recruits = a B/(1 + b B), set so that the unfished population replaces itself. */
  private final double crowding;

  public PredatorPopulation(Population prey, Predators predators, Environment environment) {
    this.prey = prey;
    this.predators = predators;
    removal = environment.series(predators.removal());
    double survival = predators.survival();
    double recruits = predators.adults() * (1 - survival);
    crowding = predators.compensation() / recruits - 1 / predators.biomass();
    for (int i = 0; i < AGES; i++) {
      int age = predators.adultAge() + i;
      unfished[i] = recruits * StrictMath.pow(survival, i) / (i == AGES - 1 ? 1 - survival : 1);
      double length =
          -StrictMath.expm1(-predators.growthRate() * (age - predators.ageAtZeroLength()));
      weight[i] = StrictMath.pow(length, predators.weightExponent());
      catchability[i] =
          1
              / (1
                  + StrictMath.pow(
                      predators.halfCaughtAge() / age, predators.catchabilitySteepness()));
    }
    double kgPerUnit = predators.biomass() / biomass(unfished);
    Arrays.setAll(weight, i -> weight[i] * kgPerUnit);
  }

  @Override
  public Phase phase() {
    return Phase.PREDATOR_CONTROL;
  }

  @Override
  public void begin() {
    System.arraycopy(unfished, 0, numbers, 0, AGES);
    pastBiomass.clear();
    pastBiomass.addAll(Collections.nCopies(predators.adultAge(), predators.biomass()));
  }

  @Override
  public void step(int year) {
    numbers[AGES - 2] += numbers[AGES - 1];
    for (int i = AGES - 1; i > 0; i--) {
      numbers[i] = numbers[i - 1] * predators.survival();
    }
    double parents = pastBiomass.remove();
    numbers[0] = predators.compensation() * parents / (1 + crowding * parents);
    for (int i = 0; i < AGES && removal.in(year) > 0; i++) {
      numbers[i] *= StrictMath.exp(-removal.in(year) * catchability[i]);
    }
    pastBiomass.add(biomass(numbers));
    prey.ledger().note(Quantity.PREDATORS, adults());
  }

  /** The adults left after the latest summer's removals. */
  double adults() {
    return DoubleStream.of(numbers).sum();
  }

  private double biomass(double[] byAge) {
    double biomass = 0;
    for (int i = 0; i < AGES; i++) {
      biomass += byAge[i] * weight[i];
    }
    return biomass;
  }
}
