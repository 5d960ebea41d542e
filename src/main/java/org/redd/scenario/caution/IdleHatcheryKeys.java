package org.redd.scenario.caution;

import static java.util.Objects.requireNonNull;
import static org.redd.scenario.value.RateValues.isAlways;

import org.redd.scenario.Model;
import org.redd.scenario.stock.Broodstock;
import org.redd.scenario.stock.Hatchery;
import org.redd.scenario.stock.Ocean;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.stock.StockType;
import org.redd.scenario.stock.StockingPlan;
import org.redd.scenario.stock.StrayRates;
import org.redd.scenario.stock.Transfer;
import org.redd.scenario.value.Keys;
import org.redd.scenario.value.Place;

/** Finds the idle keys of hatcheries, of their fish, and of moves between stocks. */
record IdleHatcheryKeys(Model model, IdleList idle) {
  private static final String NO_FISH =
      "the stock has no hatchery fish. Add \"stocking\" or a \"hatchery\".";

  void check() {
    model.stocks().forEach(this::stock);
    model.transfers().values().forEach(this::transfer);
  }

  private void stock(String name, Stock stock) {
    hatcheryFish(name, stock);
    if (stock.stocking() != null) {
      stocking(name, stock.stocking());
    }
    if (stock.hatchery() != null) {
      eggs(name, stock, stock.hatchery());
      releases(stock.hatchery());
    }
    Place trait = stock.place().inside("genetics.domestication");
    if (model.linkedTo(name).stream().allMatch(each -> named(each).hatchery() == null)) {
      idle.keys(trait, "hatcheryOptimum")
          .dormant("no fish are spawned in a hatchery. Add a \"hatchery\".");
    }
    if (stock.stocking() == null
        && !stock.hasCounted(StockType.HATCHERY)
        && !stock.history().hasHatcheryCounts()
        && !getsOutsideStrays(name)
        && model.linkedTo(name).size() == 1) {
      idle.keys(trait, "hatcheryStart")
          .dormant("no hatchery fish come from outside the model. Add some to \"initial\".");
    }
  }

  /** Strays come as adults, after the fisheries, and go no further. */
  private void hatcheryFish(String name, Stock stock) {
    Place at = stock.place();
    boolean strays =
        getsOutsideStrays(name)
            || model.straying().entrySet().stream()
                .anyMatch(
                    row ->
                        model.hasHatcheryRun(row.getKey())
                            && row.getValue().of(Ocean.Origin.HATCHERY).containsKey(name));
    if (!model.hasHatcheryRun(name)) {
      idle.keys(at, "ocean.relativeSurvival.hatchery", "ocean.halfSaturation.hatchery", "markRate")
          .disabled(NO_FISH);
      StrayRates own = model.straying().get(name);
      if (own != null) {
        idle.keys(own.place(), "hatcheryTo").disabled(NO_FISH);
      }
      if (!strays) {
        idle.keys(
                at,
                "broodstock.clipped",
                "broodstock.hatcheryReturn",
                "weirRemoval",
                "spawning.relativeSuccess")
            .disabled(NO_FISH);
      }
    } else if (isAlways(stock.markRate(), 0) && !strays) {
      idle.keys(at, "weirRemoval").dormant("no fish have a mark. Raise \"markRate\".");
    }
    if (model.linkedTo(name).stream()
        .noneMatch(
            each ->
                model.hasHatcheryRun(each)
                    || getsOutsideStrays(each)
                    || named(each).hasCounted(StockType.UNCLIPPED))) {
      idle.keys(at, "ocean.relativeSurvival.unclipped").disabled(NO_FISH);
    }
  }

  private void stocking(String name, StockingPlan plan) {
    if (model.transfers().values().stream()
        .noneMatch(move -> move.to().equals(name) && releasesFry(move))) {
      idle.keys(plan.place(), "makesUp").dormant("no fry are brought here. Add \"transfers\".");
      if (isAlways(plan.fedFry(), 0)) {
        idle.keys(plan.place(), "survival").dormant("no fry are stocked. Raise \"fedFry\".");
      }
    }
    if (isAlways(plan.smolts(), 0)) {
      idle.keys(plan.place(), "smoltSurvival").dormant("no smolts are stocked. Raise \"smolts\".");
    }
  }

