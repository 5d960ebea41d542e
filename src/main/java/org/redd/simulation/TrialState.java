package org.redd.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.redd.agent.AdultSeason;
import org.redd.agent.AgentLimit;
import org.redd.agent.Clock;
import org.redd.agent.StockClock;
import org.redd.environment.Environment;
import org.redd.genetics.Ancestry;
import org.redd.genetics.GenePool;
import org.redd.genetics.MeanSelection;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.lifecycle.Processes;
import org.redd.lifecycle.Timetable;
import org.redd.lifecycle.fishery.Fisheries;
import org.redd.lifecycle.management.Managers;
import org.redd.lifecycle.movement.Movements;
import org.redd.population.FishIds;
import org.redd.population.FishListener;
import org.redd.population.Population;
import org.redd.random.Streams;
import org.redd.scenario.Model;
import org.redd.scenario.stock.Genetics;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.stock.Stock;

/** One trial under way: its environment, its fish and the processes that act on them. */
final class TrialState {
  /** One stock, with the keys of its random streams. */
  private record Member(
      String name, Population population, @Nullable GenePool genePool, long fates, long genes) {}

  private final Setup setup;
  private final Environment environment;
  private final List<Member> members = new ArrayList<>();
  private final Map<String, Population> populations = new LinkedHashMap<>();
  private final Map<String, Ancestry> ancestries = new HashMap<>();
  private final Processes processes = new Processes();
  private final Managers managers;

  /** Of the stocks at the agent resolution, by name. */
  private final Map<String, AdultSeason> seasons = new LinkedHashMap<>();

  /** The processes that act on each phase's own date. */
  private final LifeProcess[][] byPhase = new LifeProcess[Phase.values().length][];

  TrialState(Setup setup, long memory, Clock clock) {
    this.setup = setup;
    Model model = setup.model();
    environment =
        new Environment(
            model.years().simulated(), model.years().reported(), setup.switches().variation());
    long share = memory / Math.max(1, setup.individualStocks());
    model.stocks().forEach((name, stock) -> addStock(name, stock, share));
    Timetable dates = setup.timetable();
    new Fisheries(model, populations, environment, dates, setup.switches().mechanisms())
        .addTo(processes);
    managers = new Managers(model, populations, environment, processes);
    Movements movements = new Movements(model, populations, environment, dates, processes);
    Map<Population, AdultSeason> seasonOf = new HashMap<>();
    for (int place = 0; place < members.size(); place++) {
      Member member = members.get(place);
      Stock stock = requireNonNull(model.stocks().get(member.name()));
      StockClock own = new StockClock(clock, dates, place, members.size());
      LifeCycle cycle = new LifeCycle(stock, member.population(), environment, own);
      cycle.processes().forEach(process -> processes.add(member.population(), process));
      if (setup.resolutionOf(stock) == Resolution.AGENT) {
        AdultSeason season =
            new AdultSeason(
                member.population(),
                cycle.forAdults(),
                processes,
                new AgentLimit(stock.place(), share),
                own,
                movements.straysOf(member.name()));
        seasons.put(member.name(), season);
        seasonOf.put(member.population(), season);
      }
    }
    managers.connectSwitches();
    for (Phase phase : Phase.values()) {
      byPhase[phase.ordinal()] =
          processes.in(
              phase,
              population -> {
                AdultSeason season = seasonOf.get(population);
                return season == null || !season.keepsOwnDays(phase);
              });
    }
  }

  Map<String, Population> populations() {
    return Collections.unmodifiableMap(populations);
  }

  Map<String, AdultSeason> seasons() {
    return Collections.unmodifiableMap(seasons);
  }

  Environment environment() {
    return environment;
  }

  /** Whether anything happens on a phase's date. */
  boolean has(Phase phase) {
    return byPhase[phase.ordinal()].length > 0
        || phase == Phase.YEAR_END
        || (setup.timetable().hasOwnDays() && (phase == Phase.FORECAST || phase == Phase.SPAWNING));
  }

  void begin(long trial, Function<String, @Nullable FishListener> listeners, boolean wholeLedger) {
    long trialKey = Streams.trialKey(setup.seed(), trial);
    environment.begin(trialKey, setup.switches().yearsKey(trialKey));
    long fatesKey = setup.switches().fatesKey(trialKey);
    FishIds ids = new FishIds();
    for (Member member : members) {
      if (member.genePool() != null) {
        member.genePool().begin(Streams.derive(fatesKey, member.genes()));
      }
      member
          .population()
          .begin(
              Streams.derive(fatesKey, member.fates()),
              ids,
              member.genePool(),
              listeners.apply(member.name()),
              wholeLedger);
    }
    managers.begin();
    processes.begin();
    seasons.values().forEach(AdultSeason::begin);
  }

  void step(Phase phase, int year) {
    if (seasons.isEmpty()) {
      act(phase, year);
    } else {
      seasons.values().forEach(season -> season.before(phase));
      act(phase, year);
      seasons.values().forEach(season -> season.after(phase));
    }
  }

  void closeYear(int year) {
    seasons.values().forEach(AdultSeason::closeYear);
    for (Member member : members) {
      if (member.genePool() != null) {
        member.genePool().closeYear(year, member.population().ledger());
      }
      member.population().closeYear();
    }
    managers.closeYear(year);
  }

  void openYear() {
    for (Member member : members) {
      member.population().openYear();
    }
  }

  private void act(Phase phase, int year) {
    for (LifeProcess process : byPhase[phase.ordinal()]) {
      process.step(year);
    }
  }

  private Ancestry ancestryOf(String stock) {
    if (!ancestries.containsKey(stock)) {
      Set<String> linked = setup.model().linkedTo(stock);
      Ancestry ancestry =
          new Ancestry(
              linked.stream()
                  .map(name -> requireNonNull(setup.model().stocks().get(name)))
                  .toList(),
              environment.years());
      linked.forEach(name -> ancestries.put(name, ancestry));
    }
    return requireNonNull(ancestries.get(stock));
  }

  private void addStock(String name, Stock stock, long memory) {
    setup.requireResolutionFor(stock);
    Resolution resolution = setup.resolutionOf(stock);
    Population population = new Population(stock, resolution, setup.mechanismsOf(stock), memory);
    Genetics genetics = stock.genetics();
    if (stock.domestication() != null
        && (setup.switches().genes() || stock.losesFitnessByBrood())) {
      population.additions().select(new MeanSelection(stock.domestication()));
    }
    GenePool genePool =
        genetics != null && setup.switches().genes() && resolution.hasIndividuals()
            ? new GenePool(stock, genetics, ancestryOf(name))
            : null;
    members.add(
        new Member(
            name,
            population,
            genePool,
            Streams.purpose("fates " + name),
            Streams.purpose("genes " + name)));
    populations.put(name, population);
  }
}
