package org.redd.population;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.redd.random.Gamma;
import org.redd.scenario.stock.Resolution;

/** The females and males that spawn together, on one beach or in a hatchery, and their genes. */
record SpawningGroup(
    List<FishGroup> females,
    List<FishGroup> males,
    int year,
    Pairing pairing,
    Heredity.@Nullable Spawners genes,
    BroodTrait.@Nullable Selection selection) {

  boolean hasBothSexes() {
    return !females.isEmpty() && !males.isEmpty();
  }

  /** The mothers of each stock type together, for the resolutions without agents. */
  List<Mothers> byStockType(Resolution resolution, UniformRandomProvider random) {
    Matings matings =
        resolution.hasIndividuals() ? Matings.of(females, males, pairing, genes, random) : null;
    List<Mothers> mothers = new ArrayList<>(2);
    int next = 0;
    int first = 0;
    while (next < females.size()) {
      FishGroup kind = females.get(next);
      double count = 0;
      for (; next < females.size() && females.get(next).type() == kind.type(); next++) {
        count += females.get(next).count();
      }
      Couples couples = matings == null ? null : new Couples(matings, first, (int) count);
      double fecundityCv = resolution == Resolution.EXPECTED ? 0 : pairing.fecundityCv();
      Mothers.Output output =
          couples != null
              ? couples.weigh(fecundityCv, random)
              : new Mothers.Output(Gamma.sumOfUnitMeans(random, count, fecundityCv), 1, null);
      output = selectedByMean(output).times(pairing.success(kind.type()), 1);
      mothers.add(new Mothers(kind, year, output, couples, null));
      first += (int) count;
    }
    return mothers;
  }

  /** Agents that are paired by the rule. A female with her own ripe day spawned as she came. */
  List<Mothers> pairAgents(int today, UniformRandomProvider random) {
    Matings matings = Matings.of(females, males, pairing, genes, random);
    for (int i = 0; i < females.size(); i++) {
      FishGroup female = females.get(i);
      Body body = female.body();
      boolean onOwnDay = !pairing.inHatchery() && !Double.isNaN(body.traits().ripeDay());
      int day = onOwnDay ? body.day(Body.Milestone.BEACH) : today;
      Nest redd = pairing.inHatchery() ? null : new Nest(female.beach(), Nest.NO_SITE, day, 1);
      body.spawn(males.get(matings.mateOf(i)).body(), redd, day);
    }
    return byMother(matings, random);
  }

  /** Agents that have found their own mates. */
  List<Mothers> asMated(UniformRandomProvider random) {
    Map<Integer, Integer> placeOfMale = new HashMap<>();
    males.forEach(male -> placeOfMale.put(male.body().number(), placeOfMale.size()));
    int[] mates = new int[females.size()];
    for (int i = 0; i < mates.length; i++) {
      Body mate = females.get(i).body().mate();
      mates[i] = mate == null ? Heredity.NO_MATE : requireNonNull(placeOfMale.get(mate.number()));
    }
    return byMother(new Matings(females, males, mates, genes), random);
  }

  /** Young with no genes of their own have half their trait from each sex. */
  private Mothers.Output selectedByMean(Mothers.Output output) {
    if (selection == null || genes != null) {
      return output;
    }
    double parents = (meanTrait(females) + meanTrait(males)) / 2;
    BroodTrait young = selection.young(parents, pairing.inHatchery());
    return new Mothers.Output(output.averageFemales(), selection.eggSurvival(young), young);
  }

  /** Weighted by success. */
  private double meanTrait(List<FishGroup> parents) {
    double sum = 0;
    double weights = 0;
    for (FishGroup group : parents) {
      double weight = group.count() * pairing.appeal(group.type());
      sum += weight * requireNonNull(group.trait()).mean();
      weights += weight;
    }
    return sum / weights;
  }

  private List<Mothers> byMother(Matings matings, UniformRandomProvider random) {
    List<Mothers> mothers = new ArrayList<>(females.size());
    for (int i = 0; i < females.size(); i++) {
      Body mother = females.get(i).body();
      Body father = mother.mate();
      if (father != null) {
        Parentage parentage =
            new Parentage(
                mother.redd(),
                mother.traits().breedingValues(),
                father.traits().breedingValues(),
                genes == null ? 0 : genes.inbreeding(Sex.FEMALE, i),
                genes == null ? 0 : genes.inbreeding(Sex.MALE, matings.mateOf(i)));
        Couples couple = new Couples(matings, i, 1);
        Mothers.Output output =
            couple
                .weigh(pairing.fecundityCv(), random)
                .times(pairing.success(females.get(i).type()), 1);
        mothers.add(
            new Mothers(
                females.get(i), year, output, couple, new Mothers.Agent(mother, parentage)));
      }
    }
    return mothers;
  }
}
