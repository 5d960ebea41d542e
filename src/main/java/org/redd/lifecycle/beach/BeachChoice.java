package org.redd.lifecycle.beach;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.population.Fate;
import org.redd.population.FishGroup;
import org.redd.population.Ledger;
import org.redd.population.Population;
import org.redd.population.Sex;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;
import org.redd.scenario.stock.Spawning;
import org.redd.scenario.stock.Stock;

/**
 * Adults choose a beach (Godbout et al. 2004, section 5). Those that home go first. The rest, and
 * any that a full beach turns away, fill the beaches from best to worst. Capacities count females;
 * males go where the females go. Fish that find no room do not spawn, unless they compete for redd
 * sites: then they spread over the beaches by their size.
 */
final class BeachChoice {
  private static final int UNSETTLED = FishGroup.NO_BEACH;

  private final Population population;
  private final Beaches beaches;
  private final boolean homing;
  private final Series straying;

  BeachChoice(Population population, Stock stock, Beaches beaches, Environment environment) {
    this.population = population;
    this.beaches = beaches;
    homing = stock.spawning().beachChoice() == Spawning.ChoiceRule.HOMING;
    straying = environment.series(stock.spawning().straying());
  }

  void settle(int year) {
    double[] capacity = new double[beaches.count()];
    Arrays.setAll(capacity, beach -> population.atMost(beaches.capacity(beach, year)));
    if (homing) {
      spread(capacity, straying.in(year), true);
      for (int beach = 0; beach < capacity.length; beach++) {
        turnAway(beach, capacity[beach]);
      }
    }
    boolean roomLeft = false;
    for (int beach : beaches.bestFirst(year)) {
      double room = capacity[beach] - taken(beach);
      if (room > 0 && !roomLeft) {
        roomLeft = room >= females(UNSETTLED);
        if (roomLeft) {
          population.settle(Stage.HOLDING, beach, fish -> fish.beach() == UNSETTLED ? 1 : 0);
        } else {
          shift(UNSETTLED, beach, room);
        }
      }
    }
    if (population.mechanisms().redds() != null
        && population.count(Stage.HOLDING, fish -> fish.beach() == UNSETTLED) > 0) {
      spread(capacity, 1, false);
    }
    for (int beach = 0; beach < capacity.length; beach++) {
      Ledger ledger = population.beachLedger(beach);
      ledger.note(Quantity.BEACH_CAPACITY, capacity[beach]);
      ledger.note(Quantity.OCCUPANCY, Math.min(1, taken(beach) / capacity[beach]));
    }
    population.lose(Stage.HOLDING, Fate.REMOVED, fish -> fish.beach() == UNSETTLED ? 1 : 0);
  }

  /** Settles each fish on each beach in turn, with its chance given that it passed the others. */
  private void spread(double[] capacity, double straying, boolean knowHome) {
    double[][] chances = new double[capacity.length + 1][];
    Arrays.setAll(chances, row -> destinations(row - 1, capacity, straying));
    for (int i = 0; i < capacity.length; i++) {
      int beach = i;
      population.settle(
          Stage.HOLDING,
          beach,
          fish -> {
            double[] chance = chances[knowHome ? fish.natalBeach() + 1 : 0];
            return fish.beach() == UNSETTLED && chance[beach] > 0
                ? chance[beach] / Arrays.stream(chance, beach, chance.length).sum()
                : 0;
          });
    }
  }

  /** Strays, and fish with no open natal beach, choose among the others by their size. */
  private static double[] destinations(int natal, double[] capacity, double straying) {
    boolean hasHome = natal != FishGroup.NO_BEACH && capacity[natal] > 0;
    double elsewhere = DoubleStream.of(capacity).sum() - (hasHome ? capacity[natal] : 0);
    double strays = elsewhere <= 0 ? 0 : hasHome ? straying : 1;
    double[] chance = new double[capacity.length];
    Arrays.setAll(
        chance,
        beach ->
            hasHome && beach == natal
                ? 1 - strays
                : strays == 0 ? 0 : strays * capacity[beach] / elsewhere);
    return chance;
  }

  /** A beach that was full before today turns away every male, even on a day with no female. */
  private void turnAway(int beach, double capacity) {
    if (earlier(beach) >= capacity) {
      population.settle(Stage.HOLDING, UNSETTLED, fish -> fish.beach() == beach ? 1 : 0);
    } else {
      shift(beach, UNSETTLED, taken(beach) - capacity);
    }
  }

  /** Moves so many of some females to a beach, and each of their males with the same chance. */
  private void shift(int from, int to, double females) {
    if (females > 0) {
      double share = females / females(from);
      population
          .pick(Stage.HOLDING, fish -> fish.beach() == from && fish.isFemale(), females)
          .settle(to);
      population.settle(
          Stage.HOLDING, to, fish -> fish.beach() == from && !fish.isFemale() ? share : 0);
    }
  }

  /** The females that have chosen a beach, with any that came on earlier days. */
  private double taken(int beach) {
    return females(beach) + earlier(beach);
  }

  private double earlier(int beach) {
    return population.beachLedger(beach).reached(Stage.SPAWNER, Sex.FEMALE);
  }

  private double females(int beach) {
    return population.count(Stage.HOLDING, fish -> fish.beach() == beach && fish.isFemale());
  }
}
