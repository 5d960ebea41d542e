package org.redd.experiment.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import org.redd.experiment.CovariateNotes;
import org.redd.experiment.Memory;
import org.redd.experiment.RunOptions;
import org.redd.experiment.RunSummary;
import org.redd.experiment.Version;
import org.redd.experiment.metrics.Measure;
import org.redd.scenario.Model;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.study.Study;
import org.redd.simulation.Setup;
import org.redd.simulation.Simulation;
import org.redd.text.BadInputException;
import org.redd.text.Numbers;

/** The resolutions on the same environments, and what each source of chance adds. */
public final class Comparison {
  /** A year of one unit at one level, with its share of the report. */
  private static final int BYTES_A_YEAR = 1000;

  private final Scenario scenario;
  private final RunOptions options;
  private final Study study;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<ComparisonResult.Level> levels = new LinkedHashSet<>();
  private final Map<Integer, ComparisonArm> agentArms = new HashMap<>();
  private long totalTrials;
  private long agentTrials;
  private boolean hasMates;

  /**
   * Checks every cell, so that a refusal comes before any work.
   *
   * @param options its resolution, if it has one, is the finest that is run
   */
  public Comparison(Scenario scenario, RunOptions options) {
    this.scenario = scenario;
    this.options = options;
    study = scenario.study();
    if (options.resolution() == Resolution.EXPECTED) {
      throw new BadInputException(
          "--resolution expected leaves nothing to compare: here it names the finest resolution to"
              + " run. Leave it out, or give cohort to skip the individuals.");
    }
    if (options.trials() < 2) {
      throw new BadInputException("a variance needs at least 2 trials. Raise --trials.");
    }
    if (!study.reading().beliefs().isEmpty()) {
      notes.add("The study's beliefs are not used: each of its settings is shown on its own.");
    }
    for (int cell = 0; cell < study.cells(); cell++) {
      check(plan(cell));
    }
  }

  public long totalTrials() {
    return totalTrials;
  }

  /** Those of the trials that have agents. */
  public long agentTrials() {
    return agentTrials;
  }

  /** Whether some stock is run with mates that must meet. */
  public boolean hasMates() {
    return hasMates;
  }

  /**
   * Runs the trials with agents ahead of the rest. They take far longer, so only progress that is
   * told apart gives a true time left.
   */
  public void runAgents(LongConsumer progress) {
    for (int cell = 0; cell < study.cells(); cell++) {
      Setup agents = plan(cell).levels().get(ComparisonResult.Level.AGENT);
      if (agents != null) {
        agentArms.put(cell, new ComparisonArm(agents, options, progress));
      }
    }
  }

  /** Runs the cells, telling {@code progress} how many more trials are done. */
  public ComparisonResult execute(LongConsumer progress) {
    List<ComparisonResult.Cell> cells = new ArrayList<>();
    for (int cell = 0; cell < study.cells(); cell++) {

      cells.add(
          new ComparisonCell(plan(cell), agentArms.remove(cell), progress)
              .result(study.labels(cell)));
    }
    RunSummary run =
        new RunSummary(
            scenario
                .synopsis()
                .withCaveats(List.copyOf(notes))
                .withCaveats(CovariateNotes.of(scenario, options)),
            Version.NUMBER,
            options.trials(),
            options.seed(),
            levels.stream().map(String::valueOf).collect(Collectors.joining(", ")));
    return new ComparisonResult(run, study, cells);
  }

  private ComparisonPlan plan(int cell) {
    return ComparisonPlan.of(scenario.cell(study, cell).model(), options);
  }

  private void check(ComparisonPlan plan) {
    List<Setup> setups = plan.setups();
    Model model = plan.model();
    double units = model.units().size();
    Setup agents = plan.levels().get(ComparisonResult.Level.AGENT);
    double armsHeld = setups.size() + (agents == null ? 0 : study.cells());
    double numbersATrial = armsHeld * (Measure.all(model).size() + units);
    double years = units * model.years().reported().length() * plan.levels().size();
    Memory.require(
        numbersATrial * options.trials() * Double.BYTES + years * study.cells() * BYTES_A_YEAR,
        "%s trials at %s setting(s)".formatted(Numbers.readable(options.trials()), study.cells()),
        "Lower --trials, or vary fewer values");
    plan.levels().values().forEach(setup -> new Simulation(setup, 0).finish());
    totalTrials += (long) setups.size() * options.trials();
    if (agents != null) {
      agentTrials += options.trials();
      hasMates |=
          model.stocks().values().stream()
              .anyMatch(stock -> agents.mechanismsOf(stock).mates() != null);
    }
    notes.addAll(plan.notes());
    levels.addAll(plan.levels().keySet());
  }
}
