package org.redd.population;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.stock.StockType;

/**
 * Fish of one age, stock type and natal beach that have so far met the same fates. At the
 * individual resolution it knows which fish they are; at the others, only how many. Counted young
 * are of both sexes, which halves the draws, until they mature or a process asks for {@link
 * Population#separateSexes}. Every other group is of one sex.
 */
public final class FishGroup {
  /**
   * In place of a beach's index: born elsewhere, not yet settled, or in a stock with no beaches.
   */
  public static final int NO_BEACH = -1;

  private static final int MIXED_AGES = Integer.MIN_VALUE;

  private int broodYear;
  private final @Nullable Sex sex;
  private final StockType type;
  private final int kind;
  private final int natalBeach;
  private final @Nullable Brood brood;
  private final long firstSerial;
  private double count;
  private int beach = NO_BEACH;
  private boolean marked;
  private boolean foreign;
  private @Nullable BroodTrait trait;
  private @Nullable Body body;
  private Body.@Nullable Traits formerTraits;

  /** Its place among the groups that {@link StageGroups} has set aside. */
  int placeAside;

  FishGroup(
      int broodYear,
      @Nullable Sex sex,
      StockType type,
      int natalBeach,
      @Nullable Brood brood,
      long firstSerial,
      double count) {
    this.broodYear = broodYear;
    this.sex = sex;
    this.type = type;
    this.kind = Ledger.kind(type, sex);
    this.natalBeach = natalBeach;
    this.brood = brood;
    this.firstSerial = firstSerial;
    this.count = count;
    marked = type == StockType.HATCHERY;
  }

  /** Refuses adults of mixed ages, so that no process can select by an age that was forgotten. */
  public int broodYear() {
    if (broodYear == MIXED_AGES) {
      throw new IllegalStateException("Call Population.keepAdultAges before asking an adult's age");
    }
    return broodYear;
  }

  public int ageIn(int year) {
    return year - broodYear();
  }

  public Sex sex() {
    return requireNonNull(sex, "Separate the sexes before asking for one");
  }

  public boolean isFemale() {
    return sex() == Sex.FEMALE;
  }

  public StockType type() {
    return type;
  }

  /** Whether people can see that its fish are from a hatchery. Some hatchery fish have no mark. */
  public boolean isMarked() {
    return marked;
  }

  /** Null unless its fish are in, or came from, a stock with domestication. */
  public @Nullable BroodTrait trait() {
    return trait;
  }

  /** What an agent had in the stock that it has just left; otherwise null. */
  public Body.@Nullable Traits formerTraits() {
    return formerTraits;
  }

  /**
   * Whether its fish came from elsewhere as adults, and so do not home to this stock's hatchery.
   */
  public boolean isForeign() {
    return foreign;
  }

  /** The index, among its stock's beaches, of the one where its fish were spawned. */
  public int natalBeach() {
    return natalBeach;
  }

  /** The index of the beach that its fish have chosen to spawn on. */
  public int beach() {
    return beach;
  }

  public double count() {
    return count;
  }

  /** Whether its fish have identities. */
  public boolean hasIndividuals() {
    return brood != null;
  }

  /** Whether it is one adult agent. */
  public boolean hasBody() {
    return body != null;
  }

  public Body body() {
    return requireNonNull(body);
  }

  /** Null unless its fish are full sibs whose parents were agents. */
  public @Nullable Parentage parentage() {
    return brood == null ? null : brood.parentage();
  }

  /** One of its fish, counting from 0. */
  public Fish fish(long index) {
    long serial = firstSerial + index;
    return new Fish(
        brood().ids().id(serial),
        brood().parents(serial),
        sex(),
        type(),
        broodYear(),
        natalBeach());
  }

  /** The fish with an id, if it is one of these. */
  public Optional<Fish> find(long id) {
    long serial = hasIndividuals() ? brood().ids().serial(id) : -1;
    return serial >= firstSerial && serial < firstSerial + count
        ? Optional.of(fish(serial - firstSerial))
        : Optional.empty();
  }

  /**
   * One fish in {@code n}, a power of two. A fish in the sample stays in it all its life, and is in
   * the sample for every smaller {@code n} too.
   */
  public List<Fish> sample(long n) {
    List<Fish> sample = new ArrayList<>();
    for (long index = Math.floorMod(brood().key() - firstSerial, n); index < count; index += n) {
      sample.add(fish(index));
    }
    return sample;
  }

  Brood brood() {
    return requireNonNull(brood);
  }

  boolean hasBothSexes() {
    return sex == null;
  }

  /** So many of these counted fish, known to be of one sex. */
  FishGroup ofSex(Sex known, double fish) {
    return new FishGroup(broodYear, known, type, natalBeach, null, 0, fish).withPastOf(this);
  }

  /** Whether nothing could ever tell these fish from the others. */
  boolean isLike(FishGroup other) {
    return brood == null
        && broodYear == other.broodYear
        && sex == other.sex
        && type == other.type
        && marked == other.marked
        && natalBeach == other.natalBeach;
  }

  long firstSerial() {
    return firstSerial;
  }

  /** Its place in a row of the ledger. */
  int kind() {
    return kind;
  }

  /** Sorts by beach, then females before males, then by stock type. */
  int matingOrder() {
    return (2 * beach + sex().ordinal()) * Ledger.KINDS + type.ordinal();
  }

  FishGroup settle(int beach) {
    this.beach = beach;
    return this;
  }

  FishGroup marked(boolean hasMark) {
    marked = hasMark;
    return this;
  }

  FishGroup having(@Nullable BroodTrait ofBrood) {
    trait = ofBrood;
    return this;
  }

  void setForeign() {
    foreign = true;
  }

  void forgetAge() {
    broodYear = MIXED_AGES;
  }

  void absorb(FishGroup alike) {
    count += alike.count;
    if (alike.trait != null) {
      trait = trait == null ? alike.trait : trait.mixedWith(alike.trait, alike.count / count);
    }
  }

  /** As {@link #split}, when nobody needs to know which fish went. */
  void shrink(double fish) {
    count -= fish;
  }

  /** Takes some fish out at random and returns them. See {@link Brood} for why the last will do. */
  FishGroup split(double fish) {
    count -= fish;
    FishGroup part =
        new FishGroup(broodYear, sex, type, natalBeach, brood, firstSerial + (long) count, fish);
    part.body = body;
    return part.settle(beach).withPastOf(this);
  }

  /** The same fish, without a body. */
  FishGroup copy() {
    return new FishGroup(broodYear, sex, type, natalBeach, brood, firstSerial, count)
        .settle(beach)
        .withPastOf(this);
  }

  /** The same fish on their way out of a stock. No beach elsewhere is home to them. */
  FishGroup leaving() {
    FishGroup moved =
        new FishGroup(broodYear, sex, type, NO_BEACH, brood, firstSerial, count).withPastOf(this);
    moved.formerTraits = body == null ? null : body.traits();
    return moved;
  }

  /** Takes on what goes wherever some other fish go: their mark and their traits. */
  FishGroup withPastOf(FishGroup other) {
    marked = other.marked;
    foreign = other.foreign;
    trait = other.trait;
    formerTraits = other.formerTraits;
    return this;
  }

  void setBody(Body body) {
    this.body = body;
  }

  static double total(List<FishGroup> groups) {
    double total = 0;
    for (FishGroup group : groups) {
      total += group.count;
    }
    return total;
  }
}
