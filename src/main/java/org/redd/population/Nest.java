package org.redd.population;

/** A redd: where and when a female spawned, and what has become of her eggs since. */
public final class Nest {
  /** In place of a site's number, where a stock has no redd sites. */
  public static final int NO_SITE = -1;

  private final int beach;
  private final int site;
  private final int day;
  private double survival;
  private int dugUpDay = Body.NEVER;

  /**
   * A new redd.
   *
   * @param quality the site's factor on the survival of its eggs
   */
  public Nest(int beach, int site, int day, double quality) {
    this.beach = beach;
    this.site = site;
    this.day = day;
    survival = quality;
  }

  public int beach() {
    return beach;
  }

  /** Its site's number on its beach, from 0 for the best. */
  public int site() {
    return site;
  }

  /** The day of its brood year on which it was dug. */
  public int day() {
    return day;
  }

  /** The factor on the survival of its eggs. */
  public double survival() {
    return survival;
  }

  /** The day on which another female first dug there, or {@link Body#NEVER}. */
  public int dugUpDay() {
    return dugUpDay;
  }

  /** Another female digs there, and a share of the eggs that are left is lost. */
  public void digUp(int today, double loss) {
    survival *= 1 - loss;
    dugUpDay = dugUpDay == Body.NEVER ? today : dugUpDay;
  }
}
