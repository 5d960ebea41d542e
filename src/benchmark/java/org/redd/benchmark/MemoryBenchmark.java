package org.redd.benchmark;

import java.lang.management.ManagementFactory;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.redd.scenario.stock.Resolution;
import org.redd.simulation.Setup;
import org.redd.simulation.Simulation;

/**
 * The most heap that one thread's trial holds at the end of a year, in the cases of {@link
 * ScalingBenchmark}. Genes are kept in arrays that are reused, so bytes allocated would miss them.
 * The time that JMH reports is the collector's, and means nothing.
 */
@BenchmarkMode(Mode.SingleShotTime)
// This collector, so set, leaves no dead object behind to be counted.
@Fork(
    value = 1,
    jvmArgs = {"-Xmx512m", "-XX:+UseSerialGC", "-XX:MarkSweepDeadRatio=0", "-XX:-UseTLAB"})
@Warmup(iterations = 1)
@Measurement(iterations = 1)
@State(Scope.Benchmark)
public class MemoryBenchmark {
  @Param({"none", "fish", "years"})
  public String larger;

  @Param({"false", "true"})
  public boolean genetics;

  /** What is reported. */
  @AuxCounters(AuxCounters.Type.EVENTS)
  @State(Scope.Thread)
  public static class Held {
    public long bytes;
  }

  @Benchmark
  public void trial(Held held) {
    Setup setup =
        new Setup(ScalingBenchmark.scenario(larger, genetics).model(), 1, Resolution.INDIVIDUAL);
    held.bytes = 0;
    long before = liveBytes();
    Simulation simulation = new Simulation(setup, Runtime.getRuntime().maxMemory());
    simulation.run(1, (state, year) -> held.bytes = Math.max(held.bytes, liveBytes() - before));
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
