package org.redd.population;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.StockType;

/**
 * Fish of one age, sex, stock type and natal beach that have so far met the same fates. At the
 * individual resolution it knows which fish they are; at the others, only how many.
 */
public final class Shoal {
  private final int broodYear;
  private final Sex sex;
  private final StockType type;
  private final int natalBeach;
  private final @Nullable Brood brood;
  private final long firstSerial;
  private double count;

  Shoal(
      int broodYear,
      Sex sex,
      StockType type,
      int natalBeach,
      double count,
      @Nullable Brood brood,
      long firstSerial) {
    this.broodYear = broodYear;
    this.sex = sex;
    this.type = type;
    this.natalBeach = natalBeach;
    this.count = count;
    this.brood = brood;
    this.firstSerial = firstSerial;
  }

  public int broodYear() {
    return broodYear;
  }

  public int ageIn(int year) {
    return year - broodYear;
  }

  public Sex sex() {
    return sex;
  }

  public boolean isFemale() {
    return sex == Sex.FEMALE;
  }

  public StockType type() {
    return type;
  }

  public int natalBeach() {
    return natalBeach;
  }

  public double count() {
    return count;
  }

  /** Whether its fish have identities. */
  public boolean hasIndividuals() {
    return brood != null;
  }

  /** One of its fish, counting from 0. */
  public Fish fish(long index) {
    return new Fish(
        id(index),
        requireNonNull(brood).parents(firstSerial + index),
        sex,
        type,
        broodYear,
        natalBeach);
  }

  long id(long index) {
    return requireNonNull(brood).id(firstSerial + index);
  }

  /** Takes some fish out at random and returns them. See {@link Brood} for why the last will do. */
  Shoal split(double fish) {
    count -= fish;
    return new Shoal(broodYear, sex, type, natalBeach, fish, brood, firstSerial + (long) count);
  }

  static double total(List<Shoal> shoals) {
    double total = 0;
    for (Shoal shoal : shoals) {
      total += shoal.count;
    }
    return total;
  }
}
