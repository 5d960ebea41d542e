package org.redd.report.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.sensitivity.Sensitivity;
import org.redd.experiment.sweep.SweepResult;
import org.redd.report.Background;
import org.redd.report.TargetStatus;
import org.redd.report.output.ResultFolder;
import org.redd.report.sweep.SweepTables;
import org.redd.table.CsvWriter;
import org.redd.text.Numbers;

/** The words, tables and page of {@code redd sensitivity}. */
final class SensitivityReport {
  private static final int METRICS_TOLD = 4;

  /** Under this share explained, the levers act mostly together, or the trials are too few. */
  private static final double WELL_EXPLAINED = 0.7;

  private SensitivityReport() {}

  /** What {@code sensitivity.mustache} reads. */
  record View(Background background, int samples) {}

  /** What {@code sensitivity.js} reads. */
  record Data(List<String> levers, List<List<Double>> values, List<Sensitivity.Ranking> rankings) {}

  static List<String> answer(Sensitivity result) {
    boolean severalUnits =
        result.rankings().stream().map(ranking -> ranking.metric().unit()).distinct().count() > 1;
    List<String> sentences = new ArrayList<>();
    result.rankings().stream()
        .limit(METRICS_TOLD)
        .forEach(ranking -> sentences.add(sentence(ranking, severalUnits)));
    sentences.add(
        "These ranks hold for the ranges tried: a wider range gives a lever more effect.");
    return sentences;
  }

  static String html(Sensitivity result) {

    Background background =
        Background.of(
            result.samples().run(),
            TargetStatus.NO_TARGET,
            answer(result),
            result.levers(),
            "redd run run.json");
    View view = new View(background, result.samples().cells().size());
    Data data = new Data(result.levers(), result.values(), result.rankings());
    return background.page("sensitivity", view, data);
  }

  /** Writes sensitivity.csv, and the samples as sweep.csv. */
  static void tables(ResultFolder folder, Sensitivity result) {
    try (CsvWriter csv =
        new CsvWriter(
            folder.file("sensitivity.csv"),
            List.of(
                "unit", "metric", "rank", "lever", "variance_share", "prcc", "lower", "upper"))) {
      for (Sensitivity.Ranking ranking : result.rankings()) {
        int rank = 1;
        for (Sensitivity.Effect effect : ranking.effects()) {
          Estimate prcc = effect.correlation();
          csv.text(ranking.metric().unit())
              .text(ranking.metric().metric())
              .whole(rank++)
              .text(effect.lever());
          DoubleStream.of(effect.share(), prcc.value(), prcc.lower(), prcc.upper())
              .forEach(value -> csv.number(value, 4));
          csv.endRow();
        }
      }
    }
    List<SweepResult.Cell> cells = new ArrayList<>();
    for (SweepResult.Cell cell : result.samples().cells()) {
      int sample = cells.size();
      cells.add(
          new SweepResult.Cell(
              result.values().stream().map(lever -> Numbers.plain(lever.get(sample))).toList(),
              cell.metrics()));
    }
    List<SweepResult.Axis> axes =
        result.levers().stream()
            .map(lever -> new SweepResult.Axis(lever, "", "", true, List.of()))
            .toList();
    SweepTables.sweep(
        folder.file("sweep.csv"), new SweepResult(result.samples().run(), axes, cells));
  }

  private static String sentence(Sensitivity.Ranking ranking, boolean severalUnits) {
    String name =
        ranking.metric().metric() + (severalUnits ? " of " + ranking.metric().unit() : "");
    if (ranking.effects().isEmpty()) {
      return "No lever can be ranked for "
          + name
          + ": it is the same in every sample, or has no value in some.";
    }
    String strongest =
        ranking.effects().stream()
            .limit(3)
            .map(effect -> "%s (%s%%)".formatted(effect.lever(), Math.round(100 * effect.share())))
            .collect(Collectors.joining(", then "));
    String doubt =
        ranking.explained() < WELL_EXPLAINED
            ? " One at a time the levers explain only %s%%; the rest is levers acting together, or chance."
                .formatted(Math.round(100 * ranking.explained()))
            : "";
    return "The variation in " + name + " comes most from " + strongest + "." + doubt;
  }
}
