package org.redd.app;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.Model;
import org.redd.scenario.read.ScenarioReader;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.value.YearSpan;
import org.redd.text.WholeNumbers;
import org.redd.view.export.Clip;
import org.redd.view.export.ReplayJob;
import org.redd.view.recording.ViewRequest;
import org.redd.view.recording.ViewSpec;

/** The Watch page's requests: which trials can be shown, and recording one. */
final class Replays implements Endpoints {
  /** Few enough to be recorded in seconds, and to be told apart in the chart beside the map. */
  private static final int USUAL_YEARS = 10;

  /**
   * What can be shown of a draft.
   *
   * @param stock the one to offer first, with the years from {@code from} to {@code to}
   */
  record Showable(List<String> stocks, String stock, int first, int last, int from, int to) {}

  /** The flags of {@code redd replay}, as typed. */
  record Wanted(Draft draft, String trial, @Nullable String stock, String years, boolean gif) {}

  private final JobRunner jobs;

  Replays(JobRunner jobs) {
    this.jobs = jobs;
  }

  @Override
  public void addTo(Routes routes) {
    routes.call("watch/showable", Draft.class, Replays::showable);
    routes.call("watch/start", Wanted.class, wanted -> jobs.start(job(wanted)));
  }

  private static Showable showable(Draft draft) {
    Model model = draft.read().scenario().model();
    List<String> stocks = List.copyOf(model.stocks().keySet());
    YearSpan reported = model.years().reported();
    return new Showable(
        stocks,
        model.stocks().entrySet().stream()
            .filter(stock -> isFishByFish(stock.getValue()))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(stocks.get(0)),
        model.years().first(),
        model.years().last(),
        reported.first(),
        Math.min(reported.last(), reported.first() + USUAL_YEARS - 1));
  }

  private static boolean isFishByFish(Stock stock) {
    return stock.resolution() != null && stock.resolution().hasIndividuals();
  }

  private static Job job(Wanted wanted) {
    Draft draft = wanted.draft();
    ScenarioReader.Opened opened = draft.read();
    Resolution drafted = draft.resolution() == null ? null : Resolution.named(draft.resolution());
    // Counts cannot be drawn, so the view then chooses for itself.
    Resolution shown = drafted != null && drafted.hasIndividuals() ? drafted : null;
    ViewRequest request =
        new ViewRequest(
            opened,
            draft.scenario(),
            draft.settings().stream().map(set -> set.name() + " = " + set.value()).toList(),
            WholeNumbers.count("--trial", wanted.trial()),
            draft.seed() == null ? null : WholeNumbers.seed("--seed", draft.seed()),
            wanted.stock(),
            wanted.years(),
            null,
            shown);
    RepeatCommand command =
        RepeatCommand.ofScenario("replay", draft)
            .with("--trial", wanted.trial())
            .with("--seed", draft.seed())
            .with("--resolution", shown)
            .with("--stock", wanted.stock())
            .with("--years", wanted.years());
    String title = (wanted.gif() ? "GIF of trial " : "Trial ") + request.trial();
    return new Job(
        opened.scenario().name() + "-replay",
        Job.title(title, opened.scenario(), draft),
        wanted.gif() ? command.with("--gif") : command,
        (output, progress) -> {
          ViewSpec view = request.open(progress::note);
          Clip gif = wanted.gif() ? Clip.of(view, null, null) : null;
          return ReplayJob.run(view, gif, output, progress);
        });
  }
}
