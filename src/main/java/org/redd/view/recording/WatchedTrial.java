package org.redd.view.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.redd.agent.AdultProcesses;
import org.redd.experiment.metrics.Quantities;
import org.redd.lifecycle.Phase;
import org.redd.population.Population;
import org.redd.simulation.Simulation;
import org.redd.simulation.TrialObserver;
import org.redd.view.map.Geography;
import org.redd.view.map.SwimRoutes;
import sim.display.GUIState;

/**
 * The MASON view of a trial. It steps the same {@link Simulation} that {@code redd run} does, a day
 * at a time, and records what it sees in a {@link Recording}. It needs no display.
 */
public final class WatchedTrial extends GUIState {
  private final ViewSpec showing;
  private final Population population;
  private final Simulation simulation;
  private final Quantities quantities;
  private final PictureScales survey;
  private final Geography places;
  private final MapDrawing map;
  private final SidePanel panel;
  private final Recording film;
  private final Tracker tracker;
  private final EventCaption news;
  private final SwimRoutes routes;
  private final WaterChart water;
  private final List<Recording> closeUps;
  private final SeasonTotals seasons;
  private int yearsDrawn;
  private int day = -1;

  public WatchedTrial(ViewSpec showing) {
    this(showing, (simulation, year) -> {});
  }

  /**
   * @param auditor is shown the ledgers at the end of each year
   */
  WatchedTrial(ViewSpec showing, TrialObserver auditor) {
    super(showing.simulation());
    this.showing = showing;
    simulation = (Simulation) state;
    news = new EventCaption(showing.hasOwnDays());
    water =
        new WaterChart(
            showing, showing.adultProcesses(simulation).map(AdultProcesses::water).orElse(null));
    population = showing.population(simulation);
    quantities = showing.quantities(simulation);
    survey = new PictureScales(showing);
    seasons = new SeasonTotals(showing.beaches().size());
    places = Geography.of(showing.choices().map(), showing.beaches());
    map = new MapDrawing(showing, places, survey);
    panel = new SidePanel(showing, survey, water);
    List<Mark> backdrop = new ArrayList<>(map.backdrop());
    backdrop.addAll(panel.backdrop(places));
    film = new Recording(backdrop, showing.firstDay(), showing.lastDay());
    closeUps =
        IntStream.range(0, showing.hasAgents() ? places.beaches().size() : 0)
            .mapToObj(
                beach ->
                    new Recording(
                        CloseUp.backdrop(showing.beachName(beach)),
                        film.firstDay(),
                        film.lastDay()))
            .toList();
    routes = new SwimRoutes(places);
    tracker = new Tracker(showing, film, routes);
    yearsDrawn = showing.years().first() - 2;
    simulation.prepare(showing.trial(), showing.watching(news, auditor));
    start();
    advanceTo(film.firstDay());
  }

  @Override
  public void start() {
    super.start();
    // The model's events may be weeks apart. This makes a step one day.
    state.schedule.scheduleRepeating(Calendar.END_OF_DAY, 0, ignored -> {}, 1);
  }

  @Override
  public boolean step() {
    if (day >= film.lastDay() || !super.step()) {
      return false;
    }
    while (state.schedule.getTime() < day + 1 + Calendar.END_OF_DAY - 1e-6 && super.step()) {
      // The model has many moments in a day.
    }
    day++;
    record();
    return true;
  }

  /** Runs the model on until the film reaches a day, or ends. */
  public void advanceTo(double target) {
    while (day + 1 <= target && step()) {
      // Each step records its day.
    }
  }

  public ViewSpec showing() {
    return showing;
  }

  public Recording film() {
    return film;
  }

  /** A film of each beach, to lay over the map. There are none without agents. */
  public List<Recording> closeUps() {
    return closeUps;
  }

  public Geography places() {
    return places;
  }

  public PictureScales survey() {
    return survey;
  }

  SeasonTotals seasons() {
    return seasons;
  }

  /** The years that have been counted by a day. */
  public List<YearCount> yearsBy(double shown) {
    return survey.years().stream()
        .filter(count -> survey.countedOn(count.year()) <= shown)
        .toList();
  }

  private void record() {
    int year = simulation.year();
    seasons.update(day, year, showing.calendar(), population);
    if (day >= film.firstDay()) {
      while (yearsDrawn < Math.min(year, showing.years().last())) {
        survey.season(++yearsDrawn).ifPresent(this::recordAgents);
      }
      boolean due = news.hasChanged() || day == film.firstDay() || Calendar.startsMonth(day);
      if (due || showing.hasOwnDays() || water.height() > 0) {
        DrawnCounts census = new DrawnCounts(population, survey, year);
        if (due) {
          tracker.update(day, population, census, news.arrivals());
        }
        recordMarks(census, year);
      }
    }
    news.clear();
  }

  private void recordAgents(Season season) {
    AdultTracks.record(film, routes, season);
    for (int beach = 0; beach < closeUps.size(); beach++) {
      new CloseUp(closeUps.get(beach), season, beach).record();
    }
  }

  private void recordMarks(DrawnCounts census, int year) {
    boolean tooLow = water.isTooLow(day);
    String headline = news.headline(day, population);
    List<YearCount> years = new ArrayList<>(yearsBy(day));
    if (showing.hasOwnDays()) {
      YearCount soFar = YearCount.read(year, showing.calendar(), quantities);
      if (showing.years().contains(year) && day < survey.countedOn(year) && soFar.spawners() > 0) {
        years.add(soFar);
      }
      int dayOfYear = day - showing.calendar().newYear(year) + 1;
      headline = RunCaption.of(population, dayOfYear, tooLow).orElse(headline);
    }
    List<Mark> marks = new ArrayList<>(map.marks(day, seasons, population, tooLow));
    marks.addAll(panel.marks(day, census, years, headline));
    film.show(day, marks);
    for (int beach = 0; beach < closeUps.size(); beach++) {
      SeasonTotals.BeachSpawners latest = seasons.latest(beach, day);
      // The gravel is drawn bare from the start of a season.
      boolean current =
          latest != null && day < showing.calendar().day(latest.year() + 1, Phase.START);
      closeUps
          .get(beach)
          .show(
              day,
              latest != null && current
                  ? List.of(CloseUp.tally(latest, showing.hasReddSites()))
                  : List.of());
    }
  }
}
