package org.redd.benchmark;

import java.nio.file.Path;
import java.util.List;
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
import org.redd.fit.Curve;
import org.redd.fit.Fit;
import org.redd.fit.FitOptions;
import org.redd.report.fit.FitReport;
import org.redd.table.TableReader;

/**
 * Seconds to read, fit and report the 18 Fraser stocks on two threads, in a cold Java as users do.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 3, jvmArgs = "-XX:+UseParallelGC")
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@State(Scope.Benchmark)
public class FitBenchmark {
  @Param({"larkin", "all"})
  public String model;

  @Benchmark
  public String fraser() {
    FitOptions options =
        FitOptions.of(Curve.named(List.of(model)), FitOptions.DEFAULTS.errors(), null);
    Fit fit =
        new Fit(
            TableReader.read(Path.of("parameters/data/fraser-spawner-recruit.csv")), options, 1);
    return FitReport.html(fit.execute(2, done -> {}));
  }
}
