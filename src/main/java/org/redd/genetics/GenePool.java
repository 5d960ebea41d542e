package org.redd.genetics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.redd.population.Heredity;
import org.redd.population.Ledger;
import org.redd.random.Streams;
import org.redd.scenario.Genetics;
import org.redd.scenario.Quantity;
import org.redd.scenario.Stock;
import org.redd.scenario.YearSpan;

/** One stock's genes in one trial. They have a random stream of their own. */
public final class GenePool implements Heredity {
  private final int oldestAge;
  private final double unpurgeableLoad;
  private final UniformRandomProvider random;
  private final Kinships kinships;
  private final Lethals lethals;
  private final Markers markers;
  private final EffectiveSize effectiveSize;
  private final @Nullable Trait trait;

  private int breeders;
  private double inbreedingSum;
  private double lethalSum;
  private int naturalBreeders;
  private double traitSum;

  /**
   * @param last the pool of the stock's last trial, whose table is then reused
   */
  public GenePool(
      Stock stock, Genetics genetics, YearSpan years, long key, @Nullable GenePool last) {
    oldestAge = stock.oldestAge();
    unpurgeableLoad = genetics.lethalEquivalents() * (1 - genetics.recessiveLethalShare());
    random = Streams.generator(key);
    kinships = last == null ? new Kinships(genetics.exactUpTo(), oldestAge) : last.kinships;
    kinships.clear();
    lethals = new Lethals(genetics.lethalEquivalents() * genetics.recessiveLethalShare());
    int generation =
        genetics.generationYears() != null
            ? genetics.generationYears()
            : Collections.min(stock.ocean().maturity().keySet());
    markers = new Markers(years, generation);
    effectiveSize = new EffectiveSize(years, generation);
    trait = genetics.domestication() == null ? null : new Trait(genetics.domestication(), random);
  }

  @Override
  public Spawners gather(
      @Nullable Family[] females, @Nullable Family[] males, int year, boolean inHatchery) {
    Breeder[] dams = breeders(females, year, inHatchery);
    Breeder[] sires = breeders(males, year, inHatchery);
    return new Spawners() {
      @Override
      public double kinship(int female, int male) {
        return kinships.between((Cross) females[female], (Cross) males[male]);
      }

      @Override
      public Family[] cross(int[] mates) {
        List<Breeder> parents = new ArrayList<>(2 * mates.length);
        List<@Nullable Cross> origins = new ArrayList<>(2 * mates.length);
        boolean[] entered = new boolean[sires.length];
        Family[] families = new Family[mates.length];
        // People keep a hatchery's survival up, so there the trait only decides who survives.
        double scale = inHatchery ? meanTraitSurvival(dams, sires, mates) : 1;
        for (int female = 0; female < mates.length; female++) {
          int male = mates[female];
          families[female] =
              family(dams[female], sires[male], kinship(female, male), inHatchery, scale);
          parents.add(dams[female]);
          origins.add((Cross) females[female]);
          if (!entered[male]) {
            entered[male] = true;
            parents.add(sires[male]);
            origins.add((Cross) males[male]);
          }
        }
        kinships.enter(parents, origins, year);
        return families;
      }
    };
  }

  /** Writes the year's figures, which are over every fish that spawned, and starts a new count. */
  public void closeYear(int year, Ledger ledger) {
    ledger.note(Quantity.BREEDERS, breeders);
    ledger.note(Quantity.INBREEDING, inbreedingSum / breeders);
    ledger.note(Quantity.HETEROZYGOSITY, 1 - inbreedingSum / breeders);
    ledger.note(Quantity.LETHAL_ALLELES, lethalSum / breeders);
    ledger.note(Quantity.FOUNDER_ALLELES, markers.kept(year));
    ledger.note(Quantity.EFFECTIVE_BREEDERS, effectiveSize.breeders(year - oldestAge));
    ledger.note(Quantity.EFFECTIVE_SIZE, effectiveSize.ofGeneration(year - oldestAge));
    ledger.note(Quantity.TRAIT, trait == null ? Double.NaN : traitSum / naturalBreeders);
    breeders = 0;
    naturalBreeders = 0;
    inbreedingSum = 0;
    lethalSum = 0;
    traitSum = 0;
  }

  /** Survival is exp(-B F / 2) on average; the lethal part of B acts through real alleles. */
  private Cross family(
      Breeder dam, Breeder sire, double inbreeding, boolean inHatchery, double traitScale) {
    double survival = Lethals.survival(dam.lethals(), sire.lethals());
    if (unpurgeableLoad * inbreeding > 0) {
      survival *= StrictMath.exp(-unpurgeableLoad * inbreeding / 2);
    }
    if (trait != null) {
      survival *= trait.survival(dam, sire, inHatchery) / traitScale;
    }
    return new Cross(dam, sire, inbreeding, survival, inHatchery);
  }

  private double meanTraitSurvival(Breeder[] dams, Breeder[] sires, int[] mates) {
    double sum = 0;
    for (int female = 0; female < mates.length && trait != null; female++) {
      sum += trait.survival(dams[female], sires[mates[female]], true);
    }
    return sum > 0 ? sum / mates.length : 1;
  }

  private Breeder[] breeders(@Nullable Family[] origins, int year, boolean inHatchery) {
    Breeder[] spawners = new Breeder[origins.length];
    for (int i = 0; i < spawners.length; i++) {
      Breeder fish = origins[i] instanceof Cross origin ? offspring(origin, year) : founder(year);
      spawners[i] = fish;
      markers.see(fish.damMarkers(), year);
      markers.see(fish.sireMarkers(), year);
      inbreedingSum += fish.inbreeding();
      lethalSum += fish.lethals().length;
      traitSum += inHatchery ? 0 : fish.breedingValue();
    }
    breeders += spawners.length;
    naturalBreeders += inHatchery ? 0 : spawners.length;
    return spawners;
  }

  private Breeder founder(int year) {
    return new Breeder(
        year,
        0,
        lethals.ofFounder(random),
        markers.founderGamete(),
        markers.founderGamete(),
        trait == null ? 0 : trait.ofFounder());
  }

  private Breeder offspring(Cross origin, int year) {
    effectiveSize.count(origin);
    long bits = random.nextLong();
    return new Breeder(
        year,
        origin.inbreeding(),
        lethals.ofSurvivor(origin.dam().lethals(), origin.sire().lethals(), random),
        Markers.gamete(origin.dam(), bits),
        Markers.gamete(origin.sire(), bits >> 2),
        trait == null ? 0 : trait.ofSurvivor(origin));
  }
}
