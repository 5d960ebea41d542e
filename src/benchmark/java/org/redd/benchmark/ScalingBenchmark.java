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
import org.redd.experiment.sweep.Sweep;
import org.redd.experiment.sweep.SweepResult;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.scenario.stock.Resolution;

/**
 * Seconds for a sweep of individual Sakinaw fish with one thing made larger. Add {@code -prof gc}
 * for the bytes allocated.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx512m", "-XX:+UseParallelGC"})
@State(Scope.Benchmark)
public class ScalingBenchmark {
  /** A change to the plain case: ten times something, or two threads. */
  @State(Scope.Benchmark)
  public static class Plain {
    @Param({"none", "fish", "years", "trials", "cells", "trialsOnTwoThreads"})
    public String larger;
  }

  /** A change to the case with genetics. */
  @State(Scope.Benchmark)
  public static class Genetic {
    @Param({"none", "fish", "years"})
    public String larger;
  }

  @Benchmark
  @Warmup(iterations = 4)
  @Measurement(iterations = 8)
  public SweepResult plain(Plain change) {
    return sweep(scenario(change.larger, false), change.larger, 2000);
  }

  @Benchmark
  @Warmup(iterations = 4)
  @Measurement(iterations = 4)
  public SweepResult genetics(Genetic change) {
    return sweep(scenario(change.larger, true), change.larger, 500);
  }

  /** A population at its ceiling throughout, so that more years do not also mean more fish. */
  static Scenario scenario(String larger, boolean genetics) {
    Scenario base = ScenarioReader.read("sakinaw-maintenance");
    base = genetics ? base.with("genetics.lethalEquivalents", "3.14") : base;
    return switch (larger) {
      case "fish" ->
          base.with("capacity", "7420")
              .with(
                  "initial.wild.females",
                  "{\"1\":557920,\"2\":98620,\"3\":11730,\"4\":4130,\"5\":100}");
      case "years" -> base.with("years.last", "2266");
      default -> base;
    };
  }

  private static SweepResult sweep(Scenario scenario, String larger, int trials) {
    return new Sweep(
            scenario.varying("exploitation", larger.equals("cells") ? "0.146:0.155:0.001" : "0.15"),
            new RunOptions(
                1,
                larger.startsWith("trials") ? 10 * trials : trials,
                Resolution.INDIVIDUAL,
                larger.endsWith("Threads") ? 2 : 1))
        .execute(done -> {});
  }
}
