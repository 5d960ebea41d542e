package org.redd.experiment.habitat;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.redd.experiment.MetricValues;
import org.redd.experiment.MissedTargetNotes;
import org.redd.experiment.RunOptions;
import org.redd.experiment.habitat.StageResult.Chain;
import org.redd.experiment.habitat.StageResult.Link;
import org.redd.experiment.habitat.StageResult.Raised;
import org.redd.experiment.habitat.StageResult.Relief;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.Estimates;
import org.redd.experiment.metrics.Measure;
import org.redd.scenario.Habitat;
import org.redd.scenario.Model;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.FreshwaterStage;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.study.Study;
import org.redd.scenario.value.Keys;
import org.redd.text.Numbers;

/**
 * Raises each freshwater stage's capacity and productivity in turn, in the same trials. Which stage
 * limits is judged by mean spawners, since a risk near 0 or 1 cannot show a gain.
 */
public final class StageRelief {
  private static final String ORIGIN = "the relief of stages";

  /** More capacity counts as a help if spawners grow by this share of the share that it grew. */
  private static final double LEAST_RESPONSE = 0.1;

  /**
   * The limiting stage adds this many times the spawners of any other, beyond Monte Carlo error.
   */
  private static final double CLEAR_LEAD = 1.5;

  /** One stock at one setting of the varied levers, with the models to run. */
  private record Plan(String name, Stock stock, Chain chain, List<Arm> arms) {}

  private record Arm(String stage, Raised raised, Model model) {}

  /** A stage's added spawners in each trial. */
  private record Gain(Relief relief, RealVector byTrial) {}

  private final Scenario scenario;
  private final RunOptions options;
  private final Study study;
  private final double relief;
  private final MissedTargetNotes missed = new MissedTargetNotes();
  private long runs;

  /** Checks every combination, so that a refusal comes before any work. */
  public StageRelief(Scenario scenario, RunOptions options) {
    this.scenario = scenario;
    this.options = options;
    study = scenario.study();
    relief = Habitat.of(scenario.model()).relief();
    for (int cell = 0; cell < study.cells(); cell++) {
      Scenario here = scenario.cell(study, cell);
      if (hasStages(here.model())) {
        HabitatSearch.refuseStudy(study);
        var unused = options.setup(here.model()).variation();
        runs += 1 + plans(here).stream().mapToInt(plan -> plan.arms().size()).sum();
      }
    }
  }

  /** What {@code progress} will add up to; 0 if no stock has stages. */
  public long runs() {
    return runs;
  }

  /** A result for each setting of the varied levers, and each stock with stages. */
  public List<StageResult> execute(LongConsumer progress) {
    List<StageResult> results = new ArrayList<>();
    for (int cell = 0; cell < study.cells(); cell++) {
      Scenario here = scenario.cell(study, cell);
      Model model = here.model();
      if (hasStages(model)) {
        String metric = spawnersMetric(model);
        Scenario measured =
            here.with(
                "metrics." + metric, "{\"statistic\": \"mean\", \"of\": \"spawners\"}", ORIGIN);
        MetricValues before = run(measured.model(), progress);
        missed.add(study.setting(study.labels(cell)), before.missedTargets());
        for (Plan plan : plans(measured)) {
          results.add(weigh(study.labels(cell), plan, before, metric, progress));
        }
      }
    }
    return results;
  }

  /** Once it has been executed, notes on the targets missed with no stage relieved. */
  public List<String> missedTargets() {
    return missed.notes();
  }

