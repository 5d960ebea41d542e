package org.redd.population;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.Resolution;
import org.redd.scenario.Stock;
import org.redd.scenario.StockType;

/**
 * The living fish of one stock. Processes say what share or number of fish meet a fate; this
 * decides how many and which, at the stock's resolution, and posts every change to the ledger.
 */
public final class Population {
  /** The chance that each fish in a shoal has. */
  @FunctionalInterface
  public interface Probability {
    double of(Shoal shoal);
  }

  /** Selects every shoal. */
  public static final Predicate<Shoal> ALL = shoal -> true;

  private final Map<Stage, List<Shoal>> stages = new EnumMap<>(Stage.class);
  private final Accounts accounts;
  private final Nursery nursery;
  private Chance chance = new Chance.Expected();
  private @Nullable Watcher watcher;

  /**
   * @param memory the bytes that one year's individual spawners may take
   */
  public Population(Stock stock, Resolution resolution, long memory) {
    accounts = new Accounts(stock.beaches().size());
    nursery = new Nursery(stock.place(), resolution, memory);
    Stage.ALL.forEach(stage -> stages.put(stage, new ArrayList<>()));
  }

  /** Empties the population for a new trial. */
  public void begin(
      long fatesKey, FishIds ids, @Nullable Heredity heredity, @Nullable Watcher watcher) {
    this.watcher = watcher;
    chance = nursery.begin(fatesKey, ids, heredity);
    stages.values().forEach(List::clear);
    accounts.clear();
  }

  public Ledger ledger() {
    return accounts.stock();
  }

  /** The ledger of the spawners on a beach, and in other stages of the fish spawned there. */
  public Ledger beachLedger(int beach) {
    return accounts.beach(beach);
  }

  /** The shoals in a stage, to look at. */
  public List<Shoal> in(Stage stage) {
    return Collections.unmodifiableList(shoals(stage));
  }

  public double count(Stage stage, Predicate<Shoal> which) {
    double count = 0;
    for (Shoal shoal : shoals(stage)) {
      count += which.test(shoal) ? shoal.count() : 0;
    }
    return count;
  }

  /** The fish in all stages. */
  public double count() {
    double count = 0;
    for (List<Shoal> shoals : stages.values()) {
      count += Shoal.total(shoals);
    }
    return count;
  }

  /** The most fish that a limit allows: a whole number, unless fish come in fractions. */
  public double atMost(double limit) {
    return chance.atMost(limit);
  }

  /** Places fish that are alive when the trial starts. */
  public void found(Stage stage, int broodYear, StockType type, Sex sex, double fish) {
    double count = chance.about(fish);
    if (count > 0) {
      Shoal shoal = nursery.shoal(broodYear, sex, type, count, null);
      shoals(stage).add(shoal);
      accounts.post(stage, Ledger.Column.OPENING, shoal, count);
      if (watcher != null) {
        watcher.present(shoal, stage);
      }
    }
  }

  /** Adds a set number of fish whose parents are not simulated. */
  public void add(Stage stage, int broodYear, StockType type, double fish, double femaleShare) {
    addBothSexes(stage, broodYear, type, chance.about(fish), femaleShare, null);
  }

  /** Adds the young of some mothers: a Poisson number from each, with a mean over them all. */
  public void bear(Mothers mothers, Stage stage, StockType type, double mean, double femaleShare) {
    nursery.requireCountable(mean, mothers.year());
    addBothSexes(
        stage,
        mothers.year(),
        type,
        chance.births(mean * mothers.survival()),
        femaleShare,
        mothers);
    if (stage.isEgg() && mothers.survival() < 1) {
      // The eggs that their genes kill. A Poisson number splits into two independent ones.
      List<Shoal> eggs = shoals(stage);
      int viable = eggs.size();
      addBothSexes(
          stage,
          mothers.year(),
          type,
          chance.births(mean * (1 - mothers.survival())),
          femaleShare,
          mothers);
      eggs.subList(viable, eggs.size())
          .forEach(doomed -> end(doomed, stage, doomed.count(), Fate.DIED));
      sweep(stage);
    }
  }

  /**
   * The fish in a stage mate at random on each beach, and die. With no male there are no mothers.
   */
  public List<Mothers> spawn(Stage stage, int year, Pairing pairing) {
    List<Mothers> mothers = nursery.mate(shoals(stage), year, stage != Stage.SPAWNER, pairing);
    for (Shoal shoal : shoals(stage)) {
      boolean mated = mothers.stream().anyMatch(those -> those.beach() == shoal.beach());
      end(shoal, stage, shoal.count(), mated ? Fate.SPAWNED : Fate.DIED);
    }
    sweep(stage);
    return mothers;
  }

  /** Each fish survives with a probability, or dies. */
  public void survive(Stage stage, Probability survival) {
    for (Shoal shoal : shoals(stage)) {
      end(shoal, stage, shoal.count() - chance.among(shoal.count(), survival.of(shoal)), Fate.DIED);
    }
    sweep(stage);
  }

