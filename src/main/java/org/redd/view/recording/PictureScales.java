package org.redd.view.recording;

import java.util.ArrayList;
import java.util.List;
import org.redd.experiment.metrics.Quantities;
import org.redd.lifecycle.Phase;
import org.redd.population.Population;
import org.redd.simulation.Simulation;

/** A run of the whole trial before it is shown, to set scales that then hold still. */
public final class PictureScales {
  private final double[] peaks = new double[StageClass.values().length];
  private final List<YearCount> years = new ArrayList<>();

  public PictureScales(ViewSpec showing) {
    Simulation simulation = showing.simulation();
    Population population = showing.population(simulation);
    Quantities quantities = showing.quantities(simulation);
    simulation.prepare(
        showing.trial(),
        (state, year) -> {
          if (showing.years().contains(year)) {
            years.add(YearCount.read(year, showing.calendar(), quantities));
          }
        });
    simulation.start();
    int from = showing.firstDay() - Phase.DAYS_A_YEAR / 12;
    while (simulation.schedule.step(simulation)) {
      double day = simulation.schedule.getTime();
      if (day >= from && day <= showing.lastDay()) {
        double[] fish = DrawnCounts.count(population);
        for (int group = 0; group < peaks.length; group++) {
          peaks[group] = Math.max(peaks[group], fish[group]);
        }
      }
    }
  }

  /** The most fish that a group has. Adults keep one scale from the fishery to the beach. */
  double peak(StageClass group) {
    return peaks[(group == StageClass.SPAWNERS ? StageClass.RETURNING : group).ordinal()];
  }

  public List<YearCount> years() {
    return years;
  }
}
