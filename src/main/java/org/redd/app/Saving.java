package org.redd.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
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
  /** A name that every system allows, and that is not hidden. */
  private static final Pattern FILE_NAME =
      Pattern.compile(
          "(?i)(?!\\.|(con|prn|aux|nul|com\\d|lpt\\d)\\.)[^<>:\"/\\\\|?*\\p{Cntrl}]{1,100}");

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
      scenario = draft.open(folder).scenario();
    } catch (BadInputException e) {
      problem = e.getMessage();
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
    long seed = draft.open(folder).options().seed();
    if (Files.exists(file, NOFOLLOW_LINKS) && !request.replace()) {
      return new Saved(name, null);
    }
    write(file, text, request.replace());
    return new Saved(
        name, Draft.of(name, seed == RunOptions.DEFAULT_SEED ? null : Long.toString(seed)));
  }

  private ScenarioWriter writer(Draft draft) {
    Draft.Opened opened = draft.open(folder);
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
    if (!name.equals(draft.scenario()) && !FILE_NAME.matcher(name).matches()) {
      throw new BadInputException(
          "give the file a short name, such as \"less fishing\", with none of / \\ : * ? \" < > |.");
    }
    return name;
  }

  /** The old file stays whole until the new one is. */
  private static void write(Path file, String text, boolean replace) {
    Path partial = file.resolveSibling(".redd-saving-" + UUID.randomUUID());
    try {
      Files.write(partial, text.getBytes(UTF_8), CREATE_NEW);
      if (!replace) {
        Files.move(partial, file);
      } else if (Files.exists(file) && !Files.isWritable(file)) {
        throw new IOException(file + " is read-only");
      } else {
        Files.move(partial, file, ATOMIC_MOVE);
      }
    } catch (IOException e) {
      partial.toFile().delete();
      throw new BadInputException(
          "%s cannot be written. Close any program that has it open, or choose another name."
              .formatted(file.getFileName()),
          e);
    }
  }

  /** As {@code redd run}, which also repeats the extra files of a run.json. */
  private JobStatus run(Draft draft) {
    Draft.Opened opened = draft.open(folder);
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
            "Full run of " + scenario.name(),
            RepeatCommand.of("run", draft),
            (output, progress) ->
                RunJob.run(new JobRequest(scenario, options, output), asked, progress)));
  }
}
