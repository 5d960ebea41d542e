package org.redd.lifecycle.beach;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.population.FishGroup;
import org.redd.scenario.stock.Beach;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.YearSpan;

/** A stock's beaches in the current trial: how much room each has, and how good it is. */
public final class Beaches {
  private final List<Beach> beaches;
  private final List<Series> capacity = new ArrayList<>();
  private final List<Series> quality = new ArrayList<>();
  private final List<Series> meanEggSurvival = new ArrayList<>();
  private final Stock stock;
  private final Environment environment;

  public Beaches(Stock stock, Environment environment) {
    this.stock = stock;
    this.environment = environment;
    beaches = List.copyOf(stock.beaches().values());
    for (Beach beach : beaches) {
      capacity.add(environment.series(beach.capacity()));
      quality.add(environment.series(beach.quality()));
      Rate survival =
          stock.spawning().eggSurvival() == null
              ? new Rate.Constant(beach.place(), 1)
              : eggSurvival(beach);
      meanEggSurvival.add(environment.series(centre(survival)));
    }
  }

  int count() {
    return beaches.size();
  }

  /** In females. */
  double capacity(int beach, int year) {
    return capacity.get(beach).in(year) * beaches.get(beach).capacityFactor(year);
  }

  /** The factor on a brood's survival. It is 1 in a stock with no beaches. */
  double quality(int beach, int broodYear) {
    return beach == FishGroup.NO_BEACH
        ? 1
        : quality.get(beach).in(broodYear) * beaches.get(beach).qualityFactor(broodYear);
  }

  /** The beaches from best to worst, by their mean: fish cannot know how the winter will go. */
  int[] bestFirst(int year) {
    int[] order = new int[count()];
    double[] merit = new double[count()];
    for (int beach = 0; beach < order.length; beach++) {
      merit[beach] = quality(beach, year) * meanEggSurvival.get(beach).in(year);
      int place = beach;
      for (; place > 0 && merit[order[place - 1]] < merit[beach]; place--) {
        order[place] = order[place - 1];
      }
      order[place] = beach;
    }
    return order;
  }

  /** Each beach's own egg survival, before its quality. */
  IntFunction<Series> eggSurvival(YearSpan broodYears) {
    return local(requireNonNull(stock.spawning().eggSurvival()), this::eggSurvival, broodYears);
  }

  /** A rate that each beach draws for itself, sharing the year's conditions with the others. */
  IntFunction<Series> local(Rate stockRate, Function<Beach, Rate> beachRate, YearSpan years) {
    Series whole = environment.series(stockRate, years);
    List<Series> local =
        beaches.stream()
            .map(
                beach ->
                    environment.local(
                        beachRate.apply(beach),
                        years,
                        stockRate.place(),
                        beach.place(),
                        stock.spawning().beachCorrelation()))
            .toList();
    return beach -> beach == FishGroup.NO_BEACH ? whole : local.get(beach);
  }

  /**
   * A beach's mean takes the place of the stock's, and varies between years as the stock's does.
   */
  private Rate eggSurvival(Beach beach) {
    Rate ofStock = requireNonNull(stock.spawning().eggSurvival());
    Rate own = beach.eggSurvival();
    return own == null ? ofStock : centredOn(ofStock, own);
  }

  private static Rate centre(Rate rate) {
    if (rate instanceof Rate.Stressed stressed) {
      return stressed.on(centre(stressed.base()));
    }
    return rate instanceof Rate.Distribution drawn ? drawn.centre() : rate;
  }

  /** The stressors of both still act. */
  private static Rate centredOn(Rate ofStock, Rate own) {
    if (ofStock instanceof Rate.Stressed stressed) {
      return stressed.on(centredOn(stressed.base(), own));
    } else if (own instanceof Rate.Stressed stressed) {
      return stressed.on(centredOn(ofStock, stressed.base()));
    }
    return ofStock instanceof Rate.Distribution drawn && !(own instanceof Rate.Distribution)
        ? drawn.centredOn(own)
        : own;
  }
}
