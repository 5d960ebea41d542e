package org.redd.view.recording;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.DoubleAdder;
import org.jspecify.annotations.Nullable;
import org.redd.agent.AdultProcesses;
import org.redd.experiment.Memory;
import org.redd.experiment.metrics.Quantities;
import org.redd.lifecycle.Phase;
import org.redd.population.FishListener;
import org.redd.population.Ledger;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Unit;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.Synopsis;
import org.redd.scenario.stock.Beach;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.value.YearSpan;
import org.redd.simulation.Setup;
import org.redd.simulation.Simulation;
import org.redd.simulation.TrialObserver;
import org.redd.text.BadInputException;
import org.redd.view.map.HabitatMap;

/** What is shown: some years of one trial of one stock, on a map. */
public final class ViewSpec {
  /**
   * The choices that a change of lever leaves alone.
   *
   * @param stock one whose fish are individuals or agents
   * @param resolution forced on every stock; null to leave it to the scenario
   * @param tooLarge whether it was to be shown as agents, but has too many adults
   * @param years null for all that are reported
   */
  public record Choices(
      String stock,
      long seed,
      int trial,
      @Nullable Resolution resolution,
      @Nullable YearSpan years,
      HabitatMap map,
      boolean tooLarge) {}

  /** Every day shown is kept, so that the slider can go back. */
  private static final int MOST_YEARS = 200;

  private final Scenario scenario;
  private final Choices choices;
  private final List<String> changes;
  private final Setup setup;
  private final Synopsis synopsis;

  /**
   * Checks the choices against the scenario.
   *
   * @param changes how the scenario differs from its file, each as {@code name = value}
   */
  public ViewSpec(Scenario scenario, Choices choices, List<String> changes) {
    this.scenario = scenario;
    this.choices = choices;
    this.changes = List.copyOf(changes);
    setup = new Setup(scenario.model(), choices.seed(), choices.resolution());
    synopsis = scenario.synopsis();
    if (years().length() > MOST_YEARS) {
      throw new BadInputException(
          "at most %s years can be shown, and this has %s. Choose some, as with --years %s-%s."
              .formatted(MOST_YEARS, years().length(), years().first(), years().first() + 49));
    }
  }

  public Scenario scenario() {
    return scenario;
  }

  public Synopsis synopsis() {
    return synopsis;
  }

  public Choices choices() {
    return choices;
  }

  public List<String> changes() {
    return changes;
  }

  int trial() {
    return choices.trial();
  }

  Stock stock() {
    return requireNonNull(setup.model().stocks().get(choices.stock()));
  }

  public boolean hasAgents() {
    return setup.resolutionOf(stock()) == Resolution.AGENT;
  }

  boolean hasOwnDays() {
    return setup.mechanismsOf(stock()).timing() != null;
  }

  boolean hasReddSites() {
    return setup.mechanismsOf(stock()).redds() != null;
  }

  public List<String> beaches() {
    return List.copyOf(stock().beaches().keySet());
  }

  public String beachName(int beach) {
    return beaches().isEmpty() ? "Spawning beach" : beaches().get(beach);
  }

  Beach.State beachState(int beach, int year) {
    Beach named = stock().beaches().get(beachName(beach));
    return named == null ? Beach.State.OPEN : named.stateIn(year);
  }

  /** Whether another can take this one's place in an open window. */
  public boolean hasSameFrame(ViewSpec other) {
    return calendar().equals(other.calendar())
        && years().equals(other.years())
        && lastDay() == other.lastDay()
        && setup.model().years().last() >= years().last()
        && setup.resolutionOf(stock()) == other.setup.resolutionOf(other.stock());
  }

  public String title() {
    return synopsis.title() + (setup.model().stocks().size() > 1 ? ": " + choices.stock() : "");
  }

  /** Which trial this is, in a line. */
  public String subtitle() {
    return "One simulated trial, not a forecast. Trial %s, seed %s%s.%s"
        .formatted(
            trial(),
            choices.seed(),
            changes.isEmpty() ? "" : ", with " + String.join(", ", changes),
            choices.tooLarge()
                ? " Too many adults for agents: a sample of individuals is shown."
                : "");
  }

  /** How to read the picture. */
  public List<String> guide() {
    List<String> guide = new ArrayList<>();
    guide.add(
        "Each symbol is one simulated fish. Where there are too many, a fair sample is drawn, at the rate under \"drawn\". The counts are of all the fish.");
    if (hasAgents()) {
      guide.add(
          "Click a beach to zoom in, and its water to go back. Click a fish to read its life.");
    }
    if (stock().recruitment() != null) {
      guide.add(
          "Wild young come from a stock-recruit curve, which has already allowed for early deaths. A real lake would hold more.");
    }
    return guide;
  }

  public YearSpan years() {
    return choices.years() != null ? choices.years() : setup.model().years().reported();
  }

  public Calendar calendar() {
    return new Calendar(setup.model().years().first());
  }

  public int firstDay() {
    return Math.max(Phase.START.day(), calendar().newYear(years().first()));
  }

  public int lastDay() {
    return calendar().newYear(years().last()) + setup.timetable().day(Phase.YEAR_END) - 1;
  }

  Simulation simulation() {
    // The window holds two at once: the one that it shows, and the one that traces a fish.
    return new Simulation(setup, Memory.forFish());
  }

  Population population(Simulation simulation) {
    return requireNonNull(simulation.populations().get(choices.stock()));
  }

  Optional<AdultProcesses> adultProcesses(Simulation simulation) {
    return simulation.adultProcesses(choices.stock());
  }

  /** An observer that also tells a listener of this stock's fish. */
  TrialObserver watching(FishListener listener, TrialObserver observer) {
    return new TrialObserver() {
      @Override
      public void yearEnded(Simulation simulation, int year) {
        observer.yearEnded(simulation, year);
      }

      @Override
      public @Nullable FishListener watcher(Simulation simulation, String stock) {
        return stock.equals(choices.stock()) ? listener : null;
      }
    };
  }

  /** Runs the trial, to count the adults of all its years. */
  double adults() {
    DoubleAdder adults = new DoubleAdder();
    simulation()
        .run(
            trial(),
            (state, year) ->
                adults.add(population(state).ledger().total(Stage.RETURNING, Ledger.Column.ADDED)));
    return adults.sum();
  }

  Quantities quantities(Simulation simulation) {
    Unit unit =
        setup.model().units().stream()
            .filter(each -> each.name().equals(choices.stock()))
            .findFirst()
            .orElseThrow();
    return new Quantities(unit, simulation);
  }
}
