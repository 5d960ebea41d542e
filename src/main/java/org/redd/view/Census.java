package org.redd.view;

import org.redd.population.Population;
import org.redd.population.Stage;

/** The fish alive in each group on one day, and the scale that each is drawn at. */
final class Census {
  private final double[] fish;
  private final Survey survey;

  Census(Population population, Survey survey) {
    fish = count(population);
    this.survey = survey;
  }

  /** The living, in the order of {@link Group}. */
  static double[] count(Population population) {
    double[] fish = new double[Group.values().length];
    for (Stage stage : Stage.ALL) {
      fish[Group.of(stage).ordinal()] += population.count(stage, Population.ALL);
    }
    return fish;
  }

  double fish(Group group) {
    return fish[group.ordinal()];
  }

  long oneIn(Group group) {
    return group.oneIn(fish(group), survey.peak(group));
  }
}
