package org.redd.view.recording;

import org.redd.population.Population;
import org.redd.population.Stage;

/** The fish alive in each group on one day, and the scale that each is drawn at. */
final class DrawnCounts {
  private final double[] fish;
  private final PictureScales survey;

  DrawnCounts(Population population, PictureScales survey) {
    fish = count(population);
    this.survey = survey;
  }

  /** The living, in the order of {@link StageClass}. */
  static double[] count(Population population) {
    double[] fish = new double[StageClass.values().length];
    for (Stage stage : Stage.ALL) {
      fish[StageClass.of(stage).ordinal()] += population.count(stage, Population.ALL);
    }
    return fish;
  }

  double fish(StageClass group) {
    return fish[group.ordinal()];
  }

  long oneIn(StageClass group) {
    return group.oneIn(fish(group), survey.peak(group));
  }
}
