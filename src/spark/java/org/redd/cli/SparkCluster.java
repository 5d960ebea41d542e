package org.redd.cli;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.redd.batch.Cluster;
import org.redd.batch.SweepPlan;
import org.redd.experiment.sweep.CellSummary;
import org.redd.text.BadInputException;

/**
 * Runs a sweep's cells on Apache Spark. This class names none of Spark's, so that it can say what
 * is wrong when they are not there.
 */
public final class SparkCluster implements Cluster {
  @Override
  public void run(SweepPlan plan, List<Integer> cells, Consumer<CellSummary> results) {
    if (System.getProperty("spark.master") == null) {
      throw new BadInputException(
          "this jar runs its sweeps on Spark. Start it with spark-submit, or use redd.jar.");
    }
    try {
      SparkSweep.run(plan, cells, results);
    } catch (Exception e) {
      // Spark wraps what a cell or the driver's disk threw, and these two have their own messages.
      for (Throwable cause : ExceptionUtils.getThrowableList(e)) {
        if (cause instanceof BadInputException refusal) {
          throw refusal;
        }
        if (cause instanceof UncheckedIOException failure) {
          throw failure;
        }
      }
      throw e;
    }
  }
}