  private void eggs(String name, Stock stock, Hatchery hatchery) {
    if (stock.history().hasHatcheryCounts()) {
      return;
    }
    Broodstock brood = stock.broodstock();
    if (!model.getsYoung(name) && !model.getsBroodstock(name)) {
      if (brood == null) {
        idle.keys(stock.place(), "hatchery").disabled("it gets no eggs. Add \"broodstock\".");
      } else if (isAlways(brood.limit(), 0)
          || (isAlways(brood.share(), 0) && brood.clipped() != Broodstock.Clipped.TO_FILL)) {
        idle.keys(stock.place(), "hatchery")
            .dormant("no broodstock are taken. Raise their \"share\" and \"limit\" above 0.");
      }
    }
    Hatchery.Captive captive = hatchery.captive();
    if (captive != null && isAlways(captive.eggs(), 0)) {
      idle.keys(captive.place(), "survival", "maturity", "eggsPerFemale", "eggSurvival", "renews")
          .dormant("no eggs are kept captive. Raise \"captive.eggs\".");
    }
  }

  private void releases(Hatchery hatchery) {
    Place at = hatchery.place();
    boolean planned = hatchery.releaseTarget() != null;
    String mend = planned ? "Add them to \"releaseTarget\"." : "Raise \"fryCapacity\".";
    if (!releases(hatchery, Transfer.Cargo.UNFED_FRY)) {
      idle.keys(at, "releaseSurvival.unfedFry").dormant("it releases no unfed fry. " + mend);
    }
    if (!releases(hatchery, Transfer.Cargo.FED_FRY)) {
      idle.keys(at, "releaseSurvival.fedFry").dormant("it releases no fed fry. " + mend);
      if (!releases(hatchery, Transfer.Cargo.SMOLTS)) {
        idle.keys(at, "feedingSurvival").dormant("it feeds no fry. " + mend);
      }
    }
    if (isAlways(hatchery.fryCapacity(), 0)) {
      idle.keys(at, "smoltCapacity", "rearingSurvival", "releaseSurvival.smolts")
          .dormant("it feeds no fry, so it rears no smolts. " + mend);
    } else if (!releases(hatchery, Transfer.Cargo.SMOLTS)) {
      idle.keys(at, "rearingSurvival", "releaseSurvival.smolts")
          .disabled(
              planned ? "releaseTarget" : "smoltCapacity",
              "the hatchery rears no smolts. " + (planned ? mend : "Raise \"smoltCapacity\"."));
    }
  }

  private void transfer(Transfer move) {
    Place at = move.place();
    Hatchery source = named(move.from()).hatchery();
    if (source != null && !move.toHatchery() && !releases(source, move.fish())) {
      idle.whole(at)
          .disabled(
              "the hatchery of %s has no %s to release. Rear some there, or move other fish."
                  .formatted(move.from(), Keys.word(move.fish())));
    } else if (isAlways(move.share(), 0)) {
      idle.keys(at, "limit", "survival").dormant("no fish are moved. Raise \"share\".");
    } else if (isAlways(move.limit(), 0)) {
      idle.keys(at, "share", "survival").dormant("no fish are moved. Raise \"limit\".");
    }
  }

  /** Whether its plan lets any such fish go. */
  private static boolean releases(Hatchery hatchery, Transfer.Cargo fish) {
    Hatchery.Releases target = hatchery.releaseTarget();
    boolean feeds = !isAlways(hatchery.fryCapacity(), 0);
    return switch (fish) {
      case BROODSTOCK, EGGS -> true;
      case UNFED_FRY -> target == null || !isAlways(target.unfedFry(), 0);
      case FED_FRY -> target == null ? feeds : !isAlways(target.fedFry(), 0);
      case SMOLTS ->
          target == null
              ? feeds && !isAlways(hatchery.smoltCapacity(), 0)
              : !isAlways(target.smolts(), 0);
    };
  }

  private static boolean releasesFry(Transfer move) {
    return !move.toHatchery()
        && (move.fish() == Transfer.Cargo.UNFED_FRY || move.fish() == Transfer.Cargo.FED_FRY);
  }

  private boolean getsOutsideStrays(String stock) {
    StrayRates own = model.straying().get(stock);
    return own != null && own.fromOutside() != null;
  }

  private Stock named(String stock) {
    return requireNonNull(model.stocks().get(stock));
  }
}
