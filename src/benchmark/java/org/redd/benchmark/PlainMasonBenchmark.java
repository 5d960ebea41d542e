package org.redd.benchmark;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Sakinaw trials a second with one Steppable per fish. JMH's "op" is one trial. */
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Threads(1)
// Ample heap and the launcher's collector, so that the baseline is not measured short of memory.
@Fork(
    value = 1,
    jvmArgs = {"-Xms2g", "-Xmx2g", "-XX:+UseParallelGC"})
@Warmup(iterations = 1, time = 5)
@Measurement(iterations = 5, time = 5)
public class PlainMasonBenchmark {
  private static final int TRIALS = 16;

  /** A thriving trial costs many times a failing one, so every call runs the same seeds. */
  @Benchmark
  @OperationsPerInvocation(TRIALS)
  public void trials(Blackhole results) {
    for (int seed = 1; seed <= TRIALS; seed++) {
      results.consume(PlainSakinaw.trial(seed));
    }
  }
}
