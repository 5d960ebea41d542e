package org.redd.experiment.habitat;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import org.redd.experiment.MetricValues;
import org.redd.experiment.MissedTargetNotes;
import org.redd.experiment.RunOptions;
import org.redd.experiment.habitat.HabitatResult.Critical;
import org.redd.experiment.habitat.HabitatTrials.Sample;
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

  private final Scenario scenario;
  private final RunOptions options;
  private final Study study;
  private final Habitat habitat;
  private final boolean agents;
  private final SearchEffort effort;
  private long sets;

  /** Checks every combination, so that a refusal comes before any work. */
  public HabitatSearch(Scenario scenario, RunOptions options) {
    this.scenario = scenario;
    this.options = options;
    study = scenario.study();
    habitat = Habitat.of(scenario.model());
    agents = options.setup(scenario.model()).hasAgents();
    effort = agents ? SearchEffort.SPARING : SearchEffort.THOROUGH;
    refuseClashes();
    for (int cell = 0; cell < study.cells(); cell++) {
      check(scenario.cell(study, cell));
    }
  }

  /**
   * What a scenario would need for a search, if it lacks it. One that names a lever asks for one.
   */
  public static Optional<String> lacking(Scenario scenario) {
    Model model = scenario.model();
    String lever = Habitat.of(model).lever();
    if (!lever.equals(Habitat.USUAL_LEVER)) {
      return Optional.empty();
    }
    if (scenario.levers().stream().noneMatch(each -> each.name().equals(lever))) {
      return Optional.of("a lever named " + lever + ", or --lever");
    }
    return hasTargets(model) ? Optional.empty() : Optional.of("a target, such as --goal N");
  }

  private static boolean hasTargets(Model model) {
    return Measure.all(model).stream().anyMatch(measure -> measure.metric().target() != null);
  }

  /** What {@code progress} will add up to. */
  public long steps() {
    return (long) study.cells() * (1 + actions(scenario).size()) * SearchProgress.STEPS + sets;
  }

  /** Whether the minimal viable sets are sought, where there are beaches or actions. */
  public boolean listsSets() {
    return requireNonNullElse(habitat.sets(), !agents);
  }

  /** Whether each beach is closed in turn. With agents that is slow, and goes with the sets. */
  public boolean closesBeaches() {
    return !agents || listsSets();
  }

  public boolean weighsActions() {
    return !actions(scenario).isEmpty();
  }

  public boolean hasFryCurves() {
    return !fryCurves(scenario.model()).isEmpty();
  }

  public HabitatResult execute(LongConsumer progress) {
    MissedTargetNotes missed = new MissedTargetNotes();
    List<HabitatResult.Cell> cells = new ArrayList<>();
    for (int cell = 0; cell < study.cells(); cell++) {
      cells.add(search(study.labels(cell), scenario.cell(study, cell), missed, progress));
    }
    return new HabitatResult(
        options.summary(scenario).withCaveats(missed.notes()), habitat, study, cells, agents);
  }

  private HabitatResult.Cell search(
      List<String> labels, Scenario here, MissedTargetNotes missed, LongConsumer progress) {
    Model model = here.model();
    CriticalRange range = CriticalRange.of(here, effort);
    SearchProgress bar = new SearchProgress(progress, options.trials());
    HabitatTrials trials = new HabitatTrials(options, bar);
    List<FryCurve> curves = fryCurves(model);
    Sample own = trials.of(model);
    if (!curves.isEmpty()) {
      own = trials.of(model, trial -> curves.forEach(curve -> curve.add(trial)));
      own.values(options.trials());
    }
    CriticalCapacity search = new CriticalCapacity(range, trials, own);
    Critical critical = search.find();
    search.noteMissedTargets(missed, study.setting(labels), habitat.lever());
    Map<String, Scenario> acted = actions(here);
    if (!acted.isEmpty()) {
      own.values(options.trials());
    }
    bar.finish();
    List<HabitatResult.Action> actions = new ArrayList<>();
    for (Map.Entry<String, Scenario> action : acted.entrySet()) {
      actions.add(weigh(action.getKey(), range.in(action.getValue()), own, critical, progress));
    }
    HabitatChoices choices = new HabitatChoices(here);
    HabitatTrials uncounted = new HabitatTrials(options, done -> {});
    int count = Math.min(options.trials(), habitat.beachTrials());
    return new HabitatResult.Cell(
        labels,
        critical,
        listsSets(choices) ? HabitatSets.find(choices, uncounted, effort, count, progress) : null,
        closesBeaches() ? losses(model, choices, uncounted, count) : List.of(),
        actions,
        curves.stream().map(FryCurve::result).toList());
  }

  /** What closing each beach does, against the same trials with every beach as it is. */
  private static List<HabitatResult.Loss> losses(
      Model model, HabitatChoices choices, HabitatTrials trials, int count) {
    Sample open = trials.of(model);
    List<HabitatResult.Loss> losses = new ArrayList<>();
    choices
        .closures()
        .forEach(
            (beach, closed) -> {
              MetricValues without = trials.of(closed.model()).values(count);
              losses.add(
                  new HabitatResult.Loss(
                      beach, count, MetricChanges.ofTargets(open.values(count), without)));
            });
    return losses;
  }

  private HabitatResult.Action weigh(
      String name, CriticalRange range, Sample before, Critical without, LongConsumer progress) {
    SearchProgress bar = new SearchProgress(progress, options.trials());
    HabitatTrials trials = new HabitatTrials(options, bar);
    Sample after = trials.of(range.scenario().model());
    MetricChanges changes =
        MetricChanges.ofTargets(before.values(options.trials()), after.values(options.trials()));
    Critical found = new CriticalCapacity(range, trials, after).find();
    bar.finish();
    // An action may change the conversion to spawners, which would hide what it saves.
    Critical with =
        new Critical(
            found.capacity(), without.spawnersPerUnit(), found.points(), found.failsAgainAt());
    return new HabitatResult.Action(name, changes, with, without.minus(with));
  }

  /** The scenario under each action to weigh. One that sets the searched lever has no answer. */
  private Map<String, Scenario> actions(Scenario here) {
    Map<String, Scenario> actions = new LinkedHashMap<>();
    if (requireNonNullElse(habitat.weighActions(), agents && !habitat.isPopulation())) {
      Habitat.of(here.model())
          .actions()
          .forEach(
              (name, action) -> {
                if (!action.set().containsKey(habitat.lever())) {
                  actions.put(name, HabitatChoices.acting(here, name, action.set()));
                }
              });
    }
    return actions;
  }

  private List<FryCurve> fryCurves(Model model) {
    return habitat.isPopulation() ? List.of() : FryCurve.of(options.setup(model));
  }

  private boolean listsSets(HabitatChoices choices) {
    return listsSets() && !choices.options().isEmpty();
  }

  private void check(Scenario cell) {
    CriticalRange range = CriticalRange.of(cell, effort);
    Model model = range.at(range.smallest());
    range.at(range.largest());
    if (!hasTargets(model)) {
      throw new BadInputException(
          ("%s has no targets, so nothing says what is viable. Add --risk 0.1 (with --threshold N"
                  + " for the count to stay above) or --goal N, or give a metric a \"target\","
                  + " such as {\"below\": 0.1}.")
              .formatted(scenario.name()));
    }
    var unused = new MetricValues(model, options.trials());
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
    for (int i = 0; i < choices.options().size(); i++) {
      for (HabitatChoices.Option option : choices.options().get(i)) {
        choices.withOnly(i, option).model();
      }
    }
  }

  private void refuseClashes() {
    if (Boolean.TRUE.equals(habitat.weighActions()) && !weighsActions()) {
      throw new BadInputException(
          ("%s has no action to weigh against %s. List one under habitat.actions, as in"
                  + " \"actions\": {\"close the fishery\": {\"set\": {\"exploitation\": 0}}}.")
              .formatted(scenario.name(), habitat.lever()));
    }
    Set<String> varied = study.varied();
    if (varied.contains(habitat.lever())) {
      throw new BadInputException(
          "%s is what the search changes, so it cannot be varied too. Leave it out, or use `redd sweep`."
              .formatted(habitat.lever()));
    }
    refuseStudy(study);
  }

  /** Refuses what no part of {@code redd habitat} can do with a study. */
  static void refuseStudy(Study study) {
    if (study.varied().stream().anyMatch(name -> name.startsWith("habitat."))) {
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
