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
import org.redd.experiment.RunOptions;
import org.redd.experiment.run.Run;
import org.redd.experiment.run.RunResult;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;

/** Seconds for each paper's default run on two threads and a 1 GB heap, from a cold start. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx1g", "-XX:+UseParallelGC"})
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@State(Scope.Benchmark)
public class ScenarioBenchmark {
  /** In the good regime Cultus recovers, and the lake holds millions of smolts. */
  @Param({
    "sakinaw",
    "sakinaw genetics.lethalEquivalents=3.14",
    "sakinaw genetics.lethalEquivalents=12",
    "cultus",
    "cultus survivalRegime=good",
    "cowichan",
    "fraser"
  })
  public String command;

  @Benchmark
  public RunResult run() {
    String[] words = command.split("[ =]", -1);
    Scenario scenario = ScenarioReader.read(words[0]);
    scenario = words.length > 1 ? scenario.with(words[1], words[2]) : scenario;
    return new Run(scenario, new RunOptions(1, scenario.model().trials(), null, 2))
        .execute(done -> {});
  }
}
