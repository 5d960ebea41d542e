package org.redd.lifecycle.lake;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.FishGroup;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.random.NormalMean;
import org.redd.random.Streams;
import org.redd.scenario.Quantity;
import org.redd.scenario.agent.Growth;
import org.redd.scenario.stock.StockType;

/**
 * The mass of smolts born in the wild is lognormal, with a mean in proportion to 1 / (1 + N / H)
 * for N smolts from the lake (assumed). Their first year's survival at sea goes as mass^b between
 * two masses, and is level beyond them (Foerster 1954).
 *
 * <p>It is scaled by the mean of mass^b at the scenario's own mean mass, where the ocean's survival
 * therefore holds. Only a survivor is given a mass, drawn given that it survived.
 */
public final class SmoltGrowth implements LifeProcess {
  private final Population population;
  private final Growth growth;
  private final int smoltAge;
  private final double sigma;
  private final double referenceBenefit;

  /** By the year of going to sea. */
  private final Map<Integer, Double> meanMass = new HashMap<>();

  public SmoltGrowth(Population population, Growth growth, int smoltAge) {
    this.population = population;
    this.growth = growth;
    this.smoltAge = smoltAge;
    sigma = Math.sqrt(FastMath.log1p(growth.cv() * growth.cv()));
    referenceBenefit = meanBenefit(growth.mass());
  }

  @Override
  public Phase phase() {
    return Phase.LAKE_REARING;
  }

  @Override
  public void begin() {
    meanMass.clear();
  }

  @Override
  public void step(int year) {
    double smolts = population.count(Stage.SMOLT);
    double mass =
        growth.mass() * (growth.halfSmolts() + growth.atSmolts()) / (growth.halfSmolts() + smolts);
    meanMass.put(year, mass);
    population.ledger().note(Quantity.SMOLT_MASS, smolts > 0 ? mass : Double.NaN);
  }

  /** The factor on the first-year survival of wild-born fish that went to sea in a year. */
  public double survivalFactor(int year) {
    return meanBenefit(meanMassIn(year)) / referenceBenefit;
  }

  /** The mass that a survivor had as a smolt, by rejection; NaN for a hatchery fish. */
  public double drawMass(FishGroup survivor, UniformRandomProvider random) {
    if (survivor.type() == StockType.HATCHERY) {
      return Double.NaN;
    }
    double mean = meanMassIn(survivor.broodYear() + smoltAge);
    // Against the largest likely smolt, not the heaviest that counts, which may be far above it.
    double greatest = benefit(massAt(mean, 4));
    double mass;
    do {
      mass = massAt(mean, Streams.normal(random));
    } while (mass < growth.heaviest() && random.nextDouble() * greatest > benefit(mass));
    return mass;
  }

  /** Fish that were at sea when the trial began had the scenario's mean. */
  private double meanMassIn(int year) {
    return meanMass.getOrDefault(year, growth.mass());
  }

  private double meanBenefit(double mean) {
    return NormalMean.of(z -> benefit(massAt(mean, z)));
  }

  private double massAt(double mean, double deviate) {
    return mean * FastMath.exp(sigma * deviate - sigma * sigma / 2);
  }

  /** Survival over that of the heaviest. */
  private double benefit(double mass) {
    double counted = Math.max(growth.lightest(), Math.min(growth.heaviest(), mass));
    return StrictMath.pow(counted / growth.heaviest(), growth.survivalExponent());
  }
}
