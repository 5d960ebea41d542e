package org.redd.agent;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.jspecify.annotations.Nullable;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.lifecycle.Processes;
import org.redd.lifecycle.movement.Movements;
import org.redd.lifecycle.outlet.Migration;
import org.redd.population.Body;
import org.redd.population.FishGroup;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.agent.Timing;

/**
 * One stock's adults on their way, year after year. Those that reach a checkpoint on one day meet
 * its processes together, and then each goes on by itself. The processes are those of every
 * resolution, so when all come on the phase's own date, this is exactly what happens to
 * individuals.
 */
public final class AdultSeason {
  /** The phases that an adult meets on its way, in order. */
  public static final List<Phase> CHECKPOINTS =
      List.of(
          Phase.FISHERY,
          Phase.OUTLET_PASSAGE,
          Phase.BROODSTOCK_TAKE,
          Phase.PRE_SPAWN_LOSS,
          Phase.BEACH_ARRIVAL,
          Phase.SPAWNING);

  private static final List<Stage> ADULT_STAGES =
      Stage.ALL.stream().filter(Stage::isAdult).toList();

  private final Population population;
  private final AdultProcesses processes;
  private final AgentLimit limit;
  private final StockClock clock;
  private final Movements.@Nullable Strays strays;
  private final Map<Phase, LifeProcess[]> atCheckpoint = new EnumMap<>(Phase.class);
  private final Map<Phase, List<Adult>> arrived = new EnumMap<>(Phase.class);

  /** By the numbers of their bodies. */
  private final List<Adult> adults = new ArrayList<>();

  /** Whether the date of spawning has come, and some adults are still on their way. */
  private boolean closing;

  public AdultSeason(
      Population population,
      AdultProcesses processes,
      Processes all,
      AgentLimit limit,
      StockClock clock,
      Movements.@Nullable Strays strays) {
    this.strays = strays;
    this.population = population;
    this.processes = processes;
    this.limit = limit;
    this.clock = clock;
    for (Phase phase : CHECKPOINTS) {
      atCheckpoint.put(phase, all.in(phase, population::equals));
      arrived.put(phase, new ArrayList<>());
    }
    if (strays != null && processes.migration() != null) {
      strays.coming().whenWaiting(() -> clock.on(today(), Phase.STRAYING, this::admitStrays));
    }
  }

  public AdultProcesses processes() {
    return processes;
  }

  /** Whether its adults meet a phase's processes on their own days, and not on the phase's date. */
  public boolean keepsOwnDays(Phase phase) {
    return processes.migration() != null
        && (CHECKPOINTS.contains(phase) || phase == Phase.STRAYING);
  }

  /** Forgets the last trial. */
  public void begin() {
    adults.clear();
    arrived.values().forEach(List::clear);
    closing = false;
  }

  /** Called on a phase's date, before its processes. */
  public void before(Phase phase) {
    if (CHECKPOINTS.contains(phase) && !keepsOwnDays(phase)) {
      gather(phase);
    } else if (phase == Phase.BROOD_TRANSFER) {
      gather(Phase.SPAWNING, adult -> adult.stage() == Stage.BROODSTOCK);
    }
  }

  /** Called on a phase's date, after its processes. */
  public void after(Phase phase) {
    if (phase == Phase.MATURATION) {
      processes.prepare(year());
      sendOn(phase);
    } else if (processes.migration() == null || phase == Phase.BROOD_TRANSFER) {
      sendOn(phase);
    } else if (phase == Phase.FORECAST) {
      // Counted fish are added now, and a year with no fish still gets its figures.
      CHECKPOINTS.stream().filter(each -> each != Phase.SPAWNING).forEach(this::meet);
    } else if (phase == Phase.SPAWNING) {
      closing = true;
      closeIfOver();
    }
  }

  /** Notes the year's figures. Its adults are all dead. */
  public void closeYear() {
    new AdultFigures(population, processes, year()).note();
    adults.clear();
  }

  int year() {
    return clock.year();
  }

  int today() {
    return clock.today();
  }

  int dayOf(Phase phase) {
    return clock.dayOf(phase);
  }

  UniformRandomProvider random() {
    return population.random();
  }

