package org.redd.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redd.experiment.RunOptions;
import org.redd.experiment.sensitivity.LatinHypercube;
import org.redd.experiment.sensitivity.Sensitivity;
import org.redd.report.JobRequest;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.Progress;
import org.redd.report.sensitivity.SensitivityJob;
import org.redd.scenario.read.Assignment;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.table.WrittenDate;
import org.redd.text.BadInputException;
import org.redd.text.WholeNumbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sensitivity",
    description =
        "Varies several levers at once over a Latin hypercube, and ranks them by their effect.")
final class SensitivityCommand extends JobCommand {
  private static final int MOST_SAMPLES = 100_000;
  private static final int TRIALS_A_SAMPLE = 1000;
  private static final String NUMBER = "([-+]?\\d*\\.?\\d+(?:[eE][-+]?\\d{1,2})?)";
  private static final Pattern SPAN = Pattern.compile(NUMBER + ":" + NUMBER);

  @Mixin private ScenarioOptions scenarioOptions;

  @Option(
      names = "--vary",
      paramLabel = "LEVER=FROM:TO",
      description = "A numeric lever and its range. Give one for each lever.")
  private List<String> spans = new ArrayList<>();

  @Option(
      names = "--samples",
      paramLabel = "N",
      description =
          "Combinations to try, each with at most 1,000 trials unless --trials says. Default: 200.")
  private String samples = "200";

  @Mixin private TrialOptions trialOptions;
  @Mixin private OutputOptions output;

  @Override
  JobOutcome job(Progress progress) {
    ScenarioReader.Opened opened = scenarioOptions.open();
    RunOptions options = trialOptions.resolve(opened);
    if (!trialOptions.hasTrials() && opened.options() == null) {
      options = options.withTrials(Math.min(options.trials(), TRIALS_A_SAMPLE));
    }
    Scenario scenario = sampled(opened.scenario(), options.seed());
    scenarioOptions.refuseSetAndVaried(scenario);
    return SensitivityJob.run(new JobRequest(scenario, options, output.request()), progress);
  }

  private Scenario sampled(Scenario scenario, long seed) {
    if (spans.isEmpty()) {
      if (!Sensitivity.isSampled(scenario)) {
        throw new BadInputException(
            "there is nothing to vary. Add --vary LEVER=FROM:TO for each lever.");
      }
      return scenario;
    }
    List<LatinHypercube.Span> parsed =
        Assignment.parse("--vary", spans).stream().map(typed -> span(typed, scenario)).toList();
    int count =
        (int)
            WholeNumbers.parse(
                "--samples", samples, Sensitivity.fewestSamples(parsed.size()), MOST_SAMPLES);
    return LatinHypercube.over(scenario, parsed, count, seed);
  }

  private static LatinHypercube.Span span(Assignment typed, Scenario scenario) {
    Matcher ends = SPAN.matcher(inNumbers(typed, scenario));
    if (!ends.matches() || Double.parseDouble(ends.group(1)) >= Double.parseDouble(ends.group(2))) {
      throw new BadInputException(
          "--vary %s=%s: give the lower end and the upper, with no step, as in 0:0.4."
              .formatted(typed.name(), typed.value()));
    }
    return new LatinHypercube.Span(
        typed.name(), Double.parseDouble(ends.group(1)), Double.parseDouble(ends.group(2)));
  }

  /** The range with its dates as days of the year. A lever that takes no date refuses them. */
  private static String inNumbers(Assignment typed, Scenario scenario) {
    String[] ends = typed.value().split(":", -1);
    for (int i = 0; i < ends.length; i++) {
      Optional<WrittenDate> date = WrittenDate.read(ends[i]);
      if (date.isPresent()) {
        scenario
            .with(typed.name(), ends[i], "--vary " + typed.name() + "=" + typed.value())
            .model();
        ends[i] = String.valueOf(date.get().dayOfYear());
      }
    }
    return String.join(":", ends);
  }
}
