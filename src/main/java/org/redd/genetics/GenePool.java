package org.redd.genetics;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.redd.population.Heredity;
import org.redd.population.Ledger;
import org.redd.random.Streams;
import org.redd.scenario.Quantity;
import org.redd.scenario.stock.Genetics;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.value.YearSpan;

/** One stock's genes, in one trial after another. They have a random stream of their own. */
public final class GenePool implements Heredity {
  /** Up to this x, the terms that {@link #depress} leaves out are lost in rounding. */
  private static final double SERIES_UP_TO = 1.0 / 64;

  private final int oldestAge;

  /** The young of later spawnings do not mate before the trial ends. */
  private final int lastParentYear;

  private final double unpurgeableLoad;
  private final Deque<Breeders> remembered = new ArrayDeque<>();
  private final Pedigree pedigree = new Pedigree();
  private final Kinships kinships;
  private final Markers markers;
  private final EffectiveSize effectiveSize;
  private final @Nullable Lethals lethals;
  private final @Nullable Trait trait;
  private UniformRandomProvider random = Streams.generator(0);

  private int spawners;

  /** The spawners less the males that no female took. */
  private int mated;

  private double inbreedingSum;
  private double lethalSum;
  private int naturalSpawners;
  private double traitSum;

  public GenePool(Stock stock, Genetics genetics, YearSpan years) {
    oldestAge = stock.oldestAge();
    lastParentYear = years.last() - stock.youngestAge();
    unpurgeableLoad = genetics.lethalEquivalents() * (1 - genetics.recessiveLethalShare());
    kinships = new Kinships(genetics.exactUpTo(), pedigree);
    double lethalsEach = genetics.lethalEquivalents() * genetics.recessiveLethalShare();
    lethals = lethalsEach > 0 ? new Lethals(pedigree, lethalsEach) : null;
    int generation =
        genetics.generationYears() != null
            ? genetics.generationYears()
            : stock.ocean().youngestAge();
    markers = new Markers(pedigree, generation, oldestAge);
    effectiveSize = new EffectiveSize(pedigree, years, generation);
    trait = genetics.domestication() == null ? null : new Trait(genetics.domestication(), pedigree);
  }

  /** Forgets the last trial. */
  public void begin(long key) {
    random = Streams.generator(key);
    remembered.clear();
    pedigree.clear();
    kinships.clear();
    markers.clear();
    effectiveSize.clear();
    if (lethals != null) {
      lethals.clear();
    }
    openYear();
  }

  @Override
  public Spawners gather(List<Origin> females, List<Origin> males, int year, boolean inHatchery) {
    Breeders breeders = pedigree.add(females, males, year, inHatchery);
    remembered.add(breeders);
    markers.drop(breeders, random);
    spawners += breeders.places.size();
    inbreedingSum += breeders.totalInbreeding;
    lethalSum += lethals == null ? 0 : lethals.drop(breeders, random);
    double breedingValues = trait == null ? Double.NaN : trait.drop(breeders, random);
    if (!inHatchery) {
      naturalSpawners += breeders.places.size();
      traitSum += breedingValues;
    }
    return new Spawners() {
      @Override
      public double kinship(int female, int male) {
        return kinships.between(breeders.places.from() + female, breeders.firstMale + male);
      }

      @Override
      public Families cross(int[] mates) {
        pedigree.pair(breeders, mates);
        mated += pedigree.markMated(breeders);
        if (year <= lastParentYear) {
          kinships.enter(breeders);
        }
        select(breeders);
        return breeders;
      }
    };
  }

  /**
   * Writes the year's figures, whose means are over every spawner, mated or not, and starts a new
   * count. Parents whose young must all be dead are forgotten.
   */
  public void closeYear(int year, Ledger ledger) {
    while (!remembered.isEmpty() && remembered.element().year <= year - oldestAge) {
      Breeders parents = remembered.remove();
      effectiveSize.count(parents);
      kinships.forget(parents);
      pedigree.forget(parents);
    }
    ledger.note(Quantity.BREEDERS, mated);
    ledger.note(Quantity.INBREEDING, inbreedingSum / spawners);
    ledger.note(Quantity.HETEROZYGOSITY, 1 - inbreedingSum / spawners);
    ledger.note(Quantity.LETHAL_ALLELES, lethalSum / spawners);
    ledger.note(Quantity.FOUNDER_ALLELES, markers.closeYear());
    ledger.note(Quantity.EFFECTIVE_BREEDERS, effectiveSize.breeders(year - oldestAge));
    ledger.note(Quantity.EFFECTIVE_SIZE, effectiveSize.ofGeneration(year - oldestAge));
    ledger.note(Quantity.TRAIT, traitSum / naturalSpawners);
    openYear();
  }

  private void openYear() {
    spawners = 0;
    mated = 0;
    naturalSpawners = 0;
    inbreedingSum = 0;
    lethalSum = 0;
    traitSum = 0;
  }

  /** Survival is exp(-B F / 2) on average; the lethal part of B acts through real alleles. */
  private void select(Breeders breeders) {
    kinships.ofCouples(breeders);
    depress(breeders.places.from(), breeders.firstMale);
    if (lethals != null) {
      lethals.select(breeders);
    }
    if (trait != null) {
      trait.select(breeders);
    }
  }

  /** Sets the survival of some couples' young from the load that is never purged. */
  private void depress(int from, int to) {
    double[] kinship = pedigree.kinship;
    double[] survival = pedigree.survival;
    double load = unpurgeableLoad / 2;
    // The series for exp(-x), which the compiler does for several couples at once.
    for (int dam = from; dam < to; dam++) {
      double x = load * kinship[dam];
      double fromFourth = 1.0 / 24 - x * (1.0 / 120 - x * (1.0 / 720));
      survival[dam] = 1 - x * (1 - x * (1.0 / 2 - x * (1.0 / 6 - x * fromFourth)));
    }
    for (int dam = from; dam < to; dam++) {
      if (load * kinship[dam] > SERIES_UP_TO) {
        survival[dam] = StrictMath.exp(-load * kinship[dam]);
      }
    }
  }
}