  /** The day on which an adult with timing passes the fisheries: a stray's may have to be early. */
  int fisheryDay(FishGroup fish) {
    int own = Migration.fisheryDay(fish.body());
    return strays == null ? own : Math.min(own, strays.leaving().choose(fish, year()));
  }

  /** The next checkpoint that has a process. */
  Phase checkpointAfter(Phase phase) {
    Phase next = CHECKPOINTS.get(CHECKPOINTS.indexOf(phase) + 1);
    return requireNonNull(atCheckpoint.get(next)).length > 0 ? next : checkpointAfter(next);
  }

  /** A day that has passed means today, and none is later than the timetable's last. */
  void schedule(Adult adult, int number, Phase phase, int day) {
    clock.arrive(Math.min(Timing.LAST_DAY, Math.max(today(), day)), phase, number, adult);
  }

  void arrive(Adult adult, Phase phase) {
    List<Adult> here = arrivedAt(phase);
    here.add(adult);
    if (here.size() == 1 && keepsOwnDays(phase)) {
      clock.on(today(), phase, () -> meet(phase));
    }
  }

  /** For a fish that is paired with the others, in a hatchery or on a beach with no encounters. */
  void awaitSpawning(Adult adult) {
    arrivedAt(Phase.SPAWNING).add(adult);
  }

  void changeBeach(FishGroup fish, int beach) {
    population.adults().changeBeach(fish, beach);
  }

  void end(FishGroup fish, Body.End end) {
    population.adults().setDay(today());
    population.end(fish, end);
    closeIfOver();
  }

  private void meet(Phase phase) {
    gather(phase);
    for (LifeProcess process : requireNonNull(atCheckpoint.get(phase))) {
      process.step(year());
    }
    sendOn(phase);
    closeIfOver();
  }

  /** The day's strays join those past the fisheries, and meet any observed count as they would. */
  private void admitStrays() {
    population.adults().setDay(today());
    requireNonNull(strays).coming().step(year());
    for (LifeProcess process : requireNonNull(atCheckpoint.get(Phase.FISHERY))) {
      if (process.turn() == LifeProcess.Turn.LAST) {
        process.step(year());
      }
    }
    sendOn(Phase.FISHERY);
  }

  private void gather(Phase phase) {
    gather(phase, adult -> true);
  }

  private void gather(Phase phase, Predicate<Adult> which) {
    population.adults().setDay(today());
    List<Adult> here = arrivedAt(phase);
    for (Adult adult : here) {
      if (which.test(adult)) {
        population.bringBack(adult.fish(), adult.stage());
      }
    }
    here.removeIf(which);
  }

  private void sendOn(Phase from) {
    for (Stage stage : ADULT_STAGES) {
      double fishHere = population.count(stage);
      if (fishHere > 0) {
        limit.require(fishHere, year());
        List<FishGroup> leaving = population.setAside(stage, 1);
        if (leaving.stream().anyMatch(fish -> !fish.hasBody())) {
          embody(leaving, stage);
        }
        leaving.forEach(fish -> adults.get(fish.body().number()).goOn(fish, stage, from));
      }
    }
  }

  /** In random order, as their numbers decide who goes first within a day. */
  private void embody(List<FishGroup> groups, Stage stage) {
    population.adults().setDay(today());
    ListSampler.shuffle(random(), groups);
    for (FishGroup fish : groups) {
      if (!fish.hasBody()) {
        population
            .adults()
            .embody(fish, stage, processes.inheritance().traits(fish, stage, year(), random()));
        adults.add(new Adult(this, processes, fish));
      }
    }
  }

  /**
   * Once the last adult has ended its way, the season's eggs are counted and the hatchery spawns.
   */
  private void closeIfOver() {
    if (closing
        && ADULT_STAGES.stream().mapToDouble(population::alive).sum()
            == arrivedAt(Phase.SPAWNING).size()) {
      closing = false;
      clock.on(today(), Phase.YEAR_END, () -> meet(Phase.SPAWNING));
    }
  }

  private List<Adult> arrivedAt(Phase phase) {
    return requireNonNull(arrived.get(phase));
  }
}
