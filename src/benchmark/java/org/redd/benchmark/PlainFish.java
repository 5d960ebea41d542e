package org.redd.benchmark;

import org.redd.benchmark.PlainSakinaw.Phase;
import sim.engine.SimState;
import sim.engine.Steppable;

/** One fish of {@link PlainSakinaw}. It dies by not putting itself back on the schedule. */
final class PlainFish implements Steppable {
  private static final long serialVersionUID = 1;

  /** Where a fish came from. Parents are ids, and 0 is unknown. */
  record Origin(long mother, long father, boolean hatchery) {
    static final Origin FOUNDER = new Origin(0, 0, false);
    static final Origin HATCHERY = new Origin(0, 0, true);
  }

  private final long id;
  private final Origin origin;
  private final boolean female;

  /** Years since its parents spawned: 1 is a fry and 2 a smolt. */
  private int age;

  PlainFish(long id, Origin origin, boolean female, int age) {
    this.id = id;
    this.origin = origin;
    this.female = female;
    this.age = age;
  }

  long id() {
    return id;
  }

  boolean isFemale() {
    return female;
  }

  /** Takes its place in this year: among the adults, or growing until the next. */
  void enter(PlainSakinaw lake, int year) {
    if (age >= 4) {
      lake.addAdult(this);
    } else {
      lake.schedule.scheduleOnce(year + 1, Phase.GROWTH, this);
    }
  }

  /** Survives to its next age, or dies. */
  @Override
  public void step(SimState state) {
    PlainSakinaw lake = (PlainSakinaw) state;
    double survival =
        switch (age) {
          case 1 -> origin.hatchery() ? PlainSakinaw.FED_FRY_TO_SMOLT : lake.fryToSmolt();
          case 2 -> lake.smoltSurvival();
          default -> PlainSakinaw.OCEAN_SURVIVAL;
        };
    if (lake.random.nextBoolean(survival)) {
      age++;
      enter(lake, lake.year());
    }
  }

  /** Stays at sea another year, or runs the fishery, the outlet and the lampreys. */
  void matureOrStay(PlainSakinaw lake) {
    if (age == 4 && !lake.random.nextBoolean(PlainSakinaw.AGE_4_MATURITY)) {
      lake.schedule.scheduleOnce(lake.year() + 1, Phase.GROWTH, this);
    } else if (!lake.random.nextBoolean(PlainSakinaw.EXPLOITATION)) {
      lake.countSpawner(this);
      if (lake.random.nextBoolean(PlainSakinaw.OUTLET_SURVIVAL)
          && lake.random.nextBoolean(PlainSakinaw.LAMPREY_SURVIVAL)) {
        lake.addToBeach(this);
      }
    }
  }
}
