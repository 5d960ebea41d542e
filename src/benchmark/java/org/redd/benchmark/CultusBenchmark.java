package org.redd.benchmark;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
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

/** Seconds for 2,000 individual Cultus trials on two threads and a 1 GB heap. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx1g", "-XX:+UseParallelGC"})
@Warmup(iterations = 1)
@Measurement(iterations = 3)
@State(Scope.Benchmark)
public class CultusBenchmark {
  /** In the good regime the lake recovers and holds millions of smolts. */
  @Param({"average", "good"})
  public String regime;

  @Benchmark
  public RunResult individual() {
    Scenario cultus = ScenarioReader.read("cultus").with("survivalRegime", regime);
    return new Run(cultus, new RunOptions(1, 2000, Resolution.INDIVIDUAL, 2)).execute(done -> {});
  }
}
