package org.redd.population;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.redd.random.Streams;
import org.redd.scenario.agent.Mechanisms;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.stock.Stock;

/**
 * The living fish of one stock. Processes say what share or number of fish meet a fate; this
 * decides how many and which, at the stock's resolution, and posts every change to the ledger. New
 * fish come through its {@link Additions} and its {@link Reproduction}.
 */
public final class Population {
  /** The chance that each fish in a group has. */
  @FunctionalInterface
  public interface Probability {
    double of(FishGroup group);
  }

  /** Selects every group. */
  public static final Predicate<FishGroup> ALL = group -> true;

  private final StageGroups[] byStage =
      Stage.ALL.stream().map(StageGroups::new).toArray(StageGroups[]::new);
  private final LedgerWriter ledgers;
  private final Additions additions;
  private final Reproduction reproduction;
  private final Adults adults;
  private final Mechanisms mechanisms;
  private final Resolution resolution;
  private final double femaleShare;
  private boolean keepsAdultAges;
  private UniformRandomProvider random = Streams.generator(0);
  private Chance chance = new Chance.Expected();

  /**
   * An empty population.
   *
   * @param memory the bytes that one year's individual spawners may take
   */
  public Population(Stock stock, Resolution resolution, Mechanisms mechanisms, long memory) {
    this.mechanisms = mechanisms;
    this.resolution = resolution;
    femaleShare = stock.spawning().femaleShare();
    ledgers = new LedgerWriter(stock.beaches().size());
    adults = new Adults(ledgers);
    additions = new Additions(this, stock, resolution, ledgers);
    reproduction = new Reproduction(this, stock, resolution, memory, ledgers);
  }

  /**
   * For a process that selects adults by age. Otherwise counted fish forget their age as they
   * mature, which lets the ages share their draws, and asking for it is an error.
   */
  public void keepAdultAges() {
    keepsAdultAges = true;
  }

  /** Empties the population for a new trial. */
  public void begin(
      long fatesKey,
      FishIds ids,
      @Nullable Heredity heredity,
      @Nullable FishListener watcher,
      boolean wholeLedger) {
    random = Streams.generator(fatesKey);
    chance = resolution == Resolution.EXPECTED ? new Chance.Expected() : new Chance.Drawn(random);
    additions.begin(ids);
    reproduction.begin(heredity);
    ledgers.begin(watcher, wholeLedger);
    for (StageGroups groups : byStage) {
      groups.clear();
    }
    adults.clear();
  }

  /** Those that are on in this run. */
  public Mechanisms mechanisms() {
    return mechanisms;
  }

  /** The stream of its fish's fates, for what an agent draws by itself. */
  public UniformRandomProvider random() {
    return random;
  }

  public Additions additions() {
    return additions;
  }

  public Reproduction reproduction() {
    return reproduction;
  }

  /** Empty except at the agent resolution. */
  public Adults adults() {
    return adults;
  }

  public Ledger ledger() {
    return ledgers.stock();
  }

  /** The ledger of the spawners on a beach, and in other stages of the fish spawned there. */
  public Ledger beachLedger(int beach) {
    return ledgers.beach(beach);
  }

  /** The groups now in a stage, to look at. */
  public List<FishGroup> in(Stage stage) {
    return groupsIn(stage).all();
  }

  public double count(Stage stage, Predicate<FishGroup> which) {
    return groupsIn(stage).count(which);
  }

  public double count(Stage stage) {
    return groupsIn(stage).count();
  }

  /** The fish in a stage, with those that are set aside. */
  public double alive(Stage stage) {
    return groupsIn(stage).alive();
  }

  /**
   * Puts a stage's fish out of reach of the processes until their own days, and returns them.
   *
   * @param most the most fish that may share a day
   */
  public List<FishGroup> setAside(Stage stage, int most) {
    return groupsIn(stage).setAside(most);
  }

  /** Its day has come: the next process to act on its stage acts on it. */
  public void bringBack(FishGroup group, Stage stage) {
    groupsIn(stage).add(groupsIn(stage).withdraw(group));
  }

  /** Ends the life of an agent that is set aside. */
  public void end(FishGroup agent, Body.End end) {
    adults.end(groupsIn(end.stage()).withdraw(agent), end);
  }

  /** The fish in all stages. */
  public double count() {
    double count = 0;
    for (StageGroups groups : byStage) {
      count += groups.alive();
    }
    return count;
  }

  /** The most fish that a limit allows: a whole number, unless fish come in fractions. */
  public double atMost(double limit) {
    return chance.atMost(limit);
  }

  /** A number of fish: rounded up or down at random, unless fish come in fractions. */
  public double about(double fish) {
    return chance.about(fish);
  }

  /** Splits groups of young into females and males, for a process that must tell them apart. */
  public void separateSexes(Stage stage, Predicate<FishGroup> which) {
    StageGroups groups = groupsIn(stage);
    for (int i = groups.size() - 1; i >= 0; i--) {
      if (groups.get(i).hasBothSexes() && which.test(groups.get(i))) {
        bySex(groups.get(i), groups::join);
      }
    }
    groups.dropEmpty();
  }

  /** Each fish survives with its group's probability, or dies. */
  public void survive(Stage stage, Probability survival) {
    lose(stage, Fate.DIED, fish -> 1 - survival.of(fish));
  }

