package org.redd.population;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.redd.random.Gamma;
import org.redd.random.Streams;

/** Chooses a male for each female. */
final class MateChoice {
  /** Males compared for each female. A fixed number keeps the cost in line with the fish. */
  private static final int CANDIDATES = 32;

  private record Turn(double time, int male, int served, double success) {}

  private MateChoice() {}

  static int[] of(
      int females,
      SpawnerIndex males,
      Pairing pairing,
      Heredity.@Nullable Spawners spawners,
      UniformRandomProvider random) {
    if (pairing.inHatchery()) {
      return inTurn(females, males.size(), pairing.avoidKin() ? spawners : null, random);
    }
    return pairing.isAtRandom(females)
        ? atRandom(females, males.size(), random)
        : bySuccess(females, males, pairing, random);
  }

  /** Each female takes any male with the same chance. */
  private static int[] atRandom(int females, int males, UniformRandomProvider random) {
    int[] mates = new int[females];
    for (int female = 0; female < females; female++) {
      mates[female] = Streams.index(random.nextLong(), males);
    }
    return mates;
  }

  /**
   * Each female takes a male in proportion to his success, among those not yet at their limit. A
   * race of exponential waiting times gives exactly those chances.
   */
  private static int[] bySuccess(
      int females, SpawnerIndex males, Pairing pairing, UniformRandomProvider random) {
    ZigguratSampler.Exponential wait = ZigguratSampler.Exponential.of(random);
    PriorityQueue<Turn> turns = new PriorityQueue<>(Comparator.comparingDouble(Turn::time));
    for (int male = 0; male < males.size(); male++) {
      double success =
          Gamma.sumOfUnitMeans(random, 1, pairing.maleSuccessCv())
              * pairing.appeal(males.type(male));
      turns.add(new Turn(wait.sample() / success, male, 1, success));
    }
    int[] mates = new int[females];
    for (int female = 0; female < females; female++) {
      Turn turn = turns.remove();
      mates[female] = turn.male();
      if (turn.served() < pairing.femalesPerMale()) {
        turns.add(
            new Turn(
                turn.time() + wait.sample() / turn.success(),
                turn.male(),
                turn.served() + 1,
                turn.success()));
      }
    }
    return ArraySampler.shuffle(random, mates);
  }

  /** A hatchery's crosses: no male is used twice until all have been used once. */
  private static int[] inTurn(
      int females,
      int males,
      Heredity.@Nullable Spawners kinToAvoid,
      UniformRandomProvider random) {
    int[] queue = IntStream.range(0, males).toArray();
    int[] order = ArraySampler.shuffle(random, IntStream.range(0, females).toArray());
    int[] mates = new int[females];
    for (int i = 0; i < females; i++) {
      int next = i % males;
      if (next == 0) {
        ArraySampler.shuffle(random, queue);
      }
      int best = kinToAvoid == null ? next : leastRelated(kinToAvoid, order[i], queue, next);
      mates[order[i]] = queue[best];
      queue[best] = queue[next];
      queue[next] = mates[order[i]];
    }
    return mates;
  }

  private static int leastRelated(Heredity.Spawners spawners, int female, int[] queue, int from) {
    int best = from;
    double least = Double.POSITIVE_INFINITY;
    for (int place = from; place < Math.min(queue.length, from + CANDIDATES); place++) {
      double kinship = spawners.kinship(female, queue[place]);
      if (kinship < least) {
        least = kinship;
        best = place;
      }
    }
    return best;
  }
}
