package org.redd.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.redd.environment.Environment;
import org.redd.environment.RateVariation;
import org.redd.genetics.GenePool;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.FishIds;
import org.redd.population.FishListener;
import org.redd.population.Population;
import org.redd.random.Streams;
import org.redd.scenario.Model;
import org.redd.scenario.stock.Genetics;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.stock.Stock;

/** One trial under way: its environment, its fish and the processes that act on them. */
final class TrialState {
  /** One stock, with the keys of its random streams. */
  private static final class Member {
    final String name;
    final Population population;
    final long fates;
    final long genes;
    final @Nullable GenePool genePool;

    Member(String name, Population population, @Nullable GenePool genePool) {
      this.name = name;
      this.population = population;
      this.genePool = genePool;
      fates = Streams.purpose("fates " + name);
      genes = Streams.purpose("genes " + name);
    }
  }

  private final Setup setup;
  private final Environment environment;
  private final List<Member> members = new ArrayList<>();
  private final Map<String, Population> populations = new LinkedHashMap<>();
  private final LifeProcess[][] byPhase = new LifeProcess[Phase.values().length][];

  TrialState(Setup setup, long memory) {
    this.setup = setup;
    Model model = setup.model();
    environment =
        new Environment(
            model.years().simulated(), model.years().reported(), setup.switches().variation());
    model
        .stocks()
        .forEach(
            (name, stock) -> {
              requireIndividualsForGenetics(stock);
              long share = memory / Math.max(1, setup.individualStocks());
              Population population = new Population(stock, setup.resolutionOf(stock), share);
              members.add(new Member(name, population, genePool(stock)));
              populations.put(name, population);
            });
    List<LifeProcess> processes = LifeCycle.of(model, populations, environment);
    for (Phase phase : Phase.values()) {
      byPhase[phase.ordinal()] =
          processes.stream()
              .filter(process -> process.phase() == phase)
              .toArray(LifeProcess[]::new);
    }
  }

  Map<String, Population> populations() {
    return Collections.unmodifiableMap(populations);
  }

  RateVariation variation() {
    return environment.variation();
  }

  boolean has(Phase phase) {
    return byPhase[phase.ordinal()].length > 0;
  }

  void begin(long trial, Function<String, @Nullable FishListener> listeners, boolean wholeLedger) {
    long trialKey = Streams.trialKey(setup.seed(), trial);
    environment.begin(trialKey, setup.switches().yearsKey(trialKey));
    long fatesKey = setup.switches().fatesKey(trialKey);
    FishIds ids = new FishIds();
    for (Member member : members) {
      if (member.genePool != null) {
        member.genePool.begin(Streams.derive(fatesKey, member.genes));
      }
      member.population.begin(
          Streams.derive(fatesKey, member.fates),
          ids,
          member.genePool,
          listeners.apply(member.name),
          wholeLedger);
    }
    for (LifeProcess[] processes : byPhase) {
      for (LifeProcess process : processes) {
        process.begin();
      }
    }
  }

  void step(Phase phase, int year) {
    for (LifeProcess process : byPhase[phase.ordinal()]) {
      process.step(year);
    }
  }

  void closeYear(int year) {
    for (Member member : members) {
      if (member.genePool != null) {
        member.genePool.closeYear(year, member.population.ledger());
      }
      member.population.closeYear();
    }
  }

  void openYear() {
    for (Member member : members) {
      member.population.openYear();
    }
  }

  private @Nullable GenePool genePool(Stock stock) {
    Genetics genetics = stock.genetics();
    return genetics != null
            && setup.switches().genes()
            && setup.resolutionOf(stock) == Resolution.INDIVIDUAL
        ? new GenePool(stock, genetics, environment.years())
        : null;
  }

  private void requireIndividualsForGenetics(Stock stock) {
    if (setup.switches().genes()
        && stock.needsIndividuals()
        && setup.resolutionOf(stock) != Resolution.INDIVIDUAL) {
      throw requireNonNull(stock.genetics())
          .place()
          .error(
              ("genetics needs to know each fish's parents, and the %s resolution has only counts of fish."
                      + " Use --resolution individual, or turn off lethalEquivalents, domestication and minimumKinship.")
                  .formatted(setup.resolutionOf(stock)));
    }
  }
}
