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
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.scenario.stock.Resolution;

/** The time of one trial at the agent resolution, on one thread and in a 1 GB heap. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-Xms1g", "-Xmx1g", "-XX:+UseParallelGC"})
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
public class AgentBenchmark {
  private static final int TRIALS = 40;

  /** Without any mechanism, and with every one. */
  @State(Scope.Benchmark)
  public static class Choice {
    @Param({"sakinaw", "sakinaw-agents"})
    public String scenario;
  }

  @Benchmark
  @OperationsPerInvocation(TRIALS)
  public RunResult trial(Choice choice) {
    return run(ScenarioReader.read(choice.scenario), TRIALS);
  }

  /** Every mechanism, and about 100,000 adults a year. It fails if they do not fit. */
  @Benchmark
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public RunResult largeStock() {
    return run(
        ScenarioReader.read("sakinaw-agents")
            .with(
                "initial.wild.females",
                "{\"1\":3500000,\"2\":700000,\"3\":70000,\"4\":55000,\"5\":2000}")
            .with("agents.growth.atSmolts", "1500000")
            .with("agents.growth.halfSmolts", "50000000")
            .with("capacity", "22000")
            .with("smoltSurvivalSd", "0")
            .with("fryToSmoltSd", "0")
            .with("goalYear", "2009"),
        1);
  }

  private static RunResult run(Scenario scenario, int trials) {
    return new Run(scenario, new RunOptions(1, trials, Resolution.AGENT, 1)).execute(done -> {});
  }
}
