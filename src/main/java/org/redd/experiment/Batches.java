package org.redd.experiment;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.Model;
import org.redd.simulation.AgentForecast;
import org.redd.simulation.Setup;

/** Runs the trials of a list of setups in batches, and hands them over in order. */
public final class Batches {
  /** Stock-years in a batch: enough to make the hand-over cheap, few enough to keep it small. */
  private static final int STOCK_YEARS = 4608;

  /** The same for a run that is watched. */
  private static final int WATCHED_STOCK_YEARS = 1000;

  /** A trial of agents is slow enough that progress should show after every few. */
  private static final int FEW_TRIALS = 4;

  private final IntFunction<Setup> setups;
  private final RunOptions options;
  private final boolean everything;
  private final boolean hasAgents;
  private final int skipped;
  private final int size;
  private final int perSetup;

  /**
   * Plans the batches.
   *
   * @param everything false to keep only each trial's metrics
   */
  public Batches(IntFunction<Setup> setups, RunOptions options, boolean everything) {
    this(setups, options, everything, 0);
  }

  /** Plans the same without the first trials, for a caller that has run those already. */
  public Batches(IntFunction<Setup> setups, RunOptions options, boolean everything, int skipped) {
    this(setups, options, everything, skipped, false);
  }

  private Batches(
      IntFunction<Setup> setups, RunOptions options, boolean everything, int skipped, boolean few) {
    this.skipped = skipped;
    int trials = options.trials() - skipped;
    this.setups = setups;
    this.options = options;
    this.everything = everything;
    Setup first = setups.apply(0);
    hasAgents = first.hasAgents();
    Model model = first.model();
    int stockYears = model.units().size() * model.years().simulated().length();
    int most;
    if (hasAgents) {
      most = few ? 1 : FEW_TRIALS;
    } else if (few) {
      most = first.individualStocks() > 0 ? FEW_TRIALS : WATCHED_STOCK_YEARS / stockYears;
    } else {
      most = STOCK_YEARS / stockYears;
    }
    size = Math.max(1, Math.min(most, trials / options.threads() / InOrder.WAITING_PER_THREAD));
    perSetup = (trials - 1) / size + 1;
  }

  /** The same trials in batches so small that progress shows, and a stop is felt, at once. */
  public Batches ofFewTrials() {
    return new Batches(setups, options, everything, skipped, true);
  }

  /**
   * Gives every trial of setup 0 in order, then of setup 1, and so on, telling how many at a time.
   */
  public void run(int setupCount, Consumer<Trial> results, LongConsumer progress) {
    if (hasAgents) {
      for (int setup = 0; setup < setupCount; setup++) {
        AgentForecast.requireRoom(setups.apply(setup), options.trials(), Memory.forFish());
      }
    }
    InOrder.<List<Trial>>run(
        (long) setupCount * perSetup,
        options.threads(),
        () -> new Worker()::run,
        batch -> {
          batch.forEach(results);
          progress.accept(batch.size());
        });
  }

  /** One thread's state, kept from batch to batch while the setup stays the same. */
  private final class Worker {
    private int setup = -1;
    private @Nullable Recorder recorder;

    List<Trial> run(long job) {
      if (recorder == null || setup != job / perSetup) {
        setup = (int) (job / perSetup);
        recorder = new Recorder(setups.apply(setup), everything, Memory.forFish());
      }
      long first = skipped + job % perSetup * size + 1;
      return recorder.run(first, Math.min(first + size, options.trials() + 1L));
    }
  }
}
