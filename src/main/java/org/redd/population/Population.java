package org.redd.population;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.stock.StockType;

/**
 * The living fish of one stock. Processes say what share or number of fish meet a fate; this
 * decides how many and which, at the stock's resolution, and posts every change to the ledger.
 */
public final class Population {
  /** The chance that each fish in a shoal has. */
  @FunctionalInterface
  public interface Probability {
    double of(FishGroup shoal);
  }

  /** Selects every shoal. */
  public static final Predicate<FishGroup> ALL = shoal -> true;

  private final StageGroups[] pools =
      Stage.ALL.stream().map(StageGroups::new).toArray(StageGroups[]::new);
  private final LedgerWriter accounts;
  private final Reproduction nursery;
  private Chance chance = new Chance.Expected();

  /**
   * An empty population.
   *
   * @param memory the bytes that one year's individual spawners may take
   */
  public Population(Stock stock, Resolution resolution, long memory) {
    accounts = new LedgerWriter(stock.beaches().size());
    nursery = new Reproduction(stock.place(), resolution, memory, accounts);
  }

  /** Empties the population for a new trial. */
  public void begin(
      long fatesKey,
      FishIds ids,
      @Nullable Heredity heredity,
      @Nullable FishListener watcher,
      boolean wholeLedger) {
    chance = nursery.begin(fatesKey, ids, heredity);
    accounts.begin(watcher, wholeLedger);
    for (StageGroups pool : pools) {
      pool.truncate(0);
    }
  }

  public Ledger ledger() {
    return accounts.stock();
  }

  /** The ledger of the spawners on a beach, and in other stages of the fish spawned there. */
  public Ledger beachLedger(int beach) {
    return accounts.beach(beach);
  }

  /** The shoals now in a stage, to look at. */
  public List<FishGroup> in(Stage stage) {
    return pool(stage).slice(0, pool(stage).size());
  }

  public double count(Stage stage, Predicate<FishGroup> which) {
    return pool(stage).count(which);
  }

  public double count(Stage stage) {
    return pool(stage).count();
  }

  /** The fish in all stages. */
  public double count() {
    double count = 0;
    for (StageGroups pool : pools) {
      count += pool.count();
    }
    return count;
  }

  /** The most fish that a limit allows: a whole number, unless fish come in fractions. */
  public double atMost(double limit) {
    return chance.atMost(limit);
  }

  /** Places fish that are alive when the trial starts. */
  public void found(Stage stage, int broodYear, StockType type, Sex sex, double fish) {
    nursery.found(pool(stage), broodYear, type, sex, fish);
  }

  /** Adds a set number of fish whose parents are not simulated. */
  public void add(Stage stage, int broodYear, StockType type, double fish, double femaleShare) {
    nursery.add(pool(stage), broodYear, type, chance.about(fish), femaleShare, null);
  }

  /** Adds the young of some mothers: a Poisson number from each, with a mean over them all. */
  public void bear(Mothers mothers, Stage stage, StockType type, double mean, double femaleShare) {
    nursery.bear(mothers, pool(stage), type, mean, femaleShare);
  }

  /** The fish in a stage mate on each beach, and die. With no male there are no mothers. */
  public List<Mothers> spawn(Stage stage, int year, Pairing pairing) {
    return nursery.spawn(pool(stage), year, pairing);
  }

  /** Each fish survives with its shoal's probability, or dies. */
  public void survive(Stage stage, Probability survival) {
    StageGroups pool = pool(stage);
    for (int i = 0; i < pool.size(); i++) {
      FishGroup shoal = pool.get(i);
      accounts.end(
          shoal, stage, shoal.count() - chance.among(shoal.count(), survival.of(shoal)), Fate.DIED);
    }
    pool.dropEmpty();
  }

  /** Each fish survives with the same probability, or dies. */
  public void survive(Stage stage, double survival) {
    if (survival >= 1) {
      return;
    }
    StageGroups pool = pool(stage);
    for (int i = 0; i < pool.size(); i++) {
      FishGroup shoal = pool.get(i);
      accounts.end(shoal, stage, shoal.count() - chance.among(shoal.count(), survival), Fate.DIED);
    }
    pool.dropEmpty();
  }

  /** Each fish meets a fate with a probability. */
  public void lose(Stage stage, Fate fate, Probability risk) {
    StageGroups pool = pool(stage);
    for (int i = 0; i < pool.size(); i++) {
      FishGroup shoal = pool.get(i);
      accounts.end(shoal, stage, chance.among(shoal.count(), risk.of(shoal)), fate);
    }
    pool.dropEmpty();
  }

