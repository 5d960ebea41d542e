package org.redd.lifecycle.ocean;

import static java.util.Objects.requireNonNull;

import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.redd.genetics.Trait;
import org.redd.lifecycle.beach.FecundityByLength;
import org.redd.lifecycle.lake.SmoltGrowth;
import org.redd.lifecycle.outlet.Migration;
import org.redd.population.Body;
import org.redd.population.FishGroup;
import org.redd.population.Parentage;
import org.redd.population.Stage;
import org.redd.scenario.agent.Length;
import org.redd.scenario.stock.Ocean;

/**
 * Gives a maturing fish its traits. Its run day and its length each have a breeding value: the mean
 * of its parents', plus segregation variance that their inbreeding shrinks. A fish whose parents
 * were not simulated is drawn as the founders were. Selection is whatever then happens to it.
 */
public final class Inheritance {
  private final @Nullable Migration migration;
  private final @Nullable Trait runDay;
  private final @Nullable Length length;
  private final @Nullable Trait lengthAtAge;
  private final @Nullable FecundityByLength fecundity;
  private final @Nullable SmoltGrowth growth;

  public Inheritance(
      Ocean ocean,
      @Nullable Migration migration,
      @Nullable Length length,
      @Nullable SmoltGrowth growth) {
    this.migration = migration;
    this.length = length;
    this.growth = growth;
    runDay = migration == null ? null : migration.runDay();
    lengthAtAge =
        length == null ? null : new Trait(0, length.sd() * length.sd(), length.heritability());
    fecundity = length == null ? null : new FecundityByLength(length, ocean);
  }

  /** Captive brood have a fecundity of their own, which already allows for their size. */
  public Body.Traits traits(FishGroup fish, Stage stage, int year, UniformRandomProvider random) {
    Body.Traits drawn = draw(fish, stage, year, random);
    Body.Traits former = fish.formerTraits();
    return former == null ? drawn : carriedOver(former, drawn, fish);
  }

  /** An adult from another stock keeps each trait that both stocks have. */
  private Body.Traits carriedOver(Body.Traits former, Body.Traits drawn, FishGroup fish) {
    double millimetres = kept(former.length(), drawn.length());
    return new Body.Traits(
        kept(former.runDay(), drawn.runDay()),
        kept(former.ripeDay(), drawn.ripeDay()),
        millimetres,
        former.smoltMass(),
        fecundity == null || !fish.isFemale() ? 1 : fecundity.of(millimetres),
        new Parentage.Values(
            kept(former.breedingValues().runDay(), drawn.breedingValues().runDay()),
            kept(former.breedingValues().length(), drawn.breedingValues().length())));
  }

  private static double kept(double former, double drawn) {
    return Double.isNaN(former) || Double.isNaN(drawn) ? drawn : former;
  }

  private Body.Traits draw(FishGroup fish, Stage stage, int year, UniformRandomProvider random) {
    Parentage.Values values =
        new Parentage.Values(
            breedingValue(runDay, fish.parentage(), Parentage.Values::runDay, random),
            breedingValue(lengthAtAge, fish.parentage(), Parentage.Values::length, random));
    double millimetres = Double.NaN;
    if (length != null && lengthAtAge != null) {
      double mean = requireNonNull(length.byAge().get(fish.ageIn(year)));
      millimetres = Math.max(1, mean + lengthAtAge.phenotype(values.length(), random));
    }
    return new Body.Traits(
        runDay == null ? Double.NaN : runDay.phenotype(values.runDay(), random),
        migration == null ? Double.NaN : migration.drawRipeDay(random),
        millimetres,
        growth == null ? Double.NaN : growth.drawMass(fish, random),
        fecundity == null || !fish.isFemale() || stage == Stage.CAPTIVE_SPAWNER
            ? 1
            : fecundity.of(millimetres),
        values);
  }

  private static double breedingValue(
      @Nullable Trait trait,
      @Nullable Parentage parents,
      ToDoubleFunction<Parentage.Values> of,
      UniformRandomProvider random) {
    if (trait == null) {
      return Double.NaN;
    }
    // Parents in another stock may not have had the trait.
    if (parents == null || Double.isNaN(of.applyAsDouble(parents.dam()))) {
      return trait.founders().draw(random);
    }
    return trait
        .family(
            of.applyAsDouble(parents.dam()),
            of.applyAsDouble(parents.sire()),
            parents.damInbreeding(),
            parents.sireInbreeding())
        .draw(random);
  }
}