  private StageResult weigh(
      List<String> labels, Plan plan, MetricValues before, String metric, LongConsumer progress) {
    List<Measure> measures = before.measures();
    int spawners =
        IntStream.range(0, measures.size())
            .filter(i -> measures.get(i).name().equals(metric))
            .filter(i -> measures.get(i).unit().name().equals(plan.name()))
            .findFirst()
            .orElseThrow();
    List<Relief> reliefs = new ArrayList<>();
    List<Gain> gains = new ArrayList<>();
    for (Arm arm : plan.arms()) {
      MetricValues after = run(arm.model(), progress);
      Relief found =
          new Relief(
              arm.stage(), arm.raised(), spawners, MetricChanges.of(before, after, all -> true));
      reliefs.add(found);
      if (arm.raised() == Raised.CAPACITY) {
        RealVector with = new ArrayRealVector(after.byTrial(spawners));
        gains.add(new Gain(found, with.subtract(new ArrayRealVector(before.byTrial(spawners)))));
      }
    }
    Stock stock = plan.stock();
    boolean hasOtherLimits =
        stock.lake().capacity() != null
            || stock.ocean().ceiling() != null
            || stock.recruitment() != null
            || !stock.beaches().isEmpty();
    return new StageResult(
        labels,
        plan.name(),
        plan.chain(),
        relief,
        reliefs,
        limiting(plan.chain(), gains),
        hasOtherLimits);
  }

  /**
   * The stage that gains most, and those that it does not clearly lead. One that no fish survives
   * limits too, though a share of nothing gains nothing.
   */
  private List<String> limiting(Chain chain, List<Gain> gains) {
    List<String> fatal =
        chain.links().stream()
            .filter(link -> link.curve().survival(1) == 0)
            .map(Link::stage)
            .toList();
    if (!fatal.isEmpty()) {
      return fatal;
    }
    List<Gain> ranked =
        gains.stream()
            .sorted(Comparator.comparingDouble(gain -> -gain.relief().addedSpawners().value()))
            .toList();
    if (ranked.isEmpty() || !helps(ranked.get(0).relief())) {
      return List.of();
    }
    RealVector best = ranked.get(0).byTrial();
    return ranked.stream()
        .filter(
            other ->
                !(Estimates.mean(best.combine(1, -CLEAR_LEAD, other.byTrial()).toArray()).lower()
                    > 0))
        .map(gain -> gain.relief().stage())
        .toList();
  }

  private boolean helps(Relief capacity) {
    Estimate added = capacity.addedSpawners();
    return added.lower() > 0
        && added.value() >= LEAST_RESPONSE * relief * capacity.spawnersBefore().estimate().value();
  }

  private MetricValues run(Model model, LongConsumer progress) {
    MetricValues values = MetricValues.run(options.setup(model), options);
    progress.accept(1);
    return values;
  }

  private List<Plan> plans(Scenario here) {
    Model model = here.model();
    List<Plan> plans = new ArrayList<>();
    model
        .stocks()
        .forEach(
            (name, stock) -> {
              if (!stock.stages().isEmpty()) {
                Chain chain = TypicalChain.of(model, stock);
                plans.add(new Plan(name, stock, chain, arms(here, name, stock, chain)));
              }
            });
    return plans;
  }

  /** A stage with no capacity has none to raise, and a productivity of 1 can go no higher. */
  private List<Arm> arms(Scenario here, String name, Stock stock, Chain chain) {
    List<Arm> arms = new ArrayList<>();
    for (Link link : chain.links()) {
      FreshwaterStage stage = requireNonNull(stock.stages().get(link.stage()));
      if (stage.capacity() != null) {
        arms.add(arm(here, name, link.stage(), Raised.CAPACITY, stage.capacityFactor()));
      }
      if (link.curve().productivity() < 1) {
        arms.add(arm(here, name, link.stage(), Raised.PRODUCTIVITY, stage.productivityFactor()));
      }
    }
    return arms;
  }

  private Arm arm(Scenario here, String stock, String stage, Raised raised, double factor) {
    String path = "stocks.%s.stages.%s.%sFactor".formatted(stock, stage, Keys.word(raised));
    return new Arm(
        stage, raised, here.with(path, Numbers.plain(factor * (1 + relief)), ORIGIN).model());
  }

  /** A name that none of the scenario's own metrics has. */
  private static String spawnersMetric(Model model) {
    return model.metrics().containsKey("meanSpawners") ? "meanSpawnersAllYears" : "meanSpawners";
  }

  private static boolean hasStages(Model model) {
    return model.stocks().values().stream().anyMatch(stock -> !stock.stages().isEmpty());
  }
}
