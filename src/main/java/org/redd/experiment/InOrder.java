package org.redd.experiment;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/**
 * Does numbered jobs on several threads and hands back their results in order, which is what makes
 * the output the same on any number of threads. Only a few results wait at a time.
 */
public final class InOrder {
  public static final int WAITING_PER_THREAD = 4;

  private InOrder() {}

  /**
   * Runs the jobs.
   *
   * @param workers makes each thread's own worker
   * @param results called on the caller's thread, for job 0, then job 1, and so on
   */
  public static <R> void run(
      long jobs, int threads, Supplier<LongFunction<R>> workers, Consumer<R> results) {
    ThreadLocal<LongFunction<R>> worker = ThreadLocal.withInitial(workers);
    ExecutorService pool =
        Executors.newFixedThreadPool(
            threads,
            job -> {
              Thread thread = new Thread(job, "trials");
              thread.setDaemon(true);
              return thread;
            });
    try {
      Deque<Future<R>> waiting = new ArrayDeque<>();
      for (long next = 0; next < jobs || !waiting.isEmpty(); ) {
        while (next < jobs && waiting.size() < threads * WAITING_PER_THREAD) {
          long job = next++;
          waiting.add(pool.submit(() -> worker.get().apply(job)));
        }
        results.accept(waiting.remove().get());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("The trials were interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }
}
