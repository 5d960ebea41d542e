package org.redd.app;

import java.util.List;
import java.util.Map;
import org.redd.experiment.metrics.MetricText;
import org.redd.report.describe.ListJob;
import org.redd.scenario.Habitat;
import org.redd.scenario.Metric;
import org.redd.scenario.Model;
import org.redd.scenario.read.LeverSetting;
import org.redd.scenario.read.Scenario;
import org.redd.text.Numbers;

/** The Analyse page's requests: what can be asked, what that would run, and running it. */
final class Analyses implements Endpoints {
  /**
   * What the forms offer for a draft.
   *
   * @param searched the lever that the scenario means a habitat search to move
   * @param study whether it varies levers of its own, and so can be swept as it is
   */
  record Offered(String title, List<LeverSetting> levers, String searched, boolean study) {}

  record BundledStudies(List<ListJob.Bundled> studies) {}

  /** What an analysis would run, with its targets in words. */
  record Outline(List<Varied> axes, int cells, int trials, List<String> targets) {}

  record Varied(String name, List<String> values) {}

  private final JobRunner jobs;

  Analyses(JobRunner jobs) {
    this.jobs = jobs;
  }

  @Override
  public void addTo(Routes routes) {
    routes.call("analyse/offered", Draft.class, this::offered);
    routes.get("analyse/studies", request -> Routes.reply(request, studies()));
    routes.call("analyse/outline", Analysis.class, this::outline);
    routes.call("analyse/start", Analysis.class, analysis -> jobs.start(analysis.job()));
  }

  private Offered offered(Draft draft) {
    Scenario scenario = draft.read().scenario();
    List<String> unused = scenario.unusedLevers();
    return new Offered(
        Job.titleOf(scenario),
        scenario.levers().stream().filter(lever -> !unused.contains(lever.name())).toList(),
        Habitat.of(scenario.model()).lever(),
        !scenario.study().axes().isEmpty());
  }

  private static BundledStudies studies() {
    return new BundledStudies(
        ListJob.run().stream().filter(file -> !file.command().equals("run")).toList());
  }

  private Outline outline(Analysis analysis) {
    Draft.Opened opened = analysis.open();
    Scenario scenario = opened.scenario();
    return new Outline(
        scenario.study().axes().stream()
            .map(axis -> new Varied(axis.name(), axis.labels()))
            .toList(),
        scenario.study().cells(),
        opened.options().trials(),
        targets(scenario.model()));
  }

  private static List<String> targets(Model model) {
    Map<String, String> words = MetricText.all(model);
    return model.metrics().entrySet().stream()
        .<String>mapMulti(
            (metric, sentences) -> {
              Metric.Goal goal = metric.getValue().target();
              if (goal != null) {
                sentences.accept(
                    "%s is %s %s"
                        .formatted(
                            words.getOrDefault(metric.getKey(), metric.getKey()),
                            goal.below() != null ? "under" : "at least",
                            Numbers.plain(goal.limit())));
              }
            })
        .toList();
  }
}