  /** Each fish survives with the same probability, or dies. */
  public void survive(Stage stage, double survival) {
    if (survival < 1) {
      lose(stage, Fate.DIED, fish -> 1 - survival);
    }
  }

  /** Each fish meets a fate with a probability. */
  public void lose(Stage stage, Fate fate, Probability risk) {
    StageGroups groups = groupsIn(stage);
    for (int i = 0; i < groups.size(); i++) {
      FishGroup group = groups.get(i);
      ledgers.end(group, stage, chance.among(group.count(), risk.of(group)), fate);
    }
    groups.dropEmpty();
  }

  /** Each fish moves on to another stage with a probability. */
  public void move(Stage from, Stage to, Probability moving) {
    move(from, Ledger.Column.MOVED_ON, to, moving);
  }

  /** Each fish is taken alive with a probability: removed from one stage, and added to another. */
  public void collect(Stage from, Stage to, Probability taken) {
    move(from, Ledger.Column.REMOVED, to, taken);
  }

  private void move(Stage from, Ledger.Column column, Stage to, Probability moving) {
    StageGroups groups = groupsIn(from);
    int kept = 0;
    for (int i = 0; i < groups.size(); i++) {
      FishGroup group = groups.get(i);
      double fish = chance.among(group.count(), moving.of(group));
      if (fish < group.count()) {
        groups.keep(group, kept++);
      }
      if (fish > 0) {
        transfer(fish < group.count() ? group.split(fish) : group, from, column, to);
      }
    }
    groups.truncate(kept);
  }

  /** Every fish moves on to another stage. */
  public void move(Stage from, Stage to) {
    StageGroups groups = groupsIn(from);
    for (int i = 0; i < groups.size(); i++) {
      transfer(groups.get(i), from, Ledger.Column.MOVED_ON, to);
    }
    groups.truncate(0);
  }

  /** Each fish leaves for another stock with a probability. */
  public void send(Stage stage, Fate fate, Probability leaving, Consumer<FishGroup> away) {
    StageGroups groups = groupsIn(stage);
    for (int i = 0; i < groups.size(); i++) {
      FishGroup group = groups.get(i);
      leave(group, stage, chance.among(group.count(), leaving.of(group)), fate, away);
    }
    groups.dropEmpty();
  }

  /** Each fish chooses a beach with a probability, and stays in its stage. */
  public void settle(Stage stage, int beach, Probability choosing) {
    setApart(stage, choosing, fish -> fish.settle(beach));
  }

  /** Each hatchery fish in a stage keeps its mark with a probability. */
  public void mark(Stage stage, double rate) {
    setApart(stage, fish -> fish.isMarked() ? 1 - rate : 0, fish -> fish.marked(false));
  }

  /** Every fish in a stage survives into the next with its group's probability, or dies. */
  public void pass(Stage from, Stage to, Probability survival) {
    survive(from, survival);
    move(from, to);
  }

  /** Every fish in a stage survives into the next with the same probability, or dies. */
  public void pass(Stage from, Stage to, double survival) {
    survive(from, survival);
    move(from, to);
  }

  /** A set number of the fish that pass a test; all of them when there are fewer. */
  public RandomPick pick(Stage stage, Predicate<FishGroup> which, double fish) {
    return new RandomPick(this, ledgers, stage, which, fish);
  }

  /** Counts the fish alive into the ledger's closing column. */
  public void closeYear() {
    ledgers.census(byStage, Ledger.Column.CLOSING);
  }

  /** Starts a new page of the ledger. */
  public void openYear() {
    ledgers.clear();
    adults.clear();
    ledgers.census(byStage, Ledger.Column.OPENING);
  }

  /** Each fish changes with a probability, and stays in its stage. */
  private void setApart(Stage stage, Probability changing, UnaryOperator<FishGroup> change) {
    StageGroups groups = groupsIn(stage);
    for (int i = groups.size() - 1; i >= 0; i--) {
      FishGroup group = groups.get(i);
      double fish = chance.among(group.count(), changing.of(group));
      if (fish > 0) {
        groups.add(change.apply(group.split(fish)));
      }
    }
    groups.dropEmpty();
  }

  void leave(FishGroup group, Stage stage, double fish, Fate fate, Consumer<FishGroup> away) {
    if (fish > 0) {
      FishGroup part = group.split(fish);
      away.accept(part.leaving());
      ledgers.end(part, stage, fish, fate);
    }
  }

  void transfer(FishGroup group, Stage from, Ledger.Column column, Stage to) {
    ledgers.post(from, column, group, group.count());
    if (to == Stage.RETURNING && !keepsAdultAges && !group.hasIndividuals()) {
      group.forgetAge();
    }
    if (to.isAdult() && group.hasBothSexes()) {
      bySex(group, ofOneSex -> ledgers.arrive(ofOneSex, groupsIn(to)));
    } else {
      ledgers.arrive(group, groupsIn(to));
    }
  }

  /** Empties a group into its females and its males. No fate so far has depended on sex. */
  private void bySex(FishGroup both, Consumer<FishGroup> each) {
    double fish = both.count();
    double females = chance.among(fish, femaleShare);
    both.shrink(fish);
    if (females > 0) {
      each.accept(both.ofSex(Sex.FEMALE, females));
    }
    if (fish > females) {
      each.accept(both.ofSex(Sex.MALE, fish - females));
    }
  }

  Chance chance() {
    return chance;
  }

  StageGroups groupsIn(Stage stage) {
    return byStage[stage.ordinal()];
  }
}
