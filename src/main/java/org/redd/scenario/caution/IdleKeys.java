package org.redd.scenario.caution;

import static org.redd.scenario.caution.IdleValue.Kind.DISABLED;
import static org.redd.scenario.caution.IdleValue.Kind.DORMANT;
import static org.redd.scenario.value.RateValues.isAlways;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.Condition;
import org.redd.scenario.Metric;
import org.redd.scenario.Model;
import org.redd.scenario.fishery.Fishery;
import org.redd.scenario.fishery.HarvestRule;
import org.redd.scenario.fishery.ManagementGroup;
import org.redd.scenario.json.Binder;
import org.redd.scenario.stock.Beach;
import org.redd.scenario.stock.Catastrophe;
import org.redd.scenario.stock.CurveShape;
import org.redd.scenario.stock.Genetics;
import org.redd.scenario.stock.Hatchery;
import org.redd.scenario.stock.Outlet;
import org.redd.scenario.stock.Recruitment;
import org.redd.scenario.stock.Spawning;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.stock.StockType;
import org.redd.scenario.value.Keys;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Rate;

/** Finds keys that other keys keep from acting. */
public final class IdleKeys {
  private final Model model;
  private final List<IdleValue> found = new ArrayList<>();

  private IdleKeys(Model model) {
    this.model = model;
  }

  public static List<IdleValue> of(Model model, List<Binder.Bound> keys) {
    IdleKeys idle = new IdleKeys(model);
    model.stocks().forEach(idle::stock);
    model.fisheries().values().forEach(idle::fishery);
    model.groups().values().forEach(idle::group);
    model.metrics().values().forEach(idle::metric);
    List<Rate> rates =
        keys.stream()
            .flatMap(key -> key.parts().values().stream())
            .filter(value -> value instanceof Rate.Distribution || value instanceof Rate.Column)
            .map(Rate.class::cast)
            .toList();
    rates.forEach(rate -> idle.rate(rate, rates));
    return idle.found;
  }

  private void stock(String name, Stock stock) {
    Place at = stock.place();
    beaches(stock);
    hatcheries(name, stock);
    if (stock.recruitment() != null) {
      recruitment(name, stock, stock.recruitment());
    }
    ManagementGroup group = stock.group() == null ? null : model.groups().get(stock.group());
    if (group == null || group.enRoute() == null) {
      note(
          group == null ? DISABLED : DORMANT,
          at,
          "group",
          "the stock has no en-route loss. Give it a group with \"enRoute\".",
          "enRouteExposure");
    }
    Outlet.LowFlow flow = stock.outlet().lowFlow();
    if (flow != null && isAlways(flow.chance(), 0)) {
      dormant(
          at.inside("outlet.lowFlow"),
          "chance",
          "the chance of low flow is 0. Raise it.",
          "smoltFactor",
          "adultFactor");
    } else if (flow != null && flow.smoltFactor() == 1 && flow.adultFactor() == 1) {
      disabled(
          at.inside("outlet.lowFlow"),
          "adultFactor",
          "low flow harms no fish. Give \"smoltFactor\" or \"adultFactor\" under 1.",
          "chance");
    }
    for (Catastrophe event : stock.catastrophes().values()) {
      if (isAlways(event.frequency(), 0)) {
        dormant(event.place(), "frequency", "its frequency is 0. Raise it.", "severity");
      } else if (event.severity().values().stream().allMatch(share -> isAlways(share, 0))) {
        disabled(
            event.place(),
            "severity",
            "it kills no fish. Give a \"severity\" above 0.",
            "frequency");
      }
      if (stock.hatchery() == null) {
        disabled(
            event.place(),
            "",
            "the stock has no \"hatchery\". Add one, or name another stage.",
            "severity.hatchery");
      }
    }
    Genetics genetics = stock.genetics();
    if (genetics != null && genetics.lethalEquivalents() == 0) {
      disabled(
          genetics.place(),
          "lethalEquivalents",
          "\"lethalEquivalents\" is 0. Raise it.",
          "recessiveLethalShare");
    }
  }

