package org.redd.report.habitat;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.RunSummary;
import org.redd.experiment.habitat.HabitatChoices.Step;
import org.redd.experiment.habitat.HabitatResult;
import org.redd.experiment.habitat.MetricChanges;
import org.redd.experiment.habitat.StageResult;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.MetricResult;
import org.redd.report.Background;
import org.redd.report.Figures;
import org.redd.report.TargetStatus;
import org.redd.scenario.Habitat;
import org.redd.scenario.study.Study;
import org.redd.scenario.value.Keys;

/** The report.html of {@code redd habitat}. */
final class HabitatReport {
  private HabitatReport() {}

  /** What {@code habitat.js} reads. */
  record Data(
      String lever,
      String counts,
      boolean room,
      String noun,
      String sought,
      List<String> axes,
      List<Setting> settings,
      List<Stages> stages) {}

  /** One stock's stages at one setting. */
  record Stages(
      String name,
      List<String> answer,
      double relief,
      @Nullable String limit,
      List<StageResult.Link> links,
      List<Relief> reliefs) {}

  /**
   * One stage relieved; {@code spawners} is the place of the stock's spawners among its metrics.
   */
  record Relief(String stage, String raised, int spawners, Changes changes) {}

  /** One combination of the varied levers. */
  record Setting(
      String name,
      List<String> values,
      List<String> answer,
      double capacity,
      Estimate spawners,
      String interval,
      List<Point> points,
      @Nullable Sets sets,
      List<Loss> losses,
      List<Action> actions,
      List<HabitatResult.Fry> fry) {}

  /** A metric with its text, made here so that one rule of rounding serves everywhere. */
  record Shown(MetricResult result, String text, String interval, String target) {}

  /** Metrics with their verdict. */
  record Judged(TargetStatus standing, String verdict, List<Shown> metrics) {}

  record Point(double spawners, int trials, List<Shown> metrics) {}

  record Sets(List<Plan> minimal, int possible, int tried, int closeMisses, int trials) {}

  record Plan(
      List<String> kept, List<String> restored, List<String> actions, double cost, Judged judged) {}

  record Changes(Judged before, Judged after, List<Estimate> differences) {}

  record Loss(String beach, int trials, Changes changes) {}

  record Action(
      String name,
      Estimate spawners,
      String interval,
      Estimate saved,
      List<Point> points,
      Changes changes) {}

  static String html(HabitatResult result, List<StageResult> stages) {
    List<String> answer = new ArrayList<>(HabitatAnswer.of(result));
    if (stages.size() == 1) {
      answer.add(StageAnswer.of(stages.get(0)).get(0));
    }
    boolean single = result.cells().size() == 1;
    HabitatResult.Critical first = result.cells().get(0).critical();
    Background background =
        Background.of(
            result.run(),
            single && HabitatAnswer.nearest(first) != TargetStatus.MET
                ? HabitatAnswer.nearest(first)
                : TargetStatus.NO_TARGET,
            // With several settings, the bars and their table say the rest.
            single ? answer : answer.subList(0, 1),
            Background.leversSetBy(result.study()),
            "redd habitat run.json");
    Data data =
        new Data(
            result.habitat().lever(),
            HabitatAnswer.counts(result.habitat()),
            result.habitat().measures() == Habitat.Measures.HABITAT,
            HabitatAnswer.noun(result.habitat()),
            HabitatAnswer.sought(result.habitat()),
            result.study().axes().stream().map(Study.Axis::name).toList(),
            result.cells().stream().map(cell -> setting(result, cell)).toList(),
            stages.stream().map(each -> stages(result.study(), each, true)).toList());
    return page(background, data);
  }

  /** The page of a scenario that has stages, and no search. */
  static String html(RunSummary run, Study study, List<String> answer, List<StageResult> stages) {
    Background background =
        Background.of(
            run,
            TargetStatus.NO_TARGET,
            answer,
            Background.leversSetBy(study),
            "redd habitat run.json");
    List<Stages> shown =
        stages.stream().map(each -> stages(study, each, stages.size() > 1)).toList();
    return page(background, new Data("", "", false, "", "", List.of(), List.of(), shown));
  }

  private static String page(Background background, Data data) {
    return background.page(
        "habitat",
        background,
        data,
        "charts.js",
        "beaches.js",
        "actions.js",
        "fry.js",
        "stages.js");
  }

  private static Stages stages(Study study, StageResult result, boolean withAnswer) {
    String setting = study.setting(result.values());
    return new Stages(
        result.stock() + (setting.isEmpty() ? "" : ", " + setting),
        withAnswer ? StageAnswer.of(result) : List.of(),
        result.relief(),
        result.limit(),
        result.chain().links(),
        result.reliefs().stream().map(HabitatReport::relief).toList());
  }

  private static Relief relief(StageResult.Relief relief) {
    return new Relief(
        relief.stage(), Keys.word(relief.raised()), relief.spawners(), changes(relief.changes()));
  }

  private static Setting setting(HabitatResult result, HabitatResult.Cell cell) {
    HabitatResult.Critical critical = cell.critical();
    HabitatResult.Sets sets = cell.sets();
    return new Setting(
        result.study().setting(cell.values()),
        cell.values(),
        HabitatAnswer.ofCell(result, cell),
        critical.capacity().value(),
        critical.spawners(),
        critical.isFound() ? HabitatAnswer.interval(critical) : "",
        points(critical),
        sets == null
            ? null
            : new Sets(
                sets.minimal().stream().map(HabitatReport::plan).toList(),
                sets.possible(),
                sets.tried(),
                sets.closeMisses(),
                sets.trials()),
        cell.losses().stream()
            .map(loss -> new Loss(loss.beach(), loss.trials(), changes(loss.changes())))
            .toList(),
        cell.actions().stream().map(HabitatReport::action).toList(),
        cell.fry());
  }

  private static List<Point> points(HabitatResult.Critical critical) {
    return critical.points().stream()
        .map(
            point ->
                new Point(
                    point.capacity() * critical.spawnersPerUnit(),
                    point.trials(),
                    judged(point.metrics()).metrics()))
        .toList();
  }

  private static Action action(HabitatResult.Action action) {
    HabitatResult.Critical critical = action.critical();
    return new Action(
        action.name(),
        critical.spawners(),
        critical.isFound() ? HabitatAnswer.interval(critical) : "",
        action.saved(),
        points(critical),
        changes(action.changes()));
  }

  private static Plan plan(HabitatResult.Plan plan) {
    return new Plan(
        plan.names(Step.KEEP),
        plan.names(Step.RESTORE),
        plan.names(Step.ACT),
        plan.cost(),
        judged(plan.metrics()));
  }

  private static Changes changes(MetricChanges changes) {
    return new Changes(judged(changes.before()), judged(changes.after()), changes.differences());
  }

  private static Judged judged(List<MetricResult> metrics) {
    TargetStatus standing = TargetStatus.ofAll(metrics);
    return new Judged(
        standing,
        standing.verdict(),
        metrics.stream()
            .map(
                metric ->
                    new Shown(
                        metric,
                        Figures.value(metric),
                        Figures.interval(metric),
                        Figures.target(metric)))
            .toList());
  }
}
