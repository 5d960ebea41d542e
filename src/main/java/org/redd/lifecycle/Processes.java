package org.redd.lifecycle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.redd.population.Population;

/** The processes of a model in the order in which they run, each with the fish that it acts on. */
public final class Processes {
  private record Entry(@Nullable Population population, LifeProcess process) {}

  private final List<Entry> entries = new ArrayList<>();

  /** Adds a process. Its population is null if it only sets a rate that others apply. */
  public void add(@Nullable Population population, LifeProcess process) {
    entries.add(new Entry(population, process));
  }

  /** Those of a phase that act on some populations. */
  public LifeProcess[] in(Phase phase, Predicate<@Nullable Population> which) {
    return entries.stream()
        .filter(entry -> entry.process().phase() == phase && which.test(entry.population()))
        .map(Entry::process)
        .sorted(Comparator.comparing(LifeProcess::turn))
        .toArray(LifeProcess[]::new);
  }

  /** Starts a trial. */
  public void begin() {
    for (Entry entry : entries) {
      entry.process().begin();
    }
  }
}
