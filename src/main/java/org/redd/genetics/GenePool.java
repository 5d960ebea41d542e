package org.redd.genetics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.redd.population.Heredity;
import org.redd.population.Ledger;
import org.redd.population.Sex;
import org.redd.random.Streams;
import org.redd.scenario.Quantity;
import org.redd.scenario.stock.Genetics;
import org.redd.scenario.stock.Stock;

/**
 * One stock's genes, in one trial after another. They have a random stream of their own. A fish
 * gets its genes where it comes to spawn, from its parents, who may have spawned in any stock of
 * the same {@link Ancestry}. One whose parents have no genes is a founder, with this stock's load.
 */
public final class GenePool implements Heredity {
  /** Sums over a year's spawners. */
  private static final class Totals {
    int spawners;
    int breeders;
    double inbreeding;
    double lethals;
    int naturalSpawners;
    double breedingValues;
  }

  private final Stock stock;
  private final Genetics genetics;
  private final Ancestry ancestry;
  private final @Nullable DomesticationSelection domestication;

  private UniformRandomProvider random;
  private Markers markers;
  private Lethals lethals;
  private EffectiveSize effectiveSize;
  private Totals totals;

  public GenePool(Stock stock, Genetics genetics, Ancestry ancestry) {
    this.stock = stock;
    this.genetics = genetics;
    this.ancestry = ancestry;
    domestication =
        genetics.domestication() == null
            ? null
            : new DomesticationSelection(genetics.domestication());
    begin(0);
  }

  /** Forgets the last trial. Every pool of an ancestry must begin before any fish spawn. */
  public void begin(long key) {
    int generation =
        genetics.generationYears() != null
            ? genetics.generationYears()
            : stock.ocean().youngestAge();
    random = Streams.generator(key);
    ancestry.begin();
    markers = new Markers(ancestry, generation);
    lethals =
        new Lethals(
            genetics.lethalEquivalents() * genetics.recessiveLethalShare(), ancestry, random);
    effectiveSize = new EffectiveSize(ancestry.years, generation);
    totals = new Totals();
  }

  @Override
  public Spawners gather(List<Origin> females, List<Origin> males, int year, boolean inHatchery) {
    int firstMale = count(females);
    @Nullable Family[] bornTo = new Family[firstMale + count(males)];
    findFamilies(females, bornTo, 0);
    findFamilies(males, bornTo, firstMale);
    Genes genes = inherit(bornTo, Stream.concat(females.stream(), males.stream()).toList(), year);
    addToTotals(genes, inHatchery);
    return new Spawners() {
      @Override
      public double inbreeding(Sex sex, int fish) {
        return genes.inbreeding()[sex == Sex.FEMALE ? fish : firstMale + fish];
      }

      @Override
      public double kinship(int female, int male) {
        return Kinships.between(bornTo[female], bornTo[firstMale + male]);
      }

      @Override
      public Families cross(int[] mates) {
        Crosses spawning = new Crosses(GenePool.this, year, inHatchery, genes, mates);
        int[] breeders = spawning.breeders();
        totals.breeders += breeders.length;
        ancestry.enter(spawning, breeders, bornTo, genetics.exactUpTo());
        select(spawning, bornTo);
        if (domestication != null) {
          domestication.select(spawning, females);
        }
        return spawning;
      }
    };
  }

  /**
   * Writes the year's figures, whose means are over every spawner, mated or not, and starts a new
   * count. Parents whose young must all be dead are forgotten.
   */
  public void closeYear(int year, Ledger ledger) {
    int completeBrood = year - stock.oldestAge();
    ancestry.closeYear(year);
    ledger.note(Quantity.BREEDERS, totals.breeders);
    ledger.note(Quantity.INBREEDING, totals.inbreeding / totals.spawners);
    ledger.note(Quantity.HETEROZYGOSITY, 1 - totals.inbreeding / totals.spawners);
    ledger.note(Quantity.LETHAL_ALLELES, totals.lethals / totals.spawners);
    ledger.note(Quantity.FOUNDER_ALLELES, markers.kept());
    markers.closeYear(year);
    ledger.note(Quantity.EFFECTIVE_BREEDERS, effectiveSize.breeders(completeBrood));
    ledger.note(Quantity.EFFECTIVE_SIZE, effectiveSize.ofGeneration(completeBrood));
    ledger.note(
        Quantity.TRAIT,
        domestication == null ? Double.NaN : totals.breedingValues / totals.naturalSpawners);
    totals = new Totals();
  }

  /** The selection that eggs spawned here go through; null without domestication. */
  @Nullable DomesticationSelection domestication() {
    return domestication;
  }

  /** Gives genes to some fish. A founder's family is null. */
  private Genes inherit(@Nullable Family[] bornTo, List<Origin> origins, int year) {
    double[] inbreeding = new double[bornTo.length];
    double[] fixedLoad = new double[bornTo.length];
    Arrays.fill(fixedLoad, genetics.lethalEquivalents() * (1 - genetics.recessiveLethalShare()));
    for (int fish = 0; fish < bornTo.length; fish++) {
      Family family = bornTo[fish];
      if (family != null) {
        inbreeding[fish] = family.inbreeding();
        fixedLoad[fish] = family.fixedLoad();
        // Effective size is of a stock's own breeders, by their young that spawn in it.
        if (family.spawning().pool.equals(this)) {
          effectiveSize.countReturn(family);
        }
      }
    }
    return new Genes(
        inbreeding,
        markers.inherit(bornTo, year, random),
        lethals.inherit(bornTo),
        fixedLoad,
        domestication == null ? new double[0] : domestication.inherit(bornTo, origins, random));
  }

  /** Survival is exp(-B F / 2) on average; the lethal part of B acts through real alleles. */
  private void select(Crosses spawning, @Nullable Family[] bornTo) {
    for (int female = 0; female < spawning.survival.length; female++) {
      if (spawning.hasMate(female)) {
        Family family = spawning.family(female);
        double kinship = Kinships.between(bornTo[female], bornTo[family.sire()]);
        spawning.kinship[female] = kinship;
        spawning.survival[female] =
            FastMath.exp(-family.fixedLoad() * kinship / 2) * Lethals.survival(family);
      }
    }
  }

  private void addToTotals(Genes genes, boolean inHatchery) {
    int spawners = genes.inbreeding().length;
    totals.spawners += spawners;
    for (int fish = 0; fish < spawners; fish++) {
      totals.inbreeding += genes.inbreeding()[fish];
      totals.lethals += genes.lethals()[fish].length;
    }
    if (!inHatchery) {
      totals.naturalSpawners += spawners;
      for (double value : genes.breedingValues()) {
        totals.breedingValues += value;
      }
    }
  }

  private void findFamilies(List<Origin> origins, @Nullable Family[] bornTo, int first) {
    int next = first;
    for (Origin origin : origins) {
      if (origin.spawning() instanceof Crosses spawning) {
        if (!spawning.pool.ancestry.equals(ancestry)) {
          throw new IllegalStateException(
              "a fish came from a stock that is not linked to this one");
        }
        for (int fish = 0; fish < origin.count(); fish++) {
          bornTo[next + fish] = spawning.family(origin.family(fish));
        }
      }
      next += origin.count();
    }
  }

  private static int count(List<Origin> origins) {
    return origins.stream().mapToInt(Origin::count).sum();
  }
}
