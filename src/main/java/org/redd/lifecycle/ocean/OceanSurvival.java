package org.redd.lifecycle.ocean;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.NaturalFitness;
import org.redd.lifecycle.Phase;
import org.redd.lifecycle.lake.SmoltGrowth;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.stock.Ocean;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.stock.StockType;
import org.redd.scenario.value.YearSpan;

/**
 * A year at sea (Godbout et al. 2004, equations 4 and 5; Korman & Grout 2008, equation 2). Most of
 * the loss is in the first, where J smolts of one origin can crowd each other by b/(b + J) (Ogden
 * 2012, equations 2 and 4).
 */
public final class OceanSurvival implements LifeProcess {
  private static final StockType[] TYPES = StockType.values();

  private final Population population;
  private final @Nullable SmoltGrowth growth;
  private final NaturalFitness fitness;
  private final Series smoltSurvival;
  private final Series yearlySurvival;
  private final Map<StockType, Series> relativeSurvival = new EnumMap<>(StockType.class);
  private final Map<Ocean.Origin, Series> halfSaturation = new EnumMap<>(Ocean.Origin.class);
  private final double[] firstYear = new double[TYPES.length];

  public OceanSurvival(
      Population population, Stock stock, @Nullable SmoltGrowth growth, Environment environment) {
    this.growth = growth;
    this.population = population;
    fitness = NaturalFitness.of(stock);
    YearSpan entries = environment.springs().earlier(1);
    smoltSurvival = environment.series(stock.ocean().smoltSurvival(), entries);
    yearlySurvival = environment.series(stock.ocean().yearlySurvival(), environment.springs());
    stock
        .ocean()
        .relativeSurvival()
        .forEach((type, factor) -> relativeSurvival.put(type, environment.series(factor, entries)));
    stock
        .ocean()
        .halfSaturation()
        .forEach(
            (origin, smolts) -> halfSaturation.put(origin, environment.series(smolts, entries)));
  }

  @Override
  public Phase phase() {
    return Phase.OCEAN_SURVIVAL;
  }

  @Override
  public void step(int year) {
    double bySize = growth == null ? 1 : growth.survivalFactor(year - 1);
    for (StockType type : TYPES) {
      Series factor = relativeSurvival.get(type);
      firstYear[type.ordinal()] =
          smoltSurvival.in(year - 1)
              * (factor == null ? 1 : factor.in(year - 1))
              * (type == StockType.HATCHERY ? 1 : bySize)
              * room(Ocean.Origin.of(type), year - 1);
    }
    population.survive(Stage.OCEAN, yearlySurvival.in(year));
    population.pass(
        Stage.POST_SMOLT,
        Stage.OCEAN,
        fish -> firstYear[fish.type().ordinal()] * fitness.atSea(fish));
  }

  private double room(Ocean.Origin origin, int entryYear) {
    Series half = halfSaturation.get(origin);
    return half == null
        ? 1
        : half.in(entryYear)
            / (half.in(entryYear)
                + population.count(
                    Stage.POST_SMOLT, fish -> Ocean.Origin.of(fish.type()) == origin));
  }
}
