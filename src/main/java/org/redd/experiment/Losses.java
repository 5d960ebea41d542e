package org.redd.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.redd.population.Ledger;
import org.redd.population.Ledger.Column;
import org.redd.population.Stage;

/** What became of the fish in each stage, summed over years and trials. */
final class Losses {
  private static final List<Column> COLUMNS =
      List.of(Column.DIED, Column.CAUGHT, Column.REMOVED, Column.MOVED_ON);

  private final double[][] totals = new double[Stage.ALL.size()][COLUMNS.size()];

  void add(Ledger year) {
    for (Stage stage : Stage.ALL) {
      for (int column = 0; column < COLUMNS.size(); column++) {
        totals[stage.ordinal()][column] += year.total(stage, COLUMNS.get(column));
      }
    }
  }

  void add(Losses other) {
    for (int stage = 0; stage < totals.length; stage++) {
      for (int column = 0; column < COLUMNS.size(); column++) {
        totals[stage][column] += other.totals[stage][column];
      }
    }
  }

  /** Stages that no fish left are left out, and so are those that spawn: dying there is no loss. */
  List<UnitResult.StageLoss> meanOver(int trials) {
    List<UnitResult.StageLoss> losses = new ArrayList<>();
    for (Stage stage : Stage.ALL) {
      double[] mean =
          DoubleStream.of(totals[stage.ordinal()]).map(total -> total / trials).toArray();
      if (!stage.isLast() && DoubleStream.of(mean).sum() > 0) {
        losses.add(
            new UnitResult.StageLoss(
                stage.toString(), stage.label(), mean[0], mean[1], mean[2], mean[3]));
      }
    }
    return losses;
  }
}
