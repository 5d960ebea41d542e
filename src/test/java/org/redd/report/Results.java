package org.redd.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.RunSummary;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.metrics.MetricResult.Target;
import org.redd.experiment.metrics.MetricResult.ValueKind;
import org.redd.experiment.metrics.UnitResult;
import org.redd.experiment.run.RunResult;
import org.redd.experiment.sweep.SweepResult;
import org.redd.experiment.sweep.SweepResult.Axis;
import org.redd.scenario.Unit;
import org.redd.scenario.json.Assumption;
import org.redd.scenario.read.LeverSetting;
import org.redd.scenario.read.Synopsis;
import org.redd.scenario.value.Source;
import org.redd.text.Numbers;

/** Made-up results in the shape of real ones. A name given here goes into every text it can. */
final class Results {
  static final int TRIALS = 10_000;
  static final long SEED = Long.MAX_VALUE - 2;
  private static final int YEARS = 18;

  private Results() {}

  static MetricResult chance(String unit, String name, double value, @Nullable Target target) {
    Estimate estimate = new Estimate(value, Math.max(0, value - 0.004), Math.min(1, value + 0.004));
    return new MetricResult(
        unit, name, "the chance of " + name, ValueKind.PROPORTION, estimate, target, TRIALS);
  }

  static List<MetricResult> viability(double extinction, double recovery) {
    return List.of(
        chance("Lake", "extinction", extinction, new Target(0.10, false)),
        chance("Lake", "recovery", recovery, new Target(0.95, true)));
  }

  static RunResult run(List<MetricResult> metrics) {
    List<UnitResult> units =
        metrics.stream().map(MetricResult::unit).distinct().map(Results::unit).toList();
    return new RunResult(
        summary(units.isEmpty() ? "Lake" : units.get(0).unit()), metrics, units, List.of());
  }

  static Axis numbers(String lever, double... values) {
    List<String> texts = Arrays.stream(values).mapToObj(Numbers::plain).toList();
    return new Axis(lever, "The meaning of " + lever, "", true, texts);
  }

  static Axis words(String lever, String... values) {
    return new Axis(lever, "The meaning of " + lever, "", false, List.of(values));
  }

  static SweepResult sweep(Function<List<String>, List<MetricResult>> model, Axis... axes) {
    List<List<String>> settings = List.of(List.of());
    for (Axis axis : axes) {
      List<List<String>> longer = new ArrayList<>();
      for (List<String> setting : settings) {
        for (String value : axis.values()) {
          longer.add(Stream.concat(setting.stream(), Stream.of(value)).toList());
        }
      }
      settings = longer;
    }
    return new SweepResult(
        summary(axes[0].lever()),
        List.of(axes),
        settings.stream().map(each -> new SweepResult.Cell(each, model.apply(each))).toList());
  }

  private static RunSummary summary(String name) {
    Source cited = new Source(Source.Kind.CITED, "Survey of " + name);
    Source assumed = new Source(Source.Kind.ASSUMED, "not measured in " + name);
    Synopsis synopsis =
        new Synopsis(
            name,
            "Sockeye of " + name,
            "A small stock in " + name + ", rebuilt with hatchery fry.",
            2000,
            2000 + YEARS - 1,
            List.of("Marine survival in " + name + " has fallen since."),
            List.of("Survey of " + name),
            List.of(new LeverSetting(name, "0.2", "0.1", "0 to 1", "", "Share caught", cited)),
            List.of(new Assumption("stocks." + name, "Outlet survival", "0.9", assumed)));
    return new RunSummary(synopsis, "0.1.0", TRIALS, SEED, "individual");
  }

  private static UnitResult unit(String name) {
    return new UnitResult(
        name,
        Unit.Kind.STOCKS,
        "femaleSpawners",
        List.of(
            series("femaleSpawners", "female spawners of " + name, 40),
            series("wildSpawners", "wild spawners", 60),
            series("unclippedSpawners", "unclipped spawners", 14),
            series("hatcherySpawners", "hatchery spawners", 6)),
        IntStream.range(0, 5)
            .mapToObj(
                trial -> byYear(year -> 40 * growth(year) * (1 + Math.sin(year * trial + trial))))
            .toList(),
        List.of(
            new UnitResult.Threshold("extinction", 20, "fewer than 20"),
            new UnitResult.Threshold(name, 250, "250 or more")),
        List.of(
            new UnitResult.RiskCurve(
                name, "few spawners in " + name, true, byYear(year -> year / 400.0)),
            new UnitResult.RiskCurve(
                "recovery", "250 or more", false, byYear(year -> year < 17 ? Double.NaN : 0.95))),
        List.of(
            new UnitResult.StageLoss("egg", "Eggs in " + name, 8.7e6, 0, 0, 1.3e6, 0),
            new UnitResult.StageLoss("unused", "A stage with no fish", 0, 0, 0, 0, 0),
            new UnitResult.StageLoss("adult", "Adults at sea", 4000, 900, 9000, 8000, 0)));
  }

  private static UnitResult.YearSeries series(String quantity, String label, double start) {
    List<UnitResult.Band> bands =
        byYear(year -> start * growth(year)).stream()
            .map(mid -> new UnitResult.Band(mid * 1.1, 0, mid * 0.6, mid, mid * 1.5, mid * 2.2))
            .toList();
    return new UnitResult.YearSeries(quantity, label, bands);
  }

  private static double growth(int year) {
    return 12 / (1 + 11 * Math.exp(-0.35 * year));
  }

  private static List<Double> byYear(Function<Integer, Double> value) {
    return IntStream.range(0, YEARS).boxed().map(value).toList();
  }
}
