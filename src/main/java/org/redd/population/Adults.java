package org.redd.population;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One stock's adults of this year, living and dead, at the agent resolution. */
public final class Adults {
  private final LedgerWriter ledgers;
  private final List<Body> bodies = new ArrayList<>();

  Adults(LedgerWriter ledgers) {
    this.ledgers = ledgers;
  }

  /** In order of their numbers. */
  public List<Body> all() {
    return Collections.unmodifiableList(bodies);
  }

  /** Gives the day of the year that dates whatever happens next. */
  public void setDay(int day) {
    ledgers.setDay(day);
  }

  /** Gives a body to a group of one fish. */
  public Body embody(FishGroup fish, Stage stage, Body.Traits traits) {
    Body body = new Body(bodies.size(), fish.copy(), traits);
    bodies.add(body);
    fish.setBody(body);
    if (stage == Stage.RETURNING || stage == Stage.CAPTIVE_SPAWNER) {
      body.reach(Body.Milestone.MATURED, ledgers.day());
    }
    body.arrive(stage, fish, ledgers.day());
    return body;
  }

  /** Ends the life of an adult that is in no stage's groups. */
  public void end(FishGroup fish, Body.End end) {
    ledgers.end(fish, end.stage(), 1, end.fate());
    fish.body().end(end, ledgers.day());
  }

  /** A spawner leaves its beach for another, and counts only on that. */
  public void changeBeach(FishGroup fish, int beach) {
    ledgers.post(Stage.SPAWNER, Ledger.Column.ADDED, fish, -1);
    fish.body().identity().settle(beach);
    ledgers.post(Stage.SPAWNER, Ledger.Column.ADDED, fish.settle(beach), 1);
  }

  /** The spawners that have died this year count as removed instead, and leave no young. */
  public void strikeOutDeadSpawners() {
    for (Body body : bodies) {
      Body.End end = body.end();
      if (end != null && end.stage() == Stage.SPAWNER && end.fate() != Fate.REMOVED) {
        ledgers.post(Stage.SPAWNER, Ledger.Column.DIED, body.identity(), -1);
        ledgers.post(Stage.SPAWNER, Ledger.Column.REMOVED, body.identity(), 1);
        body.end(new Body.End(Stage.SPAWNER, Fate.REMOVED, null), ledgers.day());
      }
    }
  }

  /** The fish that have died on the beaches, as groups of one. */
  StageGroups deadSpawners() {
    StageGroups dead = new StageGroups(Stage.SPAWNER);
    for (Body body : bodies) {
      Body.End end = body.end();
      if (end != null && end.stage() == Stage.SPAWNER && end.fate() != Fate.REMOVED) {
        FishGroup fish = body.identity().copy();
        fish.setBody(body);
        dead.add(fish);
      }
    }
    return dead;
  }

  void clear() {
    bodies.clear();
  }
}
