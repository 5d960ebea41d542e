package org.redd.agent;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.redd.lifecycle.Phase;
import org.redd.lifecycle.beach.MateEncounters;
import org.redd.lifecycle.beach.ReddCompetition;
import org.redd.lifecycle.lake.HeatExposure;
import org.redd.lifecycle.outlet.Migration;
import org.redd.lifecycle.outlet.MouthWaiting;
import org.redd.population.Body;
import org.redd.population.Fate;
import org.redd.population.FishGroup;
import org.redd.population.Nest;
import org.redd.population.Stage;
import org.redd.scenario.agent.Timing;
import sim.engine.SimState;
import sim.engine.Steppable;

/**
 * One adult, from the coast to its redd. It schedules its next event and jumps to it: the fishery,
 * the mouth, the lake, the fence, the beach, a day's search for a mate and a site, and its death.
 * With no timing, its days are those of the phases.
 */
@SuppressWarnings(
    "serial") // Steppable is Serializable; Redd repeats a trial from its seed instead.
final class Adult implements Steppable {
  private enum Event {
    /** Meeting the processes of a phase, with whoever else comes that day. */
    CHECKPOINT,
    MOUTH,
    SEARCH,
    DEATH
  }

  private final AdultSeason season;
  private final AdultProcesses processes;
  private final Body body;
  private FishGroup fish;
  private Stage stage = Stage.RETURNING;

  private Event next = Event.CHECKPOINT;
  private Phase checkpoint = Phase.FISHERY;

  /** The day on which it will die unless it leaves this water first, and of what. */
  private int deathDay = Integer.MAX_VALUE;

  private Body.@Nullable Cause cause;
  private int daysWithoutSite;

  Adult(AdultSeason season, AdultProcesses processes, FishGroup fish) {
    this.season = season;
    this.processes = processes;
    this.fish = fish;
    body = fish.body();
  }

  @Override
  public void step(SimState state) {
    switch (next) {
      case CHECKPOINT -> reachCheckpoint();
      case MOUTH -> reachMouth();
      case SEARCH -> search();
      case DEATH -> die();
    }
  }

  /** Sets out from a phase that has left it alive in a stage. */
  void goOn(FishGroup asNow, Stage reached, Phase from) {
    fish = asNow;
    stage = reached;
    Migration migration = processes.migration();
    switch (stage) {
      case RETURNING -> goTo(Phase.FISHERY, migration == null ? 0 : season.fisheryDay(fish));
      case ESCAPEMENT -> {
        if (migration == null) {
          goTo(Phase.OUTLET_PASSAGE, 0);
        } else {
          int fisheryDay = Math.max(season.today(), Migration.fisheryDay(body));
          schedule(Event.MOUTH, Phase.OUTLET_PASSAGE, fisheryDay + migration.daysToMouth());
        }
      }
      case HOLDING -> {
        Phase phase = season.checkpointAfter(from);
        goTo(
            phase, phase == Phase.BROODSTOCK_TAKE ? season.today() : (int) body.traits().ripeDay());
      }
      case SPAWNER -> reachBeach();
      default -> season.awaitSpawning(this);
    }
  }

  FishGroup fish() {
    return fish;
  }

  Stage stage() {
    return stage;
  }

  private void goTo(Phase phase, int ownDay) {
    checkpoint = phase;
    schedule(Event.CHECKPOINT, phase, processes.migration() == null ? season.dayOf(phase) : ownDay);
  }

  private void reachCheckpoint() {
    if (checkpoint == Phase.FISHERY) {
      body.reach(Body.Milestone.FISHERY, season.today());
    }
    season.arrive(this, checkpoint);
  }

  private void reachMouth() {
    int today = season.today();
    body.reach(Body.Milestone.MOUTH, today);
    MouthWaiting waiting = processes.waiting();
    if (waiting == null) {
      goUp(today);
      return;
    }
    int up = waiting.dayUp(season.year(), today);
    int eaten = waiting.dayEaten(season.year(), today, season.random());
    if (eaten <= Math.min(up, waiting.lastDay(today))) {
      dieOn(eaten, Body.Cause.PREDATORS);
    } else if (up == MouthWaiting.NO_DAY) {
      dieOn(waiting.lastDay(today), Body.Cause.LOW_FLOW);
    } else {
      goUp(up);
    }
  }

  private void goUp(int riverDay) {
    body.reach(Body.Milestone.RIVER, riverDay);
    HeatExposure heat = processes.heat();
    if (heat != null) {
      cause = Body.Cause.HEAT;
      deathDay =
          heat.dayOfDeath(season.year(), riverDay, (int) body.traits().ripeDay(), season.random())
              .orElse(Integer.MAX_VALUE);
    }
    goTo(Phase.OUTLET_PASSAGE, riverDay + requireNonNull(processes.migration()).daysInRiver());
  }

  private void reachBeach() {
    MateEncounters mates = processes.mates();
    if (mates == null) {
      season.awaitSpawning(this);
    } else if (body.isFemale()) {
      cause = Body.Cause.NO_MATE;
      schedule(Event.SEARCH, Phase.SPAWNING, season.today());
    } else {
      dieOn(mates.arrive(body, season.random()), Body.Cause.NO_MATE);
    }
  }

  /** A female's day on the beach: she spawns if there is both a male and a site. */
  private void search() {
    int today = season.today();
    MateEncounters mates = requireNonNull(processes.mates());
    ReddCompetition redds = processes.redds();
    boolean hasMale = mates.hasMale(body.beach(), today);
    if (hasMale) {
      Nest redd =
          redds == null
              ? new Nest(body.beach(), Nest.NO_SITE, today, 1)
              : redds.dig(body.beach(), today, season.random());
      if (redd != null) {
        body.spawn(mates.choose(body.beach(), today, season.random()), redd, today);
        dieOn(redds == null ? today : redds.endOfGuard(redd), null);
        return;
      }
      cause = Body.Cause.NO_SITE;
    }
    if (today >= Math.min(mates.lastDay(body), Timing.LAST_DAY)) {
      dieOn(today, cause);
      return;
    }
    if (hasMale && redds != null) {
      moveTo(redds.nextBeach(body.beach(), ++daysWithoutSite, season.random()));
    }
    schedule(Event.SEARCH, Phase.SPAWNING, today + 1);
  }

  private void moveTo(int beach) {
    if (beach != body.beach()) {
      season.changeBeach(fish, beach);
      daysWithoutSite = 0;
    }
  }

  private void dieOn(int day, Body.@Nullable Cause of) {
    cause = of;
    deathDay = day;
    schedule(Event.DEATH, Phase.YEAR_END, day);
  }

  private void die() {
    boolean spawned = body.reached(Body.Milestone.SPAWNED);
    season.end(
        fish, new Body.End(stage, spawned ? Fate.SPAWNED : Fate.DIED, spawned ? null : cause));
  }

  /** Its next event, unless it dies first. A death comes at the end of its day. */
  private void schedule(Event event, Phase phase, int day) {
    boolean dies = deathDay <= day;
    next = dies ? Event.DEATH : event;
    season.schedule(this, body.number(), dies ? Phase.YEAR_END : phase, dies ? deathDay : day);
  }
}
