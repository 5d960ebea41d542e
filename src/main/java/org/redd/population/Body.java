package org.redd.population;

import org.jspecify.annotations.Nullable;

/** What an adult has at the agent resolution: its traits, and the days of its life so far. */
public final class Body {
  /** In place of a day. Days count from 1 on 1 January, and pass 365 in the next January. */
  public static final int NEVER = 0;

  /**
   * What it matured with. A trait that the scenario does not have is NaN.
   *
   * @param runDay when it is inclined to pass the fishery
   * @param ripeDay when it is ready to spawn
   * @param length in mm
   * @param smoltMass in g
   * @param fecundity a female's eggs over those of an average one
   */
  public record Traits(
      double runDay,
      double ripeDay,
      double length,
      double smoltMass,
      double fecundity,
      Parentage.Values breedingValues) {}

  /** The events of an adult's life, in order. */
  public enum Milestone {
    MATURED,
    FISHERY,
    MOUTH,
    RIVER,
    LAKE,
    HATCHERY,
    BEACH,
    SPAWNED,
    END
  }

  /** Why it died unspawned, where a mechanism tells more than its stage does. */
  public enum Cause {
    /** Eaten at the mouth. */
    PREDATORS,
    /** Still at the mouth when the run spawned. */
    LOW_FLOW,
    HEAT,
    NO_MATE,
    NO_SITE
  }

  /** How a life ended. */
  public record End(Stage stage, Fate fate, @Nullable Cause cause) {}

  private static final int MILESTONES = Milestone.values().length;

  private final int number;
  private final FishGroup identity;
  private final Traits traits;
  private final short[] days = new short[MILESTONES];
  private double degreeDays = Double.NaN;
  private double eggs = Double.NaN;
  private @Nullable Body mate;
  private @Nullable Nest redd;
  private @Nullable End end;

  Body(int number, FishGroup identity, Traits traits) {
    this.number = number;
    this.identity = identity;
    this.traits = traits;
  }

  /** Its place among its stock's adults of the year, which are in random order. */
  public int number() {
    return number;
  }

  public Fish fish() {
    return identity.fish(0);
  }

  public boolean isFemale() {
    return identity.isFemale();
  }

  public Traits traits() {
    return traits;
  }

  /** The day on which it reached a milestone, or {@link #NEVER}. */
  public int day(Milestone milestone) {
    return days[milestone.ordinal()];
  }

  public boolean reached(Milestone milestone) {
    return day(milestone) != NEVER;
  }

  /** Notes the first day on which it reaches a milestone. */
  public void reach(Milestone milestone, int day) {
    if (!reached(milestone)) {
      days[milestone.ordinal()] = (short) day;
    }
  }

  /**
   * The beach that it is or was last on; {@link FishGroup#NO_BEACH} if none, or if it has no name.
   */
  public int beach() {
    return identity.beach();
  }

  /** From entering the river until it reached a beach or died; NaN if that is not followed. */
  public double degreeDays() {
    return degreeDays;
  }

  public void setDegreeDays(double degreeDays) {
    this.degreeDays = degreeDays;
  }

  /** The eggs that she laid, once the season is over; NaN if none, or under a recruitment curve. */
  public double eggs() {
    return eggs;
  }

  /** A female's male. */
  public @Nullable Body mate() {
    return mate;
  }

  /** A female's redd. */
  public @Nullable Nest redd() {
    return redd;
  }

  /** She spawns with a male: in a redd, or in the hatchery if there is none. */
  public void spawn(Body male, @Nullable Nest dug, int day) {
    mate = male;
    redd = dug;
    reach(Milestone.SPAWNED, day);
    // Where fish are paired by a rule, he may have come after her.
    male.reach(Milestone.SPAWNED, Math.max(day, male.day(Milestone.BEACH)));
  }

  /** Null while it lives. */
  public @Nullable End end() {
    return end;
  }

  /** A group of this one fish that is in no stage, and so outlasts it. */
  FishGroup identity() {
    return identity;
  }

  void lay(double count) {
    eggs = count;
  }

  void arrive(Stage stage, FishGroup fish, int day) {
    switch (stage) {
      case HOLDING -> reach(Milestone.LAKE, day);
      case BROODSTOCK -> reach(Milestone.HATCHERY, day);
      case SPAWNER -> {
        reach(Milestone.BEACH, day);
        identity.settle(fish.beach());
      }
      default -> {}
    }
  }

  void end(End how, int day) {
    end = how;
    reach(Milestone.END, day);
  }
}
