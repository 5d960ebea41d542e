package org.redd.population;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.stock.StockType;
import org.redd.scenario.value.Place;
import org.redd.text.Numbers;

/** Mates a population's adults, and adds their young. */
public final class Reproduction {
  /** Whole numbers are exact in a double up to 9e15. */
  private static final double MOST_FISH = 1e15;

  private final Population population;
  private final Place place;
  private final Resolution resolution;
  private final long memory;
  private final LedgerWriter ledgers;
  private @Nullable Heredity heredity;

  Reproduction(
      Population population,
      Stock stock,
      Resolution resolution,
      long memory,
      LedgerWriter ledgers) {
    this.population = population;
    place = stock.place();
    this.resolution = resolution;
    this.memory = memory;
    this.ledgers = ledgers;
  }

  void begin(@Nullable Heredity heredity) {
    this.heredity = heredity;
  }

  /** Adds the young of some mothers: a Poisson number from each, with a mean over them all. */
  public void bear(Mothers mothers, Stage stage, StockType type, double mean) {
    if (!(mean <= MOST_FISH)) {
      throw place.error(
          "the brood of %s passes a thousand million million fish. Limit the stock's growth, as with ocean.ceiling."
              .formatted(mothers.year()));
    }
    double young = population.chance().births(mean * mothers.survival());
    population.additions().add(population.groupsIn(stage), mothers.year(), type, young, mothers);
    if (mothers.survival() < 1 && stage.isEgg()) {
      // The eggs that their genes kill. A Poisson number splits into two independent ones.
      // They are kept apart, as counted eggs would merge with the living.
      StageGroups dead = new StageGroups(stage);
      double killed = population.chance().births(mean * (1 - mothers.survival()));
      population.additions().add(dead, mothers.year(), type, killed, mothers);
      end(dead, 0, dead.size(), Fate.DIED);
      young += killed;
    }
    Mothers.Agent agent = mothers.agent();
    if (agent != null && stage.isEgg()) {
      agent.body().lay(young);
    }
  }

  /** The fish in a stage mate on each beach, and die. With no male there are no mothers. */
  public List<Mothers> spawn(Stage stage, int year, Pairing pairing) {
    StageGroups adults = population.groupsIn(stage);
    List<Mothers> mothers = new ArrayList<>(2);
    int first = 0;
    for (SpawningGroup beach : byBeach(adults, year, pairing)) {
      if (beach.hasBothSexes()) {
        mothers.addAll(
            resolution == Resolution.AGENT
                ? beach.pairAgents(ledgers.day(), population.random())
                : beach.byStockType(resolution, population.random()));
      }
      int next = first + beach.females().size() + beach.males().size();
      end(adults, first, next, beach.hasBothSexes() ? Fate.SPAWNED : Fate.DIED);
      first = next;
    }
    adults.truncate(0);
    return mothers;
  }

  /** The mothers among agents that have found their own mates, spawned and died. */
  public List<Mothers> mothersOfRedds(int year, Pairing pairing) {
    List<Mothers> mothers = new ArrayList<>();
    for (SpawningGroup beach : byBeach(population.adults().deadSpawners(), year, pairing)) {
      mothers.addAll(beach.hasBothSexes() ? beach.asMated(population.random()) : List.of());
    }
    return mothers;
  }

  /** Sorts the adults into their beaches. Their genes are counted even if one sex is missing. */
  private List<SpawningGroup> byBeach(StageGroups adults, int year, Pairing pairing) {
    adults.sortForMating();
    List<SpawningGroup> beaches = new ArrayList<>(1);
    int next = 0;
    while (next < adults.size()) {
      int first = next;
      int firstMale = next;
      for (int beach = adults.get(next).beach();
          next < adults.size() && adults.get(next).beach() == beach;
          next++) {
        firstMale += adults.get(next).isFemale() ? 1 : 0;
      }
      List<FishGroup> females = adults.slice(first, firstMale);
      List<FishGroup> males = adults.slice(firstMale, next);
      if (resolution.hasIndividuals()) {
        requireMemory(FishGroup.total(females) + FishGroup.total(males), year, pairing);
      }
      Heredity.Spawners genes =
          heredity == null
              ? null
              : heredity.gather(
                  Matings.origins(females, pairing),
                  Matings.origins(males, pairing),
                  year,
                  pairing.inHatchery());
      beaches.add(
          new SpawningGroup(
              females, males, year, pairing, genes, population.additions().selection()));
    }
    return beaches;
  }

  private void requireMemory(double fish, int year, Pairing pairing) {
    if (fish > Integer.MAX_VALUE / 2.0 || Matings.bytes(fish, pairing, heredity != null) > memory) {
      throw place.error(
          ("%s fish spawn in %s, too many to follow one by one in this much memory. Use"
                  + " --resolution cohort, or allow more memory, as with JAVA_OPTS=-Xmx8g.")
              .formatted(Numbers.readable(fish), year));
    }
  }

  private void end(StageGroups groups, int from, int to, Fate fate) {
    for (int i = from; i < to; i++) {
      ledgers.end(groups.get(i), groups.stage(), groups.get(i).count(), fate);
    }
  }
}
