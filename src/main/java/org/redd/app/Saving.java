package org.redd.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.RunOptions;
import org.redd.report.JobRequest;
import org.redd.report.output.ResultFolder;
import org.redd.report.run.RunJob;
import org.redd.scenario.read.ChangeInWords;
import org.redd.scenario.read.SavedOptions;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.scenario.read.ScenarioWriter;
import org.redd.text.BadInputException;

/** The Save page: the draft's changes, its file, and its full run. */
final class Saving implements Endpoints {
  /**
   * A draft as the page shows it. The trials, seed and resolution are those of its scenario.
   *
   * @param problem why it cannot be saved or run, if it cannot
   */
  record Overview(
      List<ChangeInWords> changes,
      int trials,
      String seed,
      String resolution,
      String command,
      String folder,
      @Nullable String problem) {}

  record SaveAs(Draft draft, String name, boolean replace) {}

  /**
   * What came of saving.
   *
   * @param draft the file's, or null if nothing was written because the name is taken
   */
  record Saved(String file, @Nullable Draft draft) {}

  record WholeCopy(String text) {}

  private final AppFolder folder;
  private final JobRunner jobs;

  Saving(AppFolder folder, JobRunner jobs) {
    this.folder = folder;
    this.jobs = jobs;
  }

  @Override
  public void addTo(Routes routes) {
    routes.call("save/overview", Draft.class, this::overview);
    routes.call("save/file", SaveAs.class, this::save);
    routes.call("save/copy", Draft.class, draft -> new WholeCopy(writer(draft).whole()));
    routes.call("save/run", Draft.class, this::run);
  }

  private Overview overview(Draft draft) {
    ScenarioReader.Opened base = ScenarioReader.open(draft.scenario());
    Scenario scenario = base.scenario();
    String problem = null;
    try {
      scenario = draft.open().scenario();
    } catch (BadInputException e) {
      problem = Failure.of(e).advice().message();
    }
    RunOptions own = RunOptions.of(new ScenarioReader.Opened(scenario, base.options()));
    return new Overview(
        draft.set().entrySet().stream()
            .map(each -> ChangeInWords.of(base.scenario(), each.getKey(), each.getValue()))
            .toList(),
        own.trials(),
        Long.toString(own.seed()),
        own.setup(scenario.model()).resolutionText(),
        RepeatCommand.of("run", draft).text(),
        folder.root().toString(),
        problem);
  }

  private synchronized Saved save(SaveAs request) {
    Draft draft = request.draft();
    String name = fileName(request.name(), draft);
    Path file = folder.file(name);
    String text = writer(draft).textFor(Path.of(name));
    // A scenario holds no seed, so the draft keeps any but the usual one.
    long seed = draft.open().options().seed();
    if (Files.exists(file, NOFOLLOW_LINKS) && !request.replace()) {
      return new Saved(name, null);
    }
    folder.write(name, text.getBytes(UTF_8), request.replace());
    return new Saved(
        name, Draft.of(name, seed == RunOptions.DEFAULT_SEED ? null : Long.toString(seed)));
  }

  private static ScenarioWriter writer(Draft draft) {
    Draft.Opened opened = draft.open();
    RunOptions options = opened.options();
    return new ScenarioWriter(
        draft.scenario(), opened.scenario(), options.trials(), options.resolution());
  }

  private static String fileName(String typed, Draft draft) {
    String stripped = typed.strip();
    String name =
        stripped.toLowerCase(Locale.ROOT).endsWith(".json") ? stripped : stripped + ".json";
    if (("/" + name.toLowerCase(Locale.ROOT)).endsWith("/" + ResultFolder.RUN_JSON)) {
      throw new BadInputException("run.json is the name of a result's record. Choose another.");
    }
    if (!name.equals(draft.scenario())
        && !AppFolder.isPortable(name.replaceFirst("(?i)\\.json$", ""))) {
      throw new BadInputException(
          "give the file a short name, such as \"less fishing\", with none of / \\ : * ? \" < > |.");
    }
    return name;
  }

  /** As {@code redd run}, which also repeats the extra files of a run.json. */
  private JobStatus run(Draft draft) {
    Draft.Opened opened = draft.open();
    Scenario scenario = opened.scenario();
    RunOptions options = opened.options();
    SavedOptions saved = ScenarioReader.open(draft.scenario()).options();
    if (!scenario.study().axes().isEmpty()) {
      throw new BadInputException(
          "this is a study, which varies its levers. Run it as a sweep on the Analyse page.");
    }
    if (saved != null && !saved.command().equals("run")) {
      throw new BadInputException(
          "this is the record of another kind of analysis. Save it as a scenario, and run that.");
    }
    SavedOptions asked = saved == null ? options.savedBy("run") : options.repeating(saved);
    return jobs.start(
        new Job(
            scenario.name(),
            Job.title("Full run", scenario, draft),
            RepeatCommand.of("run", draft),
            (output, progress) ->
                RunJob.run(new JobRequest(scenario, options, output), asked, progress)));
  }
}
