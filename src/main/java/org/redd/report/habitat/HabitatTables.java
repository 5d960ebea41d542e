package org.redd.report.habitat;

import static org.redd.report.ResultTables.DIGITS;
import static org.redd.report.ResultTables.METRIC;
import static org.redd.report.ResultTables.estimate;
import static org.redd.report.ResultTables.metric;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.redd.experiment.habitat.HabitatChoices.Step;
import org.redd.experiment.habitat.HabitatResult;
import org.redd.experiment.habitat.HabitatResult.Cell;
import org.redd.experiment.habitat.MetricChanges;
import org.redd.experiment.metrics.MetricResult;
import org.redd.report.ResultTables;
import org.redd.report.TargetStatus;
import org.redd.report.output.ResultFolder;
import org.redd.scenario.study.Study;
import org.redd.table.CsvWriter;

/** Writes critical.csv and capacities.csv, and the table of each further part of the result. */
final class HabitatTables {
  private static final String CAPACITIES = "capacity,spawner_capacity,trials," + METRIC;
  static final String CHANGE = ",baseline,change,change_lower,change_upper";

  private HabitatTables() {}

  static void write(ResultFolder folder, HabitatResult result) {
    Tables tables = new Tables(folder, result);
    tables.write("critical.csv", "capacity,spawner_capacity,lower,upper", HabitatTables::critical);
    tables.write("capacities.csv", CAPACITIES, HabitatTables::capacities);
    if (result.cells().stream().anyMatch(cell -> cell.sets() != null)) {
      tables.write(
          "sets.csv", "set,cost,kept,restored,actions,verdict," + METRIC, HabitatTables::sets);
    }
    if (result.cells().stream().anyMatch(cell -> !cell.losses().isEmpty())) {
      tables.write("losses.csv", "beach,verdict," + METRIC + CHANGE, HabitatTables::losses);
    }
    if (result.cells().stream().anyMatch(cell -> !cell.actions().isEmpty())) {
      tables.write(
          "actions.csv",
          "action,needed,needed_lower,needed_upper,saved,saved_lower,saved_upper,verdict,"
              + METRIC
              + CHANGE,
          HabitatTables::actions);
      tables.write(
          "action-capacities.csv", "action," + CAPACITIES, HabitatTables::actionCapacities);
    }
    if (result.cells().stream().anyMatch(cell -> !cell.fry().isEmpty())) {
      tables.write(
          "fry.csv",
          "unit,sites,broods,female_spawners,fry,p05,p95,ceiling_fry",
          HabitatTables::fry);
    }
  }

  private record Tables(ResultFolder folder, HabitatResult result) {
    /** Each cell is given a way to start a row, which writes the varied levers' columns. */
    void write(String file, String columns, BiConsumer<Cell, Supplier<CsvWriter>> rows) {
      List<String> levers = result.study().axes().stream().map(Study.Axis::name).toList();
      try (CsvWriter csv = ResultTables.open(folder.file(file), levers, columns)) {
        result
            .cells()
            .forEach(cell -> rows.accept(cell, () -> ResultTables.row(csv, cell.values())));
      }
    }
  }

  private static void critical(Cell cell, Supplier<CsvWriter> row) {
    estimate(row.get().number(cell.critical().capacity().value()), cell.critical().spawners())
        .endRow();
  }

  private static void capacities(Cell cell, Supplier<CsvWriter> row) {
    points(cell.critical(), row);
  }

  private static void actionCapacities(Cell cell, Supplier<CsvWriter> row) {
    cell.actions()
        .forEach(action -> points(action.critical(), () -> row.get().text(action.name())));
  }

  private static void points(HabitatResult.Critical critical, Supplier<CsvWriter> row) {
    for (HabitatResult.Point point : critical.points()) {
      for (MetricResult metric : point.metrics()) {
        CsvWriter csv = row.get().number(point.capacity());
        csv.number(point.capacity() * critical.spawnersPerUnit(), DIGITS);
        metric(csv.whole(point.trials()), metric).endRow();
      }
    }
  }

  private static void sets(Cell cell, Supplier<CsvWriter> row) {
    HabitatResult.Sets sets = cell.sets();
    for (int i = 0; sets != null && i < sets.minimal().size(); i++) {
      HabitatResult.Plan plan = sets.minimal().get(i);
      for (MetricResult metric : plan.metrics()) {
        CsvWriter csv = row.get().whole(i + 1L).number(plan.cost());
        Stream.of(Step.KEEP, Step.RESTORE, Step.ACT)
            .forEach(step -> csv.text(String.join("; ", plan.names(step))));
        metric(csv.text(TargetStatus.ofAll(plan.metrics()).verdict()), metric).endRow();
      }
    }
  }

  private static void losses(Cell cell, Supplier<CsvWriter> row) {
    for (HabitatResult.Loss loss : cell.losses()) {
      changes(loss.changes(), () -> row.get().text(loss.beach()).text(verdict(loss.changes())));
    }
  }

  private static void actions(Cell cell, Supplier<CsvWriter> row) {
    for (HabitatResult.Action action : cell.actions()) {
      changes(
          action.changes(),
          () -> {
            CsvWriter csv = estimate(row.get().text(action.name()), action.critical().spawners());
            return estimate(csv, action.saved()).text(verdict(action.changes()));
          });
    }
  }

  private static String verdict(MetricChanges changes) {
    return TargetStatus.ofAll(changes.after()).verdict();
  }

  /** A row for each metric. */
  static void changes(MetricChanges changes, Supplier<CsvWriter> row) {
    for (int i = 0; i < changes.after().size(); i++) {
      CsvWriter csv = metric(row.get(), changes.after().get(i));
      csv.number(changes.before().get(i).estimate().value(), DIGITS);
      estimate(csv, changes.differences().get(i)).endRow();
    }
  }

  private static void fry(Cell cell, Supplier<CsvWriter> row) {
    for (HabitatResult.Fry curve : cell.fry()) {
      for (HabitatResult.FryClass size : curve.classes()) {
        CsvWriter csv =
            row.get().text(curve.stock()).number(curve.sites(), DIGITS).whole(size.broods());
        Stream.of(size.females(), size.fry(), size.p05(), size.p95(), size.ceiling())
            .forEach(value -> csv.number(value, DIGITS));
        csv.endRow();
      }
    }
  }
}
