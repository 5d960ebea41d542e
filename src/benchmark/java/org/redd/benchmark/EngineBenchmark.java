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
import org.redd.experiment.RunOptions;
import org.redd.experiment.run.Run;
import org.redd.experiment.run.RunResult;
import org.redd.experiment.sweep.Sweep;
import org.redd.experiment.sweep.SweepResult;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.scenario.stock.Resolution;

/** Sakinaw trials a second on one thread. JMH's "op" is one trial. */
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx512m", "-XX:+UseParallelGC"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 3)
@OperationsPerInvocation(EngineBenchmark.TRIALS)
@State(Scope.Benchmark)
public class EngineBenchmark {
  static final int TRIALS = 10_000;

  private final Scenario sakinaw = ScenarioReader.read("sakinaw");

  /** The resolution to measure. Agents have {@link AgentBenchmark}. */
  @State(Scope.Benchmark)
  public static class Choice {
    @Param({"EXPECTED", "COHORT", "INDIVIDUAL"})
    public Resolution resolution;
  }

  /** The stock's {@code genetics} key, if any. */
  @State(Scope.Benchmark)
  public static class Genes {
    @Param({
      "none",
      "{}",
      "{\"lethalEquivalents\":3.14}",
      "{\"lethalEquivalents\":12}",
      "{\"lethalEquivalents\":3.14,\"domestication\":{}}"
    })
    public String genetics;
  }

  /** One cell of a sweep, which keeps the metrics alone, as plain MASON does. */
  @Benchmark
  public SweepResult cell(Choice choice) {
    return new Sweep(
            sakinaw.varying("capacity", "500"), new RunOptions(1, TRIALS, choice.resolution, 1))
        .execute(done -> {});
  }

  /** The default run, which also sums up every quantity in every year. */
  @Benchmark
  public RunResult run(Genes genes) {
    Scenario scenario =
        genes.genetics.equals("none") ? sakinaw : sakinaw.with("genetics", genes.genetics);
    return new Run(scenario, new RunOptions(1, TRIALS, Resolution.INDIVIDUAL, 1))
        .execute(done -> {});
  }
}
