package org.redd.lifecycle.fishery;

import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Unit;
import org.redd.scenario.stock.Stock;

/** A stock as its fisheries see it. */
record FishedStock(
    Unit unit,
    Stock stock,
    Population population,
    boolean hasHatcheryRun,
    EarlierFisheries earlier) {
  /** The fish now in a stage. Before the season, those that the fisheries so far will leave. */
  double expected(Stage stage, boolean beforeSeason) {
    return beforeSeason
        ? population.alive(Stage.RETURNING) * earlier.spared()
        : population.count(stage);
  }
}
