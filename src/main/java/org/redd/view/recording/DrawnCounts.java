package org.redd.view.recording;

import org.redd.population.Population;
import org.redd.population.Stage;

/** The fish alive in each group on one day, and the scale that each is drawn at. */
final class DrawnCounts {
  private final double[] fish;
  private final PictureScales survey;

  private final int year;

  /**
   * @param year the one whose ledger is open
   */
  DrawnCounts(Population population, PictureScales survey, int year) {
    this.year = year;
    fish = count(population);
    this.survey = survey;
  }

  /** The living, in the order of {@link StageClass}. */
  static double[] count(Population population) {
    double[] fish = new double[StageClass.values().length];
    for (Stage stage : Stage.ALL) {
      fish[StageClass.of(stage).ordinal()] += population.alive(stage);
    }
    return fish;
  }

  double fish(StageClass group) {
    return fish[group.ordinal()];
  }

  long oneIn(StageClass group) {
    return survey
        .season(year)
        .filter(season -> group.isOnItsWay())
        .map(season -> (long) season.oneIn())
        .orElseGet(() -> group.oneIn(fish(group), survey.peak(group)));
  }
}
