package org.redd.lifecycle;

import java.util.EnumMap;
import java.util.Map;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Stock;
import org.redd.scenario.StockType;

/**
 * A year at sea (Godbout et al. 2004, equations 4 and 5; Korman & Grout 2008, equation 2). Most of
 * the loss is in the first.
 */
final class OceanSurvival implements LifeProcess {
  private final Population population;
  private final Series smoltSurvival;
  private final Series yearlySurvival;
  private final Map<StockType, Series> relativeSurvival = new EnumMap<>(StockType.class);

  OceanSurvival(Population population, Stock stock, Environment environment) {
    this.population = population;
    smoltSurvival =
        environment.series(stock.ocean().smoltSurvival(), environment.springs().earlier(1));
    yearlySurvival = environment.series(stock.ocean().yearlySurvival(), environment.springs());
    stock
        .ocean()
        .relativeSurvival()
        .forEach(
            (type, factor) ->
                relativeSurvival.put(
                    type, environment.series(factor, environment.springs().earlier(1))));
  }

  @Override
  public Phase phase() {
    return Phase.OCEAN_SURVIVAL;
  }

  @Override
  public void step(int year) {
    population.survive(Stage.OCEAN, fish -> yearlySurvival.in(year));
    population.pass(
        Stage.POST_SMOLT,
        Stage.OCEAN,
        fish -> {
          Series factor = relativeSurvival.get(fish.type());
          return smoltSurvival.in(year - 1) * (factor == null ? 1 : factor.in(year - 1));
        });
  }
}
