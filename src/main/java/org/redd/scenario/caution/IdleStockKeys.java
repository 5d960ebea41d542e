package org.redd.scenario.caution;

import static org.redd.scenario.caution.IdleValue.Kind.DISABLED;
import static org.redd.scenario.caution.IdleValue.Kind.DORMANT;
import static org.redd.scenario.value.RateValues.isAlways;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.Model;
import org.redd.scenario.fishery.ManagementGroup;
import org.redd.scenario.stock.Beach;
import org.redd.scenario.stock.Catastrophe;
import org.redd.scenario.stock.CurveShape;
import org.redd.scenario.stock.FreshwaterStage;
import org.redd.scenario.stock.Genetics;
import org.redd.scenario.stock.Monitoring;
import org.redd.scenario.stock.Outlet;
import org.redd.scenario.stock.Recruitment;
import org.redd.scenario.stock.Spawning;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Rate;

/** Finds the idle keys of a stock's natural life. */
record IdleStockKeys(Model model, IdleList idle) {
  void check(String name, Stock stock) {
    Place at = stock.place();
    beaches(stock);
    if (stock.recruitment() != null) {
      recruitment(name, stock, stock.recruitment());
    }
    ManagementGroup group = stock.group() == null ? null : model.groups().get(stock.group());
    if (group == null || group.enRoute() == null) {
      idle.keys(at, "enRouteExposure")
          .note(
              group == null ? DISABLED : DORMANT,
              "group",
              "the stock has no en-route loss. Give it a group with \"enRoute\".");
    }
    Outlet.LowFlow flow = stock.outlet().lowFlow();
    if (flow != null && isAlways(flow.chance(), 0)) {
      idle.keys(at.inside("outlet.lowFlow"), "smoltFactor", "adultFactor")
          .dormant("the chance of low flow is 0. Raise it.");
    } else if (flow != null && flow.smoltFactor() == 1 && flow.adultFactor() == 1) {
      idle.keys(at.inside("outlet.lowFlow"), "chance")
          .disabled(
              "adultFactor",
              "low flow harms no fish. Give \"smoltFactor\" or \"adultFactor\" under 1.");
    }
    for (Catastrophe event : stock.catastrophes().values()) {
      if (isAlways(event.frequency(), 0)) {
        idle.keys(event.place(), "severity").dormant("its frequency is 0. Raise it.");
      } else if (event.severity().values().stream().allMatch(share -> isAlways(share, 0))) {
        idle.keys(event.place(), "frequency")
            .disabled("severity", "it kills no fish. Give a \"severity\" above 0.");
      }
      if (stock.hatchery() == null) {
        idle.keys(event.place(), "severity.hatchery")
            .disabled("the stock has no \"hatchery\". Add one, or name another stage.");
      }
    }
    Genetics genetics = stock.genetics();
    if (genetics != null && genetics.lethalEquivalents() == 0) {
      idle.keys(genetics.place(), "recessiveLethalShare")
          .disabled("lethalEquivalents", "\"lethalEquivalents\" is 0. Raise it.");
    }
    for (FreshwaterStage stage : stock.stages().values()) {
      if (isAlways(stage.productivity(), 1) && stage.productivityFactor() > 1) {
        idle.keys(stage.place(), "productivityFactor")
            .disabled(
                "productivity", "every fish survives already. Give a \"productivity\" under 1.");
      }
    }
    Monitoring.Refit refit = stock.monitoring() == null ? null : stock.monitoring().refit();
    int broods = Math.max(0, model.years().simulated().length() - stock.ocean().oldestAge());
    if (refit != null && refit.leastBroods() > broods) {
      idle.keys(at, "monitoring.refit")
          .disabled(
              "the run completes %s broods and a fit needs %s, so managers keep the true benchmarks. Lower \"leastBroods\", or simulate more years."
                  .formatted(broods, refit.leastBroods()));
    }
  }