  /** A set number of fish, chosen at random, meet a fate; all of them when there are fewer. */
  public void loseExactly(Stage stage, Fate fate, Predicate<FishGroup> which, double fish) {
    choose(stage, which, fish, (shoal, chosen) -> accounts.end(shoal, stage, chosen, fate));
  }

  /** Each fish moves on to another stage with a probability. */
  public void move(Stage from, Stage to, Probability moving) {
    StageGroups pool = pool(from);
    int kept = 0;
    for (int i = 0; i < pool.size(); i++) {
      FishGroup shoal = pool.get(i);
      double fish = chance.among(shoal.count(), moving.of(shoal));
      if (fish < shoal.count()) {
        pool.keep(shoal, kept++);
      }
      if (fish > 0) {
        transfer(
            fish < shoal.count() ? shoal.split(fish) : shoal, from, Ledger.Column.MOVED_ON, to);
      }
    }
    pool.truncate(kept);
  }

  /** Every fish moves on to another stage. */
  public void move(Stage from, Stage to) {
    StageGroups pool = pool(from);
    for (int i = 0; i < pool.size(); i++) {
      transfer(pool.get(i), from, Ledger.Column.MOVED_ON, to);
    }
    pool.truncate(0);
  }

  /** A set number of fish, chosen at random, move on; all of them when there are fewer. */
  public void moveExactly(Stage from, Stage to, double fish) {
    choose(
        from,
        ALL,
        fish,
        (shoal, chosen) -> transfer(shoal.split(chosen), from, Ledger.Column.MOVED_ON, to));
  }

  /** People take a set number of fish alive: removed from one stage, and added to another. */
  public void collect(Stage from, Stage to, Predicate<FishGroup> which, double fish) {
    choose(
        from,
        which,
        fish,
        (shoal, chosen) -> transfer(shoal.split(chosen), from, Ledger.Column.REMOVED, to));
  }

  /** Each fish chooses a beach with a probability, and stays in its stage. */
  public void settle(Stage stage, int beach, Probability choosing) {
    StageGroups pool = pool(stage);
    for (int i = pool.size() - 1; i >= 0; i--) {
      FishGroup shoal = pool.get(i);
      double fish = chance.among(shoal.count(), choosing.of(shoal));
      if (fish > 0) {
        pool.add(shoal.split(fish).settle(beach));
      }
    }
    pool.dropEmpty();
  }

  /** A set number of fish, chosen at random, choose a beach. */
  public void settleExactly(Stage stage, int beach, Predicate<FishGroup> which, double fish) {
    choose(
        stage, which, fish, (shoal, chosen) -> pool(stage).add(shoal.split(chosen).settle(beach)));
  }

  /** Every fish in a stage survives into the next with its shoal's probability, or dies. */
  public void pass(Stage from, Stage to, Probability survival) {
    survive(from, survival);
    move(from, to);
  }

  /** Every fish in a stage survives into the next with the same probability, or dies. */
  public void pass(Stage from, Stage to, double survival) {
    survive(from, survival);
    move(from, to);
  }

  /** Counts the fish alive into the ledger's closing column. */
  public void closeYear() {
    accounts.census(pools, Ledger.Column.CLOSING);
  }

  /** Starts a new page of the ledger. */
  public void openYear() {
    accounts.clear();
    accounts.census(pools, Ledger.Column.OPENING);
  }

  private void choose(
      Stage stage, Predicate<FishGroup> which, double fish, ObjDoubleConsumer<FishGroup> action) {
    StageGroups pool = pool(stage);
    double left = fish > 0 ? pool.count(which) : 0;
    double wanted = Math.min(left, chance.about(Math.max(0, fish)));
    int shoals = pool.size();
    for (int i = 0; i < shoals && wanted > 0; i++) {
      FishGroup shoal = pool.get(i);
      if (which.test(shoal)) {
        double chosen = chance.share(left, shoal.count(), wanted);
        left -= shoal.count();
        wanted -= chosen;
        if (chosen > 0) {
          action.accept(shoal, chosen);
        }
      }
    }
    pool.dropEmpty();
  }

  private void transfer(FishGroup shoal, Stage from, Ledger.Column column, Stage to) {
    accounts.post(from, column, shoal, shoal.count());
    accounts.arrive(shoal, pool(to));
  }

  private StageGroups pool(Stage stage) {
    return pools[stage.ordinal()];
  }
}
