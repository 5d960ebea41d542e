package org.redd.cli;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.redd.batch.SweepPlan;
import org.redd.experiment.sweep.CellSummary;
import org.redd.experiment.sweep.SweepCells;
import org.redd.text.Json;
import scala.Function1;
import scala.collection.Iterator;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/** One Spark job with a task for each cell. Executors need no files: they are sent run.json. */
final class SparkSweep {

  /** Beyond this a task takes several cells, to spare Spark's scheduler. */
  private static final int MOST_TASKS = 10_000;

  private SparkSweep() {}

  static void run(SweepPlan plan, List<Integer> cells, Consumer<CellSummary> results) {
    SparkConf conf = new SparkConf().setIfMissing("spark.app.name", "Redd");
    try (JavaSparkContext spark = new JavaSparkContext(conf)) {
      // Not collect(): this hands over each task's cells as it ends, so they are saved for
      // --resume.
      spark
          .sc()
          .runJob(
              spark.parallelize(cells, Math.min(cells.size(), MOST_TASKS)).rdd(),
              new Task(spark.broadcast(new SharedSweep(plan.runJson()))),
              (Object task, String summaries) -> {
                read(summaries).forEach(results);
                return BoxedUnit.UNIT;
              },
              ClassTag.<String>apply(String.class));
    }
  }

  private static List<CellSummary> read(String summaries) {
    try {
      return List.of(Json.read(summaries, CellSummary[].class));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The sweep, sent to each executor once and read there once. */
  private static final class SharedSweep implements Serializable {
    private static final long serialVersionUID = 1;

    private final String runJson;
    private transient @Nullable SweepCells cells;

    SharedSweep(String runJson) {
      this.runJson = runJson;
    }

    synchronized SweepCells cells() {
      if (cells == null) {
        SweepPlan.Opened opened = SweepPlan.open(runJson);
        cells = new SweepCells(opened.scenario(), opened.options());
      }
      return cells;
    }
  }

  /** Runs some cells on an executor, and gives their summaries as JSON. */
  private static final class Task implements Function1<Iterator<Integer>, String>, Serializable {
    private static final long serialVersionUID = 1;

    private final Broadcast<SharedSweep> sweep;

    Task(Broadcast<SharedSweep> sweep) {
      this.sweep = sweep;
    }

    @Override
    public String apply(Iterator<Integer> share) {
      List<Integer> cells = new ArrayList<>();
      while (share.hasNext()) {
        cells.add(share.next());
      }
      List<CellSummary> summaries = new ArrayList<>();
      sweep.value().cells().run(cells, summaries::add, trials -> {});
      return Json.line(summaries);
    }
  }
}
