package org.redd.view.recording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.redd.agent.AdultProcesses;
import org.redd.experiment.metrics.Quantities;
import org.redd.lifecycle.Phase;
import org.redd.lifecycle.beach.ReddCompetition;
import org.redd.population.Body;
import org.redd.population.FishGroup;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.simulation.Simulation;

/**
 * A run of the whole trial before it is shown. It sets scales that then hold still, and learns each
 * agent's days, so that a fish can set out in time to be where the model will have it.
 */
public final class PictureScales {
  /** In all the years shown. A replay holds the life of each, so this bounds its size. */
  private static final int MOST_IN_CLOSE_UPS = 24_000;

  private final ViewSpec showing;
  private final double[] peaks = new double[StageClass.values().length];
  private final List<YearCount> years = new ArrayList<>();
  private final Map<Integer, Season> seasons = new HashMap<>();
  private final Map<Body, List<Season.Visit>> visits = new HashMap<>();

  public PictureScales(ViewSpec showing) {
    this.showing = showing;
    Simulation simulation = showing.simulation();
    Quantities quantities = showing.quantities(simulation);
    simulation.prepare(
        showing.trial(),
        (state, year) -> {
          if (showing.years().contains(year)) {
            years.add(YearCount.read(year, showing.calendar(), quantities));
          }
          // A year's last adults may live into the next January.
          if (showing.years().contains(year) || showing.years().contains(year + 1)) {
            showing.adultProcesses(state).ifPresent(processes -> keepSeason(state, processes));
          }
          visits.clear();
        });
    simulation.start();
    simulation.schedule.scheduleRepeating(Calendar.END_OF_DAY, 0, state -> look(simulation), 1);
    while (simulation.schedule.getTime() < showing.lastDay() + Calendar.END_OF_DAY
        && simulation.schedule.step(simulation)) {
      // The model's events, and a look at the end of each day.
    }
  }

  /** The most fish that a group has. Adults keep one scale from the fishery to the beach. */
  double peak(StageClass group) {
    return peaks[(group == StageClass.SPAWNERS ? StageClass.RETURNING : group).ordinal()];
  }

  public List<YearCount> years() {
    return years;
  }

  /** Empty unless the stock is shown as agents. */
  Optional<Season> season(int year) {
    return Optional.ofNullable(seasons.get(year));
  }

  /** The day by which all of a year's spawners have come. */
  int countedOn(int year) {
    return season(year)
        .filter(season -> season.lastArrival() != Body.NEVER)
        .map(season -> season.time(season.lastArrival()))
        .orElse(showing.calendar().day(year, Phase.BEACH_ARRIVAL));
  }

  private void look(Simulation simulation) {
    Population population = showing.population(simulation);
    int day = (int) simulation.schedule.getTime();
    if (day >= showing.firstDay()) {
      double[] fish = DrawnCounts.count(population);
      for (int group = 0; group < peaks.length; group++) {
        peaks[group] = Math.max(peaks[group], fish[group]);
      }
    }
    int dayOfYear = day - showing.calendar().newYear(simulation.year()) + 1;
    for (FishGroup spawner : population.in(Stage.SPAWNER)) {
      if (spawner.hasBody()) {
        List<Season.Visit> own = visits.computeIfAbsent(spawner.body(), body -> new ArrayList<>());
        int beach = Math.max(0, spawner.beach());
        if (own.isEmpty() || own.get(own.size() - 1).beach() != beach) {
          own.add(new Season.Visit(dayOfYear, beach));
        }
      }
    }
  }

  private void keepSeason(Simulation simulation, AdultProcesses processes) {
    int year = simulation.year();
    ReddCompetition redds = processes.redds();
    seasons.put(
        year,
        Season.of(
            year,
            showing.calendar().newYear(year),
            showing.population(simulation).adults().all(),
            visits,
            IntStream.range(0, Math.max(1, showing.beaches().size()))
                .map(beach -> redds == null ? 0 : redds.field(beach).sites())
                .toArray(),
            Math.min(3000, MOST_IN_CLOSE_UPS / showing.years().length())));
  }
}
