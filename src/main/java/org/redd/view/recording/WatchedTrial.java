package org.redd.view.recording;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.metrics.Quantities;
import org.redd.lifecycle.Phase;
import org.redd.population.FishListener;
import org.redd.population.Population;
import org.redd.simulation.Simulation;
import org.redd.simulation.TrialObserver;
import org.redd.view.map.Geography;
import org.redd.view.map.Routes;
import sim.display.GUIState;

/**
 * The MASON view of a trial. It steps the same {@link Simulation} that {@code redd run} does, a day
 * at a time, and records what it sees in a {@link Recording}. It needs no display.
 */
public final class WatchedTrial extends GUIState {
  /** After the last of the model's moments in a day. */
  private static final double END_OF_DAY = 0.99;

  private final ViewSpec showing;
  private final Population population;
  private final Quantities quantities;
  private final PictureScales survey;
  private final Geography places;
  private final MapDrawing map;
  private final SidePanel panel;
  private final Recording film;
  private final Tracker tracker;
  private final EventCaption news = new EventCaption();
  private final SeasonTotals seasons;
  private final List<YearCount> years = new ArrayList<>();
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
    Simulation simulation = (Simulation) state;
    population = showing.population(simulation);
    quantities = showing.quantities(simulation);
    survey = new PictureScales(showing);
    seasons = new SeasonTotals(showing.beaches().size());
    places = Geography.of(showing.choices().map(), showing.beaches());
    map = new MapDrawing(showing, places, survey);
    panel = new SidePanel(showing, survey);
    List<Mark> backdrop = new ArrayList<>(map.backdrop());
    backdrop.addAll(panel.backdrop(places));
    film = new Recording(backdrop, showing.firstDay(), showing.lastDay());
    tracker = new Tracker(film, new Routes(places));
    simulation.prepare(
        showing.trial(),
        new TrialObserver() {
          @Override
          public void yearEnded(Simulation ended, int year) {
            auditor.yearEnded(ended, year);
          }

          @Override
          public @Nullable FishListener watcher(Simulation watched, String stock) {
            return stock.equals(showing.choices().stock()) ? news : null;
          }
        });
    start();
    advanceTo(film.firstDay());
  }

  @Override
  public void start() {
    super.start();
    // The model's events are weeks apart. This makes a step one day.
    state.schedule.scheduleRepeating(END_OF_DAY, 0, ignored -> {}, 1);
  }

  @Override
  public boolean step() {
    if (day >= film.lastDay() || !super.step()) {
      return false;
    }
    while (state.schedule.getTime() < day + 1 + END_OF_DAY - 1e-6 && super.step()) {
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
    return years.stream()
        .filter(count -> showing.calendar().day(count.year(), Phase.BEACH_ARRIVAL) <= shown)
        .toList();
  }

  private void record() {
    Calendar calendar = showing.calendar();
    int year = calendar.year(day);
    boolean eventful = Calendar.hasEvents(day) || day == film.firstDay();
    if (eventful) {
      seasons.update(day, calendar, population);
    }
    if (day == calendar.day(year, Phase.BEACH_ARRIVAL) && showing.years().contains(year)) {
      years.add(YearCount.read(year, calendar, quantities));
    }
    if (day >= film.firstDay() && (eventful || Calendar.startsMonth(day))) {
      DrawnCounts census = new DrawnCounts(population, survey);
      if (eventful) {
        tracker.update(day, population, census, news.arrivals());
      }
      List<Mark> marks = new ArrayList<>(map.marks(day, seasons, population));
      marks.addAll(panel.marks(day, census, years, news.headline(day, population)));
      film.show(day, marks);
    }
    news.clear();
  }
}
