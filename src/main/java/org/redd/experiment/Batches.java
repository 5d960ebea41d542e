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
  private int skipped;
  private boolean few;

  /**
   * @param everything false to keep only each trial's metrics
   */
  public Batches(IntFunction<Setup> setups, RunOptions options, boolean everything) {
    this.setups = setups;
    this.options = options;
    this.everything = everything;
  }

  /** Leaves out the first trials, for a caller that has run those already. */
  public Batches after(int trials) {
    skipped = trials;
    return this;
  }

  /** Makes the batches so small that progress shows, and a stop is felt, at once. */
  public Batches ofFewTrials() {
    few = true;
    return this;
  }

  /**
   * Gives every trial of setup 0 in order, then of setup 1, and so on, telling how many at a time.
   */
  public void run(int setupCount, Consumer<Trial> results, LongConsumer progress) {
    Setup first = setups.apply(0);
    int trials = options.trials() - skipped;
    int share = trials / options.threads() / InOrder.WAITING_PER_THREAD;
    int size = Math.max(1, Math.min(mostTrials(first), share));
    int perSetup = (trials - 1) / size + 1;
    if (first.hasAgents()) {
      for (int setup = 0; setup < setupCount; setup++) {
        AgentForecast.requireRoom(setups.apply(setup), options.trials(), Memory.forFish());
      }
    }
    InOrder.<List<Trial>>run(
        (long) setupCount * perSetup,
        options.threads(),
        () -> new Worker(size, perSetup)::run,
        batch -> {
          batch.forEach(results);
          progress.accept(batch.size());
        });
  }

  private int mostTrials(Setup setup) {
    if (setup.hasAgents()) {
      return few ? 1 : FEW_TRIALS;
    } else if (few && setup.individualStocks() > 0) {
      return FEW_TRIALS;
    }
    Model model = setup.model();
    int stockYears = model.units().size() * model.years().simulated().length();
    return (few ? WATCHED_STOCK_YEARS : STOCK_YEARS) / stockYears;
  }

  /** One thread's state, kept from batch to batch while the setup stays the same. */
  private final class Worker {
    private final int size;
    private final int perSetup;
    private int setup = -1;
    private @Nullable Recorder recorder;

    Worker(int size, int perSetup) {
      this.size = size;
      this.perSetup = perSetup;
    }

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
