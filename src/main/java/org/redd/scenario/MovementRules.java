package org.redd.scenario;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.agent.Length;
import org.redd.scenario.agent.Timing;
import org.redd.scenario.stock.Ocean;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.stock.StrayRates;
import org.redd.scenario.stock.Transfer;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Rate;
import org.redd.text.Spelling;

/** Refuses a move between stocks that one of the two cannot make. */
record MovementRules(Map<String, Stock> stocks) {
  void checkStraying(String from, StrayRates rates) {
    Stock source = stock(from, rates.place());
    checkRow(from, source, rates.to(), rates.place().inside("to"));
    checkRow(from, source, rates.hatcheryTo(), rates.place().inside("hatcheryTo"));
    for (Ocean.Origin origin : Ocean.Origin.values()) {
      double sum =
          rates.of(origin).values().stream()
              .mapToDouble(rate -> rate instanceof Rate.Constant fixed ? fixed.value() : 0)
              .sum();
      if (sum > StrayRates.MOST) {
        throw rates.tooMany(origin, sum, "");
      }
    }
  }

  void checkTransfer(Transfer transfer) {
    Place from = transfer.place().inside("from");
    Place to = transfer.place().inside("to");
    Stock source = stock(transfer.from(), from);
    Stock receiver = stock(transfer.to(), to);
    if (transfer.from().equals(transfer.to())) {
      throw to.error("these fish are in %s already. Name another stock.".formatted(transfer.to()));
    }
    if (transfer.fish() == Transfer.Cargo.BROODSTOCK) {
      if (source.broodstock() == null) {
        throw from.error(
            "%s takes no broodstock. Give it \"broodstock\".".formatted(transfer.from()));
      }
      requireBroodIsChosen(source, transfer.from(), from);
      requireBroodIsChosen(receiver, transfer.to(), to);
      requireRunIsIn(source.agents().timing(), transfer);
      requireLengths(source.ocean().maturity().keySet(), transfer.to(), to);
    } else if (source.hatchery() == null) {
      throw from.error("%s has no hatchery. Give it a \"hatchery\".".formatted(transfer.from()));
    }
    if (!transfer.toHatchery()) {
      checkRelease(transfer, source, receiver, to);
    } else if (receiver.hatchery() == null) {
      throw to.error(
          "%s has no hatchery to take them. Give it a \"hatchery\".".formatted(transfer.to()));
    }
  }

  /** With timing, a hatchery holds all that swim in until it spawns, and only then chooses. */
  private static void requireBroodIsChosen(Stock stock, String name, Place place) {
    if (stock.agents().timing() != null
        && stock.broodstock() != null
        && stock.broodstock().hatcheryReturn() != null) {
      throw place.error(
          "with timing and \"hatcheryReturn\", %s chooses its brood only as it spawns. Move eggs instead."
              .formatted(name));
    }
  }

  private static void requireRunIsIn(@Nullable Timing timing, Transfer transfer) {
    if (timing != null
        && timing.run().last() + timing.shift() + timing.daysToMouth() + timing.daysInRiver()
            > Transfer.BROODSTOCK_DAY) {
      throw transfer
          .place()
          .inside("fish")
          .error(
              "broodstock are moved on 14 November, and the run of %s is not in by then. Move eggs instead."
                  .formatted(transfer.from()));
    }
  }

  private static void checkRelease(Transfer transfer, Stock source, Stock receiver, Place to) {
    if (transfer.fish() == Transfer.Cargo.EGGS) {
      if (receiver.recruitment() != null) {
        throw to.error(
            "%s has a recruitment curve, so no eggs in the gravel. Move fry or smolts."
                .formatted(transfer.to()));
      }
    } else if (transfer.fish() == Transfer.Cargo.SMOLTS) {
      if (source.lake().smoltAge() != receiver.lake().smoltAge()) {
        throw to.error(
            "smolts are aged %s in %s and %s in %s. Give both one lake.smoltAge, or move eggs or fry."
                .formatted(
                    source.lake().smoltAge(),
                    transfer.from(),
                    receiver.lake().smoltAge(),
                    transfer.to()));
      }
    } else if (receiver.stocking() == null || receiver.stocking().survival() == null) {
      throw to.error(
          ("fry released in %s survive at its stocking.survival, and it has none."
                  + " Give it \"stocking\" with \"survival\", and \"fedFry\": 0 if it has no others.")
              .formatted(transfer.to()));
    }
  }

  private void checkRow(String from, Stock source, Map<String, Rate> row, Place place) {
    for (String to : row.keySet()) {
      if (to.equals(from)) {
        throw place
            .inside(to)
            .error("a stock cannot stray to itself. Remove this: fish that do not stray go home.");
      }
      requireLengths(source.ocean().maturity().keySet(), to, place.inside(to));
    }
  }

  private void requireLengths(Set<Integer> ages, String receiver, Place place) {
    Length length = stock(receiver, place).agents().length();
    for (int age : ages) {
      if (length != null && !length.byAge().containsKey(age)) {
        throw place.error(
            "adults of age %s come to %s. Add that age to its agents.length.byAge."
                .formatted(age, receiver));
      }
    }
  }

  private Stock stock(String name, Place place) {
    Stock stock = stocks.get(name);
    if (stock == null) {
      throw place.error(
          "there is no stock \"%s\". %s".formatted(name, Spelling.hint(name, stocks.keySet())));
    }
    return stock;
  }
}
