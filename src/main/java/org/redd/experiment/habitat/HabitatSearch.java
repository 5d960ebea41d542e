package org.redd.experiment.habitat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import org.redd.experiment.MetricValues;
import org.redd.experiment.RunOptions;
import org.redd.experiment.metrics.Measure;
import org.redd.scenario.Habitat;
import org.redd.scenario.Model;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.study.Study;
import org.redd.text.BadInputException;
import org.redd.text.Numbers;

/** The least habitat that is enough, for each combination of a study's levers. */
public final class HabitatSearch {
  private static final int MOST_SETS = 10_000;

  /** A search for a capacity takes about as long as this many sets; for the progress bar. */
  private static final int STEPS_A_SEARCH = 100;

  private final Scenario scenario;
  private final HabitatTrials trials;
  private final Study study;
  private final Habitat habitat;
  private long sets;

  /** Checks every combination, so that a refusal comes before any work. */
  public HabitatSearch(Scenario scenario, RunOptions options) {
    this.scenario = scenario;
    trials = new HabitatTrials(options);
    study = scenario.study();
    habitat = Habitat.of(scenario.model());
    refuseClashes();
    for (int cell = 0; cell < study.cells(); cell++) {
      check(scenario.cell(study, cell));
    }
  }

  /** What {@code progress} will add up to. */
  public long steps() {
    return (long) study.cells() * STEPS_A_SEARCH + sets;
  }

  public HabitatResult execute(LongConsumer progress) {
    List<HabitatResult.Cell> cells = new ArrayList<>();
    for (int cell = 0; cell < study.cells(); cell++) {
      Scenario here = scenario.cell(study, cell);
      HabitatResult.Critical critical = new CriticalCapacity(CriticalRange.of(here), trials).find();
      progress.accept(STEPS_A_SEARCH);
      HabitatChoices choices = new HabitatChoices(here);
      int count = Math.min(trials.options().trials(), habitat.beachTrials());
      cells.add(
          new HabitatResult.Cell(
              study.labels(cell),
              critical,
              listsSets(choices) ? HabitatSets.find(choices, trials, count, progress) : null,
              HabitatLosses.find(here.model(), choices, trials, count)));
    }
    return new HabitatResult(trials.options().summary(scenario), habitat, study, cells);
  }

  private boolean listsSets(HabitatChoices choices) {
    return habitat.sets() && !choices.options().isEmpty();
  }

  private void check(Scenario cell) {
    CriticalRange range = CriticalRange.of(cell);
    Model model = range.at(range.smallest());
    range.at(range.largest());
    if (Measure.all(model).stream().allMatch(measure -> measure.metric().target() == null)) {
      throw new BadInputException(
          ("%s has no targets, so nothing says what is viable. Add --risk 0.1 (with --threshold N"
                  + " for the count to stay above) or --goal N, or give a metric a \"target\","
                  + " such as {\"below\": 0.1}.")
              .formatted(scenario.name()));
    }
    var unused = new MetricValues(model, trials.options().trials());
    HabitatChoices choices = new HabitatChoices(cell);
    double count = listsSets(choices) ? HabitatSets.count(choices) : 0;
    if (count * study.cells() > MOST_SETS) {
      throw new BadInputException(
          ("%s has %s sets of beaches and actions to try, and the limit is %s. Add --no-sets for the"
                  + " capacity and the losses alone, or join some beaches, or vary less.")
              .formatted(
                  scenario.name(),
                  Numbers.readable(count * study.cells()),
                  Numbers.readable(MOST_SETS)));
    }
    sets += (long) count;
    List<List<HabitatChoices.Option>> options = choices.options();
    for (int i = 0; i < options.size(); i++) {
      for (HabitatChoices.Option option : options.get(i)) {
        choices.withOnly(i, option).model();
      }
    }
  }

  private void refuseClashes() {
    Set<String> varied = study.varied();
    if (varied.contains(habitat.lever())) {
      throw new BadInputException(
          "%s is what the search changes, so it cannot be varied too. Leave it out, or use `redd sweep`."
              .formatted(habitat.lever()));
    }
    if (varied.stream().anyMatch(name -> name.startsWith("habitat."))) {
      throw new BadInputException("The habitat block cannot be varied. Change it with --set.");
    }
    if (!study.reading().beliefs().isEmpty()) {
      throw study
          .reading()
          .error(
              "`redd habitat` does not weight by \"beliefs\". Remove them, or use `redd sweep`.");
    }
  }
}
