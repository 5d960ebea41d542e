package org.redd.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.redd.benchmark.PlainFish.Origin;
import sim.engine.SimState;
import sim.engine.Steppable;
import sim.util.Bag;
import sim.util.distribution.Poisson;

/**
 * The Sakinaw life cycle (Godbout et al. 2004) as MASON's tutorials would have it: one Steppable
 * for each fish from fry on. It shares no code with Redd.
 *
 * <p>To keep the comparison fair it does no needless work. Eggs are never objects, a young fish
 * steps once a year, the dead are not rescheduled, and nothing is recorded but female spawners.
 */
final class PlainSakinaw extends SimState {
  private static final long serialVersionUID = 1;

  static final int FIRST_YEAR = 2000;
  static final int LAST_YEAR = 2017;

  static final double EXPLOITATION = 0.10;
  static final double AGE_4_MATURITY = 0.95;
  static final double OCEAN_SURVIVAL = 0.8;
  static final double OUTLET_SURVIVAL = 0.90;
  static final double LAMPREY_SURVIVAL = 0.95;
  static final double FED_FRY_TO_SMOLT = 0.30;

  private static final int FECUNDITY = 2500;
  private static final int CAPACITY = 500;

  /** Females of ages 4 and 5 that give the capacity in spawners (the paper's Appendix 2). */
  private static final int CEILING =
      (int) Math.round(CAPACITY * 1.04 / (0.99 * (1 - EXPLOITATION)));

  /** Fish of each sex in the first year, from age 1 (fry) to age 5. */
  private static final int[] FOUNDERS = {4735, 1051, 105, 64, 1};

  /** The orderings on the schedule within a year. */
  static final class Phase {
    static final int ENVIRONMENT = 0;
    static final int GROWTH = 1;
    static final int EMERGENCE = 2;
    static final int RETURN = 3;
    static final int SPAWNING = 4;

    private Phase() {}
  }

  private final Poisson births = new Poisson(1, random);
  private final Bag adultFemales = new Bag();
  private final Bag adultMales = new Bag();
  private final List<PlainFish> mothers = new ArrayList<>();
  private final List<PlainFish> fathers = new ArrayList<>();
  private final int[] femaleSpawners = new int[LAST_YEAR - FIRST_YEAR + 1];
  private long lastId;
  private double eggSurvival;
  private double fryToSmolt;
  private double smoltSurvival;

  private PlainSakinaw(long seed) {
    super(seed);
  }

  /** Runs one trial and returns its female spawners, year by year. */
  static int[] trial(long seed) {
    PlainSakinaw lake = new PlainSakinaw(seed);
    lake.start();
    while (lake.schedule.getTime() < LAST_YEAR) {
      lake.schedule.step(lake);
    }
    lake.finish();
    return lake.femaleSpawners;
  }

  @Override
  public void start() {
    super.start();
    everyYear(Phase.ENVIRONMENT, state -> drawEnvironment());
    everyYear(Phase.RETURN, state -> returnAdults());
    everyYear(Phase.SPAWNING, state -> spawn());
    release(2002, 32_710);
    release(2003, 13_300);
    release(2005, 84_000);
    release(2006, 84_000);
    for (int age = 1; age <= FOUNDERS.length; age++) {
      for (int i = 0; i < 2 * FOUNDERS[age - 1]; i++) {
        new PlainFish(++lastId, Origin.FOUNDER, i % 2 == 0, age).enter(this, FIRST_YEAR);
      }
    }
  }

  int year() {
    return (int) schedule.getTime();
  }

  double fryToSmolt() {
    return fryToSmolt;
  }

  double smoltSurvival() {
    return smoltSurvival;
  }

  void addAdult(PlainFish fish) {
    (fish.isFemale() ? adultFemales : adultMales).add(fish);
  }

  void countSpawner(PlainFish fish) {
    if (fish.isFemale()) {
      femaleSpawners[year() - FIRST_YEAR]++;
    }
  }

  void addToBeach(PlainFish fish) {
    (fish.isFemale() ? mothers : fathers).add(fish);
  }

  private void everyYear(int phase, Steppable event) {
    schedule.scheduleRepeating(FIRST_YEAR, phase, event, 1);
  }

  private void release(int year, int fedFry) {
    schedule.scheduleOnce(year, Phase.EMERGENCE, state -> addFry(fedFry, Origin.HATCHERY));
  }

  private void drawEnvironment() {
    eggSurvival = lognormalRate(0.131, 0.144 * 0.131);
    fryToSmolt = lognormalRate(0.25, 0.12);
    smoltSurvival = lognormalRate(0.0989, 0.049);
  }

  /** A lognormal with this arithmetic mean and SD, cut at 1. */
  private double lognormalRate(double mean, double sd) {
    double variance = Math.log1p(sd * sd / (mean * mean));
    return Math.min(1, mean * Math.exp(Math.sqrt(variance) * random.nextGaussian() - variance / 2));
  }

  /** Adults are first thinned to the ceiling, which counts females; males go in proportion. */
  private void returnAdults() {
    double share = adultFemales.size() > CEILING ? (double) CEILING / adultFemales.size() : 1;
    returnShare(adultFemales, share);
    returnShare(adultMales, share);
  }

  private void returnShare(Bag adults, double share) {
    adults.shuffle(random);
    long kept = Math.round(share * adults.size());
    for (int i = 0; i < kept; i++) {
      ((PlainFish) adults.get(i)).matureOrStay(this);
    }
    adults.clear();
  }

  private void spawn() {
    if (!fathers.isEmpty()) {
      for (PlainFish mother : mothers) {
        PlainFish father = fathers.get(random.nextInt(fathers.size()));
        Origin redd = new Origin(mother.id(), father.id(), false);
        schedule.scheduleOnce(
            year() + 1,
            Phase.EMERGENCE,
            state -> addFry(births.nextInt(FECUNDITY * eggSurvival), redd));
      }
    }
    mothers.clear();
    fathers.clear();
  }

  private void addFry(int count, Origin origin) {
    for (int i = 0; i < count; i++) {
      new PlainFish(++lastId, origin, random.nextBoolean(), 1).enter(this, year());
    }
  }
}
