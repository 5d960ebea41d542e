package org.redd.experiment.habitat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.Scenarios;
import org.redd.experiment.MetricValues;
import org.redd.experiment.RunOptions;
import org.redd.experiment.habitat.HabitatResult.Critical;
import org.redd.experiment.habitat.HabitatTrials.Outcome;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.Estimates;
import org.redd.experiment.metrics.MetricResult;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;

/** The search that agents get, tried on counts of fish, whose true answer is cheap to know. */
class SparingSearchTest {
  private static final Scenario SAKINAW = Scenarios.of("sakinaw");

  /** Sums over every path of yes and no. The worst case is a true chance right at the limit. */
  @ParameterizedTest
  @CsvSource({"0.5,200", "0.8,200", "0.9,200", "0.95,200", "0.99,200", "0.5,1000", "0.95,1000"})
  void stoppingEarlyIsWrongLessThanOnceInAHundred(double limit, int allTrials) {
    List<Integer> looks = SearchEffort.SPARING.looks(allTrials);
    double[] running = new double[allTrials + 1];
    running[0] = 1;
    double failed = 0;
    double passed = 0;
    for (int trials = 1; trials < allTrials; trials++) {
      for (int yes = trials; yes >= 0; yes--) {
        running[yes] = running[yes] * (1 - limit) + (yes == 0 ? 0 : running[yes - 1] * limit);
      }
      for (int yes = 0; yes <= trials && looks.contains(trials); yes++) {
        Outcome outcome = outcome(yes, trials, limit);
        failed += outcome.isFarBelow() ? running[yes] : 0;
        passed += outcome.isFarAbove() ? running[yes] : 0;
        running[yes] = outcome.isPlain() ? 0 : running[yes];
      }
    }
    assertThat(failed).isPositive().isLessThan(0.01);
    assertThat(passed).isLessThan(0.01);
  }

  @Test
  void theIntervalCoversTheTrueCapacityAndTheTrialsAreFew() {
    double truth = search(SearchEffort.THOROUGH, 0, 4000, 1, done -> {}).capacity().value();
    AtomicLong trials = new AtomicLong();
    long covered =
        LongStream.rangeClosed(1, 20)
            .mapToObj(seed -> search(SearchEffort.SPARING, seed, 200, 1, trials::addAndGet))
            .map(Critical::capacity)
            .filter(found -> found.lower() <= truth && !(found.upper() < truth))
            .count();
    // True coverage of 95% gives fewer than this 1 time in 60.
    assertThat(covered).isGreaterThanOrEqualTo(17);
    assertThat(trials.get() / 20).isLessThan(1200);
  }

  @Test
  void noTrialIsRunTwiceAndThreadsChangeNothing() {
    AtomicLong trials = new AtomicLong();
    Critical critical = search(SearchEffort.SPARING, 1, 200, 3, trials::addAndGet);
    assertThat(critical).isEqualTo(search(SearchEffort.SPARING, 1, 200, 1, done -> {}));
    assertThat(trials.get())
        .isEqualTo(critical.points().stream().mapToLong(HabitatResult.Point::trials).sum());
  }

  @Test
  void aNeedlesslyLargeCapacityIsNeverTried() {
    HabitatTrials trials = new HabitatTrials(Scenarios.options(Resolution.COHORT, 200), done -> {});
    Scenario vast = SAKINAW.with("capacity", "1000000");
    CriticalRange range = CriticalRange.of(vast, SearchEffort.SPARING);
    assertThat(new CriticalCapacity(range, trials, trials.of(vast.model())).find().points())
        .allMatch(point -> point.capacity() < 2000);
  }

  @Test
  void aChangeThatNoTrialShowsStillHasAnInterval() {
    // A true change of 0.5% shows in none of 200 trials more than a third of the time.
    HabitatTrials trials = new HabitatTrials(Scenarios.options(Resolution.COHORT, 200), done -> {});
    MetricValues values = trials.of(SAKINAW.model()).values(200);
    Estimate none = MetricChanges.ofTargets(values, values).differences().get(0);
    assertThat(none.upper())
        .isEqualTo(-none.lower())
        .isCloseTo(1.96 * Math.sqrt(2) / 202, within(1e-6));
  }

  private static Critical search(
      SearchEffort effort, long seed, int count, int threads, LongConsumer progress) {
    HabitatTrials trials =
        new HabitatTrials(new RunOptions(seed, count, Resolution.COHORT, threads), progress);
    CriticalRange range = CriticalRange.of(SAKINAW, effort);
    return new CriticalCapacity(range, trials, trials.of(SAKINAW.model())).find();
  }

  private static Outcome outcome(int yes, int trials, double limit) {
    return new Outcome(
        trials,
        List.of(
            new MetricResult(
                "",
                "",
                "",
                MetricResult.ValueKind.PROPORTION,
                Estimates.proportion(yes, trials),
                new MetricResult.Target(limit, true),
                trials)),
        List.of());
  }
}