  /** Each fish meets a fate with a probability. */
  public void lose(Stage stage, Fate fate, Probability risk) {
    for (Shoal shoal : shoals(stage)) {
      end(shoal, stage, chance.among(shoal.count(), risk.of(shoal)), fate);
    }
    sweep(stage);
  }

  /** A set number of fish, chosen at random, meet a fate; all of them when there are fewer. */
  public void loseExactly(Stage stage, Fate fate, Predicate<Shoal> which, double fish) {
    choose(stage, which, fish, (shoal, chosen) -> end(shoal, stage, chosen, fate));
  }

  /** Each fish moves on to another stage with a probability. */
  public void move(Stage from, Stage to, Probability moving) {
    for (Shoal shoal : shoals(from)) {
      transfer(
          shoal, from, Ledger.Column.MOVED_ON, to, chance.among(shoal.count(), moving.of(shoal)));
    }
    sweep(from);
  }

  /** A set number of fish, chosen at random, move on; all of them when there are fewer. */
  public void moveExactly(Stage from, Stage to, double fish) {
    choose(
        from,
        ALL,
        fish,
        (shoal, chosen) -> transfer(shoal, from, Ledger.Column.MOVED_ON, to, chosen));
  }

  /** People take a set number of fish alive: removed from one stage, and added to another. */
  public void collect(Stage from, Stage to, Predicate<Shoal> which, double fish) {
    choose(
        from,
        which,
        fish,
        (shoal, chosen) -> transfer(shoal, from, Ledger.Column.REMOVED, to, chosen));
  }

  /** Each fish chooses a beach with a probability, and stays in its stage. */
  public void settle(Stage stage, int beach, Probability choosing) {
    List<Shoal> settled = new ArrayList<>();
    for (Shoal shoal : shoals(stage)) {
      settled.add(shoal.split(chance.among(shoal.count(), choosing.of(shoal))));
    }
    rejoin(stage, beach, settled);
  }

  /** A set number of fish, chosen at random, choose a beach. */
  public void settleExactly(Stage stage, int beach, Predicate<Shoal> which, double fish) {
    List<Shoal> settled = new ArrayList<>();
    choose(stage, which, fish, (shoal, chosen) -> settled.add(shoal.split(chosen)));
    rejoin(stage, beach, settled);
  }

  /** Every fish in a stage survives into the next with a probability, or dies. */
  public void pass(Stage from, Stage to, Probability survival) {
    survive(from, survival);
    move(from, to, shoal -> 1);
  }

  /** Counts the fish alive into the ledger's closing column. */
  public void closeYear() {
    census(Ledger.Column.CLOSING);
  }

  /** Starts a new page of the ledger. */
  public void openYear() {
    accounts.clear();
    census(Ledger.Column.OPENING);
  }

  private void rejoin(Stage stage, int beach, List<Shoal> settled) {
    settled.forEach(shoal -> shoal.settle(beach));
    shoals(stage).addAll(settled);
    sweep(stage);
  }

  private void census(Ledger.Column column) {
    for (Stage stage : Stage.ALL) {
      for (Shoal shoal : shoals(stage)) {
        accounts.post(stage, column, shoal, shoal.count());
      }
    }
  }

  private void choose(
      Stage stage, Predicate<Shoal> which, double fish, BiConsumer<Shoal, Double> action) {
    double left = count(stage, which);
    double wanted = Math.min(left, chance.about(Math.max(0, fish)));
    for (Shoal shoal : shoals(stage)) {
      if (wanted > 0 && which.test(shoal)) {
        double chosen = chance.share(left, shoal.count(), wanted);
        left -= shoal.count();
        wanted -= chosen;
        action.accept(shoal, chosen);
      }
    }
    sweep(stage);
  }

  private void addBothSexes(
      Stage stage,
      int broodYear,
      StockType type,
      double fish,
      double femaleShare,
      @Nullable Mothers mothers) {
    double females = chance.among(fish, femaleShare);
    if (females > 0) {
      arrive(nursery.shoal(broodYear, Sex.FEMALE, type, females, mothers), stage);
    }
    if (fish > females) {
      arrive(nursery.shoal(broodYear, Sex.MALE, type, fish - females, mothers), stage);
    }
  }

  private void transfer(Shoal shoal, Stage from, Ledger.Column column, Stage to, double fish) {
    if (fish > 0) {
      accounts.post(from, column, shoal, fish);
      arrive(shoal.split(fish), to);
    }
  }

  private void arrive(Shoal shoal, Stage stage) {
    shoals(stage).add(shoal);
    accounts.post(stage, Ledger.Column.ADDED, shoal, shoal.count());
    if (watcher != null) {
      watcher.arrived(shoal, stage);
    }
  }

  private void end(Shoal shoal, Stage stage, double fish, Fate fate) {
    if (fish > 0) {
      accounts.post(stage, fate.column(), shoal, fish);
      Shoal ended = shoal.split(fish);
      if (watcher != null) {
        watcher.ended(ended, stage, fate);
      }
    }
  }

  private void sweep(Stage stage) {
    shoals(stage).removeIf(shoal -> shoal.count() <= 0);
  }

  private List<Shoal> shoals(Stage stage) {
    return requireNonNull(stages.get(stage));
  }
}
