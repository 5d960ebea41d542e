package org.redd.scenario.caution;

import static org.redd.scenario.value.RateValues.isAlways;

import java.util.List;
import org.redd.scenario.Condition;
import org.redd.scenario.Metric;
import org.redd.scenario.Model;
import org.redd.scenario.fishery.Fishery;
import org.redd.scenario.fishery.HarvestRule;
import org.redd.scenario.fishery.ManagementGroup;
import org.redd.scenario.json.Binder;
import org.redd.scenario.value.Keys;
import org.redd.scenario.value.Place;

/** Finds keys that other keys keep from acting. Those of fisheries and metrics are here. */
public final class IdleKeys {
  private final Model model;
  private final IdleList idle = new IdleList();

  private IdleKeys(Model model) {
    this.model = model;
  }

  public static List<IdleValue> of(Model model, List<Binder.Bound> keys) {
    IdleKeys finder = new IdleKeys(model);
    model.stocks().forEach(new IdleStockKeys(model, finder.idle)::check);
    new IdleHatcheryKeys(model, finder.idle).check();
    model.fisheries().values().forEach(finder::fishery);
    model.groups().values().forEach(finder::group);
    model.metrics().values().forEach(finder::metric);
    IdleRateKeys.check(keys, finder.idle);
    return finder.idle.values();
  }

  private void group(ManagementGroup group) {
    fishery(group.fishery());
    if (model.overlap() == null) {
      idle.keys(group.place(), "timing").dormant("the scenario has no \"overlap\". Add one.");
    }
  }

  private void fishery(Fishery fishery) {
    Place at = fishery.place();
    if (!fishery.markSelective()) {
      idle.keys(at, "releaseMortality", "maxEffort")
          .dormant("the fishery releases no fish. Set \"markSelective\" to true.");
    }
    if (isAlways(fishery.forecastError(), 1)) {
      idle.keys(at, "takes").dormant("the forecast is never wrong. Give a \"forecastError\".");
    }
    if (fishery.harvest() instanceof HarvestRule.FixedRate
        && fishery.takes() == Fishery.Takes.RATE
        && model.overlap() == null) {
      idle.keys(at, "forecastError")
          .disabled(
              "harvest.rule",
              "a fixed rate needs no forecast. Set \"takes\" to catch, or use another rule.");
    }
    if (fishery.harvest() instanceof HarvestRule.FixedCatch rule && rule.lowRun() == 0) {
      idle.keys(at.inside("harvest"), "lowRate")
          .disabled("lowRun", "\"lowRun\" is 0. Give the run under which it applies.");
    }
  }

  private void metric(Metric metric) {
    if (metric.units() == null && model.units().stream().noneMatch(metric::covers)) {
      idle.keys(metric.place(), "on")
          .disabled(
              "there are no %s to measure. Add some, or remove \"on\"."
                  .formatted(Keys.word(metric.on())));
    }
    for (Condition test : metric.when()) {
      if (test.aboveYearsBefore() != null) {
        idle.keys(test.place(), "benchmark")
            .disabled("\"aboveYearsBefore\" has no limit to multiply. Remove one of the two.");
      }
    }
  }
}
