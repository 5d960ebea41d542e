package org.redd.experiment.metrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.redd.population.Ledger;
import org.redd.population.Ledger.Column;
import org.redd.population.Stage;

/** What became of the fish in each stage, summed over years and trials. */
public final class Losses {
  private static final Column[] COLUMNS = {
    Column.DIED, Column.CAUGHT, Column.REMOVED, Column.MOVED_ON, Column.DIED_AFTER_RELEASE
  };

  /** By stage, then column. Empty until something is added, as in a sweep nothing ever is. */
  private double[] totals = {};

  void add(Ledger year) {
    allocate();
    for (Stage stage : Stage.ALL) {
      for (int column = 0; column < COLUMNS.length && year.hasEntries(stage); column++) {
        totals[stage.ordinal() * COLUMNS.length + column] += year.total(stage, COLUMNS[column]);
      }
    }
  }

  public void add(Losses other) {
    allocate();
    for (int i = 0; i < other.totals.length; i++) {
      totals[i] += other.totals[i];
    }
  }

  /** Stages that no fish left are left out, and so are those that spawn: dying there is no loss. */
  public List<UnitResult.StageLoss> meanOver(int trials) {
    List<UnitResult.StageLoss> losses = new ArrayList<>();
    for (Stage stage : Stage.ALL) {
      int first = stage.ordinal() * COLUMNS.length;
      double[] mean =
          Arrays.stream(totals, first, first + COLUMNS.length)
              .map(total -> total / trials)
              .toArray();
      if (!stage.isLast() && DoubleStream.of(mean).sum() > 0) {
        losses.add(
            new UnitResult.StageLoss(
                stage.toString(),
                stage.label(),
                mean[0] - mean[4],
                mean[1],
                mean[2],
                mean[3],
                mean[4]));
      }
    }
    return losses;
  }

  private void allocate() {
    if (totals.length == 0) {
      totals = new double[Stage.ALL.size() * COLUMNS.length];
    }
  }
}
