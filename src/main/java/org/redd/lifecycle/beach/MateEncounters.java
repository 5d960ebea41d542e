package org.redd.lifecycle.beach;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.redd.population.Body;
import org.redd.population.Pairing;
import org.redd.random.Gamma;
import org.redd.scenario.agent.Mates;
import org.redd.scenario.stock.Spawning;

/**
 * A male lives on a beach for some days, and a female can wait there for some. She spawns only if a
 * male is there while she waits. Among those that are, she takes one in proportion to his length^k
 * and his own success. The days and k are assumed.
 */
public final class MateEncounters {
  private static final class Male {
    final Body body;
    final double appeal;
    int females;

    Male(Body body, double appeal) {
      this.body = body;
      this.appeal = appeal;
    }
  }

  private final Mates mates;
  private final Pairing pairing;

  /** By beach. A male that has gone is dropped when he is next drawn. */
  private final Map<Integer, List<Male>> males = new HashMap<>();

  private double greatestAppeal;

  public MateEncounters(Mates mates, Spawning spawning) {
    this.mates = mates;
    pairing = Pairing.natural(spawning);
  }

  /** Starts a season. */
  public void clear() {
    males.clear();
    greatestAppeal = 0;
  }

  /** A male comes to his beach. Returns the day on which he dies. */
  public int arrive(Body male, UniformRandomProvider random) {
    double bySize =
        mates.lengthExponent() == 0
            ? 1
            : StrictMath.pow(male.traits().length(), mates.lengthExponent());
    // The floor keeps a beach's only male from being passed over for ever.
    double success =
        Math.max(
            1e-3,
            Gamma.sumOfUnitMeans(random, 1, pairing.maleSuccessCv())
                * pairing.appeal(male.fish().type()));
    greatestAppeal = Math.max(greatestAppeal, bySize * success);
    on(male.beach()).add(new Male(male, bySize * success));
    return dayOfDeath(male);
  }

  /** The last day on which a female can spawn. */
  public int lastDay(Body female) {
    return female.day(Body.Milestone.BEACH) + mates.femaleDays();
  }

  /** Whether a beach has a male that can spawn today. */
  public boolean hasMale(int beach, int day) {
    List<Male> here = on(beach);
    while (!here.isEmpty() && isGone(here.get(here.size() - 1), day)) {
      here.remove(here.size() - 1);
    }
    return !here.isEmpty();
  }

  /** Draws a male from a beach that has one, accepting each in proportion to his appeal. */
  public Body choose(int beach, int day, UniformRandomProvider random) {
    List<Male> here = on(beach);
    while (true) {
      int place = random.nextInt(here.size());
      Male male = here.get(place);
      if (isGone(male, day)) {
        Collections.swap(here, place, here.size() - 1);
        here.remove(here.size() - 1);
      } else if (random.nextDouble() * greatestAppeal < male.appeal) {
        male.females++;
        return male.body;
      }
    }
  }

  private boolean isGone(Male male, int day) {
    return day >= dayOfDeath(male.body) || male.females >= pairing.femalesPerMale();
  }

  private int dayOfDeath(Body male) {
    return male.day(Body.Milestone.BEACH) + mates.maleDays();
  }

  private List<Male> on(int beach) {
    return males.computeIfAbsent(beach, unused -> new ArrayList<>());
  }
}
