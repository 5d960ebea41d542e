package org.redd.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.redd.experiment.RunOptions;
import org.redd.report.compare.OptionTable;
import org.redd.report.run.RunPicture;
import org.redd.scenario.read.Scenario;
import org.redd.text.BadInputException;
import org.redd.text.Json;

/** The Explore page: a scenario's levers, its live run, and pinned runs side by side. */
final class ExploreEndpoints implements Endpoints {
  /** What can be set, each with the scenario's own value. */
  record Controls(
      String title, List<LeverControl> levers, int trials, String seed, String resolution) {}

  /**
   * Asks for a live run.
   *
   * @param tab names the browser's tab, whose earlier run this one stops
   * @param pinned the keys of the results to keep
   */
  record Start(Draft draft, String tab, List<String> pinned) {}

  /** Finished runs, by their keys. */
  record Keys(List<String> keys) {}

  private final RecentRuns recent = new RecentRuns();

  /** The request that each tab is waiting on. */
  private final Map<String, Context> latest = new ConcurrentHashMap<>();

  @Override
  public void addTo(Routes routes) {
    routes.get(
        "explore/fans.js",
        request ->
            request.contentType("text/javascript; charset=utf-8").result(RunPicture.fanModule()));
    routes.call("explore/controls", Draft.class, this::controls);
    routes.post("explore/run", request -> run(request, Routes.read(request, Start.class)));
    routes.call("explore/compare", Keys.class, this::compare);
  }

  @Override
  public void close() {
    latest.clear();
  }

  private Controls controls(Draft draft) {
    Draft.Opened opened = withoutLeversMoved(draft);
    Scenario scenario = opened.scenario();
    RunOptions options = opened.options();
    return new Controls(
        Job.titleOf(scenario),
        scenario.declaredLevers().entrySet().stream()
            .map(lever -> LeverControl.of(lever.getKey(), lever.getValue()))
            .toList(),
        options.trials(),
        Long.toString(options.seed()),
        options.setup(scenario.model()).resolutionText());
  }

  /** If its other changes are refused, the run says so, and the levers are still there to move. */
  private Draft.Opened withoutLeversMoved(Draft draft) {
    Draft.Opened asRead = Draft.of(draft.scenario(), null).open();
    Map<String, String> others = new LinkedHashMap<>(draft.set());
    others
        .keySet()
        .removeIf(
            target ->
                asRead.scenario().declaredLevers().containsKey(target)
                    || draft.set().containsKey("levers." + target));
    try {
      return others.isEmpty()
          ? asRead
          : new Draft(draft.scenario(), others, null, null, null).open();
    } catch (BadInputException refused) {
      return asRead;
    }
  }

  /** Answers with one line of JSON for each update. A refusal, however late, is the last line. */
  private void run(Context request, Start start) {
    latest.put(start.tab(), request);
    request.contentType("application/x-ndjson; charset=utf-8");
    try {
      send(request, lastLine(request, start));
    } catch (CancellationException stale) {
      // The page has moved on, and reads no more.
    } finally {
      latest.remove(start.tab(), request);
    }
  }

  private Record lastLine(Context request, Start start) {
    try {
      LiveRun run = new LiveRun(start.draft().open());
      LiveRun.Finished finished =
          recent
              .find(run.key())
              .orElseGet(
                  () ->
                      run.execute(
                          update -> send(request, update),
                          () -> request.equals(latest.get(start.tab()))));
      recent.add(finished, start.pinned());
      return finished.last();
    } catch (BadInputException | OutOfMemoryError e) {
      return Failure.of(e).advice();
    }
  }

  private static void send(Context request, Record line) {
    try {
      // Javalin's own stream would hold lines back to compress them.
      OutputStream page = request.res().getOutputStream();
      page.write((Json.inScript(line) + "\n").getBytes(UTF_8));
      page.flush();
    } catch (IOException gone) {
      throw new CancellationException("The page has gone: " + gone);
    }
  }

  private OptionTable compare(Keys pins) {
    return OptionTable.of(
        pins.keys().stream()
            .map(
                key ->
                    recent
                        .find(key)
                        .orElseThrow(
                            () ->
                                new BadInputException(
                                    "a pinned result is no longer at hand. Reload the page."))
                        .values())
            .toList());
  }
}
