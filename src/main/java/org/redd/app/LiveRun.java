package org.redd.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.MetricValues;
import org.redd.experiment.RunOptions;
import org.redd.experiment.run.Run;
import org.redd.experiment.run.RunResult;
import org.redd.report.run.RunPicture;
import org.redd.scenario.Model;
import org.redd.scenario.read.Scenario;
import org.redd.text.BadInputException;
import org.redd.text.Json;
import org.redd.text.Numbers;

/** One run that is shown while it goes on: each picture adds trials to those of the last. */
final class LiveRun {
  /** Trials times years times stocks, groups and beaches. */
  private static final long MOST_UNIT_YEARS = 20_000_000;

  /** The first picture is drawn after so many trials, or so long if they are slow. */
  private static final int FIRST_PICTURE_TRIALS = 200;

  private static final long FIRST_PICTURE_MILLIS = 100;
  private static final long PICTURE_MILLIS = 300;

  /** Drawing takes at most about a fifth of the time. */
  private static final int RUN_TIME_PER_DRAWING_TIME = 4;

  /** Word is sent this often, which also finds out that a page has gone. */
  private static final long PROGRESS_MILLIS = 100;

  /**
   * What the page is told as the run goes on.
   *
   * @param key the same for any two runs that must give the same result
   * @param picture null if there is only progress to tell
   */
  record Update(String key, int done, int trials, @Nullable RunPicture picture) {}

  /** A run's last update, and each trial's metrics for comparing it with another. */
  record Finished(Update last, MetricValues values) {}

  private final Scenario scenario;
  private final RunOptions options;
  private final Model model;
  private final String key;
  private boolean drawn;
  private long nextPicture;
  private long nextProgress;

  LiveRun(Draft.Opened draft) {
    scenario = draft.scenario();
    options = draft.options();
    model = scenario.model();
    long unitYears = (long) model.units().size() * model.years().simulated().length();
    long most = MOST_UNIT_YEARS / unitYears;
    if (options.trials() > most) {
      throw new BadInputException(
          "--trials %s: a live run of this scenario takes at most %s trials."
              .formatted(options.trials(), Numbers.readable((double) most)));
    }
    String inputs = Json.line(scenario.toJson()) + options;
    key = UUID.nameUUIDFromBytes(inputs.getBytes(UTF_8)).toString();
  }

  String key() {
    return key;
  }

  /**
   * Runs the trials, and tells of all but the end.
   *
   * @throws CancellationException once the run is no longer wanted
   */
  Finished execute(Consumer<Update> page, BooleanSupplier wanted) {
    Run run = new Run(scenario, options);
    nextPicture = millis() + FIRST_PICTURE_MILLIS;
    RunResult result =
        run.executeWatched(
            more -> {
              if (!wanted.getAsBoolean()) {
                throw new CancellationException();
              }
              if (run.values().trials() < options.trials()) {
                tell(page, run);
              }
            });
    return new Finished(update(result), run.values());
  }

  private void tell(Consumer<Update> page, Run run) {
    long now = millis();
    if (now >= nextPicture || (!drawn && run.values().trials() >= FIRST_PICTURE_TRIALS)) {
      drawn = true;
      page.accept(update(run.soFar()));
      long took = millis() - now;
      nextPicture = now + took + Math.max(PICTURE_MILLIS, RUN_TIME_PER_DRAWING_TIME * took);
    } else if (now >= nextProgress) {
      page.accept(new Update(key, run.values().trials(), options.trials(), null));
      nextProgress = now + PROGRESS_MILLIS;
    }
  }

  private Update update(RunResult result) {
    return new Update(
        key, result.run().trials(), options.trials(), RunPicture.of(result, scenario, model));
  }

  private static long millis() {
    return System.nanoTime() / 1_000_000;
  }
}
