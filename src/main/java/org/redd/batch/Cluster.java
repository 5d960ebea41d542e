package org.redd.batch;

import java.util.List;
import java.util.function.Consumer;
import org.redd.experiment.sweep.CellSummary;

/** Runs cells on other machines. A jar built for a cluster lists its own in META-INF/services. */
public interface Cluster {
  /** Hands over each of the cells once, in any order, and returns when it has. */
  void run(SweepPlan plan, List<Integer> cells, Consumer<CellSummary> results);
}