  private void beaches(Stock stock) {
    Place at = stock.place().inside("spawning");
    if (stock.beaches().size() < 2) {
      disabled(
          at,
          "",
          "the stock has only one beach. Give two or more \"beaches\".",
          "straying",
          "beachChoice",
          "beachCorrelation");
    } else if (stock.spawning().beachChoice() != Spawning.ChoiceRule.HOMING) {
      disabled(
          at,
          "beachChoice",
          "only fish that home can stray. Set beachChoice to homing.",
          "straying");
    }
    for (Beach beach : stock.beaches().values()) {
      if (beach.state() != Beach.State.DEGRADED
          && !beach.changes().containsValue(Beach.State.DEGRADED)) {
        dormant(
            beach.place(),
            "state",
            "the beach is never degraded. Say when, in \"state\" or \"changes\".",
            "degradedCapacity",
            "degradedQuality");
      }
    }
  }

  private void hatcheries(String name, Stock stock) {
    Place at = stock.place();
    Hatchery hatchery = stock.hatchery();
    if (!stock.hasHatcheryFish() && !model.getsYoung(name) && !model.getsStrays(name)) {
      String why = "the stock has no hatchery fish. Add \"stocking\" or a \"hatchery\".";
      disabled(
          at,
          "",
          why,
          "ocean.relativeSurvival.hatchery",
          "ocean.halfSaturation.hatchery",
          "broodstock.clipped",
          "broodstock.hatcheryReturn",
          "markRate",
          "weirRemoval");
      if (!stock.hasCounted(StockType.UNCLIPPED)) {
        disabled(at, "", why, "ocean.relativeSurvival.unclipped");
      }
    }
    if (stock.stocking() != null
        && isAlways(stock.stocking().fedFry(), 0)
        && !model.getsYoung(name)) {
      dormant(at.inside("stocking"), "fedFry", "no fry are stocked. Raise \"fedFry\".", "survival");
    }
    if (!model.getsYoung(name)) {
      dormant(at.inside("stocking"), "", "no fry are brought here. Add \"transfers\".", "makesUp");
    }
    if (hatchery == null) {
      return;
    }
    if (stock.broodstock() == null
        && !stock.history().hasHatcheryCounts()
        && !model.getsYoung(name)
        && !model.getsBroodstock(name)) {
      disabled(at, "", "it gets no eggs. Add \"broodstock\".", "hatchery");
    }
    if (hatchery.releaseTarget() == null && isAlways(hatchery.smoltCapacity(), 0)) {
      disabled(
          at.inside("hatchery"),
          "smoltCapacity",
          "the hatchery rears no smolts. Raise \"smoltCapacity\".",
          "rearingSurvival",
          "releaseSurvival.smolts");
    }
  }

  private void recruitment(String name, Stock stock, Recruitment curve) {
    Place at = curve.place();
    if (curve.curve() != CurveShape.DEPENSATORY_RICKER || isAlways(curve.delta(), 0)) {
      dormant(
          at,
          "curve",
          "the curve has no depensation. Use depensatoryRicker, with a \"delta\" above 0.",
          "depensationFactor");
    }
    if (isAlways(curve.sigma(), 0)) {
      dormant(at, "sigma", "\"sigma\" is 0. Raise it.", "deviate");
    }
    if (curve.lastBrood() != null
        && curve.posterior() == null
        && curve.lastResidual() == null
        && (curve.driftSd() == null || isAlways(curve.driftSd(), 0))) {
      dormant(
          at,
          "driftSd",
          "nothing starts from it. Give a \"driftSd\" above 0, or a \"lastResidual\".",
          "lastBrood");
    }
    if (isAlways(curve.lowAbundance(), 0)) {
      disabled(
          at,
          "lowAbundance",
          "\"lowAbundance\" is 0. Give the spawners under which it applies.",
          "lowAbundanceFactor");
    }
    if (isAlways(curve.lowAbundanceFactor(), 1)) {
      disabled(at, "lowAbundanceFactor", "\"lowAbundanceFactor\" is 1. Lower it.", "lowAbundance");
    }
    if (curve.posterior() != null
        && Stream.concat(
                Stream.of(curve.alpha(), curve.beta(), curve.sigma()), extraParameters(curve))
            .allMatch(Objects::nonNull)) {
      disabled(
          at,
          "alpha",
          "every parameter is given beside it. Remove those that it should supply.",
          "posterior");
    }
    if (curve.gives() == Recruitment.Gives.ADULTS
        && !stock.hasHatcheryFish()
        && !model.getsYoung(name)
        && stock.history().smolts().isEmpty()
        && stock.initial().values().stream()
            .flatMap(fish -> fish.ages().stream())
            .allMatch(age -> age > stock.lake().smoltAge())) {
      disabled(
          stock.place(),
          "recruitment.gives",
          "the curve gives adults, so no fish pass that stage. Use recruitment.productivity.",
          "lake.frySurvival",
          "lake.capacity",
          "outlet.smoltSurvival",
          "ocean.smoltSurvival",
          "ocean.relativeSurvival",
          "ocean.halfSaturation");
    }
  }