  private void beaches(Stock stock) {
    Place at = stock.place().inside("spawning");
    if (stock.beaches().size() < 2) {
      idle.keys(at, "straying", "beachChoice", "beachCorrelation")
          .disabled("the stock has only one beach. Give two or more \"beaches\".");
    } else if (stock.spawning().beachChoice() != Spawning.ChoiceRule.HOMING) {
      idle.keys(at, "straying")
          .disabled("beachChoice", "only fish that home can stray. Set beachChoice to homing.");
    }
    for (Beach beach : stock.beaches().values()) {
      if (beach.state() != Beach.State.DEGRADED
          && !beach.changes().containsValue(Beach.State.DEGRADED)) {
        idle.keys(beach.place(), "degradedCapacity", "degradedQuality")
            .dormant("the beach is never degraded. Say when, in \"state\" or \"changes\".");
      }
    }
  }

  private void recruitment(String name, Stock stock, Recruitment curve) {
    Place at = curve.place();
    if (curve.curve() != CurveShape.DEPENSATORY_RICKER || isAlways(curve.delta(), 0)) {
      idle.keys(at, "depensationFactor")
          .dormant(
              "the curve has no depensation. Use depensatoryRicker, with a \"delta\" above 0.");
    }
    if (isAlways(curve.sigma(), 0)) {
      idle.keys(at, "deviate").dormant("\"sigma\" is 0. Raise it.");
    }
    boolean drifts = curve.posterior() != null || isGiven(curve.driftSd());
    boolean carries = curve.posterior() != null || isGiven(curve.rho());
    int lastBrood =
        curve.lastBrood() != null ? curve.lastBrood() : model.years().reported().first() - 1;
    if (!carries && !model.years().simulated().contains(lastBrood)) {
      idle.keys(at, "lastResidual")
          .disabled("rho", "no error carries into the next brood. Give \"rho\".");
    }
    if (!carries && !drifts) {
      idle.keys(at, "stepYears").disabled("nothing takes steps. Give \"rho\" or \"driftSd\".");
    }
    if (!drifts && curve.lastResidual() == null) {
      idle.keys(at, "lastBrood")
          .dormant("nothing starts from it. Give a \"driftSd\" above 0, or a \"lastResidual\".");
    }
    if (isAlways(curve.lowAbundance(), 0)) {
      idle.keys(at, "lowAbundanceFactor")
          .disabled(
              "lowAbundance", "\"lowAbundance\" is 0. Give the spawners under which it applies.");
    }
    if (isAlways(curve.lowAbundanceFactor(), 1)) {
      idle.keys(at, "lowAbundance")
          .disabled("lowAbundanceFactor", "\"lowAbundanceFactor\" is 1. Lower it.");
    }
    if (curve.posterior() != null
        && Stream.concat(
                Stream.of(curve.alpha(), curve.beta(), curve.sigma()), extraParameters(curve))
            .allMatch(Objects::nonNull)) {
      idle.keys(at, "posterior")
          .disabled(
              "alpha", "every parameter is given beside it. Remove those that it should supply.");
    }
    if (curve.gives() == Recruitment.Gives.ADULTS
        && !model.hasHatcheryRun(name)
        && stock.history().smolts().isEmpty()
        && !startsWithYoung(stock)) {
      idle.keys(
              stock.place(),
              "lake.frySurvival",
              "lake.capacity",
              "outlet.smoltSurvival",
              "ocean.smoltSurvival",
              "ocean.relativeSurvival",
              "ocean.halfSaturation")
          .disabled(
              "recruitment.gives",
              "the curve gives adults, so no fish pass that stage. Use recruitment.productivity.");
    }
  }

  private static boolean startsWithYoung(Stock stock) {
    return stock.initial().values().stream()
        .flatMap(fish -> Stream.of(fish.females(), fish.malesByAge()))
        .flatMap(byAge -> byAge.entrySet().stream())
        .anyMatch(age -> age.getKey() <= stock.lake().smoltAge() && age.getValue() > 0);
  }

  private static boolean isGiven(@Nullable Rate rate) {
    return rate != null && !isAlways(rate, 0);
  }

  private static Stream<@Nullable Rate> extraParameters(Recruitment curve) {
    return switch (curve.curve()) {
      case LARKIN -> Stream.of(curve.beta1(), curve.beta2(), curve.beta3());
      case DEPENSATORY_RICKER -> Stream.of(curve.delta());
      case RICKER, BEVERTON_HOLT -> Stream.empty();
    };
  }
}
