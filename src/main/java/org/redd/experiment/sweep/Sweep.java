package org.redd.experiment.sweep;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.redd.experiment.InOrder;
import org.redd.experiment.Memory;
import org.redd.experiment.MetricValues;
import org.redd.experiment.MissedTargetNotes;
import org.redd.experiment.RunOptions;
import org.redd.experiment.RunSummary;
import org.redd.experiment.metrics.Measure;
import org.redd.scenario.Model;
import org.redd.scenario.read.LeverSetting;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.Synopsis;
import org.redd.scenario.study.Study;
import org.redd.simulation.Setup;
import org.redd.simulation.Simulation;
import org.redd.text.BadInputException;
import org.redd.text.Numbers;

/**
 * The same trials in every cell of a study. Trial 7 meets the same years in each cell, so a
 * difference between cells is the levers' doing.
 */
public final class Sweep {
  /** A result row with its share of the report. */
  private static final int BYTES_A_ROW = 600;

  private final Scenario scenario;
  private final RunOptions options;
  private final Study study;
  private final SweepCells cells;
  private final Set<String> means;

  /** Checks every cell, so that a bad value in the last one is refused before the first is run. */
  public Sweep(Scenario scenario, RunOptions options) {
    this(scenario, options, checked -> {});
  }

  /** The same, telling {@code progress} how many more cells have been checked. */
  public Sweep(Scenario scenario, RunOptions options, LongConsumer progress) {
    this.scenario = scenario;
    this.options = options;
    study = scenario.study();
    cells = new SweepCells(scenario, options);
    if (study.axes().isEmpty()) {
      throw new BadInputException(
          "there is nothing to vary. Add --vary LEVER=FROM:TO:STEP, or name a saved study.");
    }
    Model first = cells.setup(0).model();
    int rows =
        Measure.all(first).stream()
            .mapToInt(measure -> 1 + measure.metric().percentiles().size())
            .sum();
    if (rows == 0) {
      throw first.place().error("a sweep compares metrics, and there are none. Add \"metrics\".");
    }
    Memory.require(
        (double) study.cells() * rows * BYTES_A_ROW,
        Numbers.readable(study.cells()) + " cells",
        "Vary fewer values");
    var unused = new MetricValues(first, options.trials());
    StudyCheck check = new StudyCheck(study);
    InOrder.<Checked>run(
        study.cells(),
        options.threads(),
        () -> cell -> check((int) cell),
        checked -> {
          check.add(checked.cell(), checked.model());
          progress.accept(1);
        });
    means = check.means();
  }

  private record Checked(int cell, Model model) {}

  private Checked check(int cell) {
    Setup setup = cells.setup(cell);
    new Simulation(setup, 0).finish();
    return new Checked(cell, setup.model());
  }

  public long totalTrials() {
    return (long) study.cells() * options.trials();
  }

  /** Runs the cells, telling {@code progress} how many more trials are done. */
  public SweepResult execute(LongConsumer progress) {
    List<CellSummary> finished = new ArrayList<>();
    cells.run(IntStream.range(0, study.cells()).boxed().toList(), finished::add, progress);
    return assemble(options.summary(scenario), finished);
  }

  /** Lays out finished cells, wherever they were run. Each must be there once, in any order. */
  public SweepResult assemble(RunSummary summary, Collection<CellSummary> finished) {
    List<CellSummary> sorted =
        finished.stream().sorted(Comparator.comparingInt(CellSummary::cell)).toList();
    if (sorted.size() != study.cells()
        || IntStream.range(0, sorted.size()).anyMatch(i -> sorted.get(i).cell() != i)) {
      throw new IllegalArgumentException("A cell is missing or repeated");
    }
    MissedTargetNotes missed = new MissedTargetNotes();
    sorted.forEach(cell -> missed.add(study.setting(study.labels(cell.cell())), cell.missed()));
    return new SweepResult(
        summary.withCaveats(missed.notes()),
        study.axes().stream().map(axis -> axis(axis, summary.synopsis())).toList(),
        sorted.stream()
            .map(cell -> new SweepResult.Cell(study.labels(cell.cell()), cell.metrics()))
            .toList());
  }

  /** Weights the finished cells by the study's beliefs, if it has any. */
  public StudyResult read(SweepResult cells) {
    return Weighting.of(study, cells, means);
  }

  private static SweepResult.Axis axis(Study.Axis axis, Synopsis synopsis) {
    Optional<LeverSetting> lever =
        synopsis.levers().stream()
            .filter(setting -> setting.name().equals(axis.name()))
            .findFirst();
    List<String> labels = axis.labels();
    return new SweepResult.Axis(
        axis.name(),
        lever.map(LeverSetting::meaning).orElse(""),
        lever.map(LeverSetting::unit).orElse(""),
        labels.stream().allMatch(label -> label.matches("-?\\d+(\\.\\d+)?")),
        labels);
  }
}