  private static Stream<@Nullable Rate> extraParameters(Recruitment curve) {
    return switch (curve.curve()) {
      case LARKIN -> Stream.of(curve.beta1(), curve.beta2(), curve.beta3());
      case DEPENSATORY_RICKER -> Stream.of(curve.delta());
      case RICKER, BEVERTON_HOLT -> Stream.empty();
    };
  }

  private void group(ManagementGroup group) {
    fishery(group.fishery());
    if (model.overlap() == null) {
      dormant(group.place(), "", "the scenario has no \"overlap\". Add one.", "timing");
    }
  }

  private void fishery(Fishery fishery) {
    Place at = fishery.place();
    if (!fishery.markSelective()) {
      dormant(
          at,
          "markSelective",
          "the fishery releases no fish. Set \"markSelective\" to true.",
          "releaseMortality",
          "maxEffort");
    }
    if (isAlways(fishery.forecastError(), 1)) {
      dormant(
          at, "forecastError", "the forecast is never wrong. Give a \"forecastError\".", "takes");
    }
    if (fishery.harvest() instanceof HarvestRule.FixedRate
        && fishery.takes() == Fishery.Takes.RATE
        && model.overlap() == null) {
      disabled(
          at,
          "harvest.rule",
          "a fixed rate needs no forecast. Set \"takes\" to catch, or use another rule.",
          "forecastError");
    }
    if (fishery.harvest() instanceof HarvestRule.FixedCatch rule && rule.lowRun() == 0) {
      disabled(
          at.inside("harvest"),
          "lowRun",
          "\"lowRun\" is 0. Give the run under which it applies.",
          "lowRate");
    }
  }

  private void metric(Metric metric) {
    if (metric.units() == null && model.units().stream().noneMatch(metric::covers)) {
      disabled(
          metric.place(),
          "",
          "there are no %s to measure. Add some, or remove \"on\"."
              .formatted(Keys.word(metric.on())),
          "on");
    }
    for (Condition test : metric.when()) {
      if (test.aboveYearsBefore() != null) {
        disabled(
            test.place(),
            "",
            "\"aboveYearsBefore\" has no limit to multiply. Remove one of the two.",
            "benchmark");
      }
    }
  }

  private void rate(Rate rate, List<Rate> all) {
    Place at = rate.place();
    if (rate instanceof Rate.Column column && column.drawPer() == null) {
      disabled(
          at,
          "",
          "each year takes its own row. Add \"drawPer\" to draw rows at random.",
          "topShare",
          "sharesRow");
    } else if (rate instanceof Rate.Column) {
      disabled(
          at,
          "drawPer",
          "rows are drawn at random. Remove \"drawPer\" to go by year.",
          "yearColumn");
    } else if (rate instanceof Rate.Distribution drawn) {
      String name = drawn.sharedDeviate();
      if (isAlways(drawn.spread(), 0)) {
        dormant(
            at,
            "",
            "the rate does not vary. Give it a spread above 0.",
            "autocorrelation",
            "knownDeviates",
            "correlation");
      }
      if (name != null && all.stream().filter(other -> shares(other, name)).count() == 1) {
        disabled(
            at,
            "",
            "no other rate shares \"%s\". Give another the same name.".formatted(name),
            "sharedDeviate",
            "correlation");
      }
    }
  }

  private static boolean shares(Rate rate, String deviate) {
    return rate instanceof Rate.Distribution drawn && deviate.equals(drawn.sharedDeviate());
  }

  private void disabled(Place owner, String cause, String why, String... keys) {
    note(DISABLED, owner, cause, why, keys);
  }

  private void dormant(Place owner, String cause, String why, String... keys) {
    note(DORMANT, owner, cause, why, keys);
  }

  /** Notes some keys of one object as idle. The cause is a key, or "" when no one key is. */
  private void note(IdleValue.Kind kind, Place owner, String cause, String why, String... keys) {
    for (String key : keys) {
      found.add(new IdleValue(owner.inside(key).path(), kind, why, owner.inside(cause).path()));
    }
  }
}
