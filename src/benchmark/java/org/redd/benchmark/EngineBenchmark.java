package org.redd.benchmark;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.redd.experiment.Run;
import org.redd.experiment.RunOptions;
import org.redd.experiment.RunResult;
import org.redd.scenario.Resolution;
import org.redd.scenario.Scenario;
import org.redd.scenario.ScenarioReader;

/**
 * Sakinaw trials a second on one thread, as {@code redd run} does them. JMH's "op" is one trial.
 */
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx512m", "-XX:+UseParallelGC"})
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
@State(Scope.Benchmark)
public class EngineBenchmark {
  private static final int TRIALS = 5000;

  @Param public Resolution resolution;

  private final Scenario sakinaw = ScenarioReader.read("sakinaw");

  @Benchmark
  @OperationsPerInvocation(TRIALS)
  public RunResult sakinaw() {
    return new Run(sakinaw, new RunOptions(1, TRIALS, resolution, 1)).execute(done -> {});
  }
}
