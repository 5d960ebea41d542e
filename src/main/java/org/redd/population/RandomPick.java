package org.redd.population;

import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;

/** A set number of a stage's fish. They are drawn at random when they are given their fate. */
public final class RandomPick {
  private final Population population;
  private final LedgerWriter ledgers;
  private final Stage stage;
  private final Predicate<FishGroup> which;
  private final double fish;

  RandomPick(
      Population population,
      LedgerWriter ledgers,
      Stage stage,
      Predicate<FishGroup> which,
      double fish) {
    this.population = population;
    this.ledgers = ledgers;
    this.stage = stage;
    this.which = which;
    this.fish = fish;
  }

  public void lose(Fate fate) {
    draw((group, picked) -> ledgers.end(group, stage, picked, fate));
  }

  public void move(Stage to) {
    draw(
        (group, picked) ->
            population.transfer(group.split(picked), stage, Ledger.Column.MOVED_ON, to));
  }

  /** People take them alive: removed from their stage, and added to another. */
  public void collect(Stage to) {
    draw(
        (group, picked) ->
            population.transfer(group.split(picked), stage, Ledger.Column.REMOVED, to));
  }

  /** They choose a beach, and stay in their stage. */
  public void settle(int beach) {
    draw((group, picked) -> population.groupsIn(stage).add(group.split(picked).settle(beach)));
  }

  /** People take them to another stock, and each survives the move with a probability. */
  public void ship(double survival, Consumer<FishGroup> away) {
    draw(
        (group, picked) -> {
          double alive = population.chance().among(picked, survival);
          ledgers.end(group, stage, picked - alive, Fate.DIED);
          population.leave(group, stage, Math.min(alive, group.count()), Fate.TRANSFERRED, away);
        });
  }

  /** Each group in turn gives its hypergeometric share of the fish still wanted. */
  private void draw(ObjDoubleConsumer<FishGroup> action) {
    StageGroups groups = population.groupsIn(stage);
    double left = fish > 0 ? groups.count(which) : 0;
    double wanted = Math.min(left, population.about(Math.max(0, fish)));
    int size = groups.size();
    for (int i = 0; i < size && wanted > 0; i++) {
      FishGroup group = groups.get(i);
      if (which.test(group)) {
        double picked = population.chance().share(left, group.count(), wanted);
        left -= group.count();
        wanted -= picked;
        if (picked > 0) {
          action.accept(group, picked);
        }
      }
    }
    groups.dropEmpty();
  }
}
