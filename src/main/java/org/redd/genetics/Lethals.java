package org.redd.genetics;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.MarsagliaTsangWangDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.redd.random.Streams;

/**
 * Recessive lethal alleles, each unique to the founder that brought it. Two copies kill, which
 * takes both out of the population: this is what inbreeding purges.
 *
 * <p>Most couples share none and have few, so their young are made in bulk by {@link
 * AlleleSets#inherit}. The others have a {@link Union}, and their young are made one by one.
 */
final class Lethals {
  /** A couple's alleles, each once. The first so many are carried by both. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Union(int[] alleles, int shared) {}

  /** The quickest Poisson sampler counts chances in 2^-30, and fails if one of them rounds to 1. */
  private static final double LEAST_MEAN = 0x1p-30;

  private final Pedigree pedigree;
  private final AlleleSets carried;
  private final Coins coins = new Coins();
  private final SharedStateDiscreteSampler perFounder;

  /** Of a couple that is set apart. */
  private Union[] unions = new Union[0];

  /** The alleles of the one fish or couple in hand. It is longer than any union. */
  private int[] inHand = new int[AlleleSets.IN_COUPLE + 1];

  private int nextAllele;

  /** Founders carry a Poisson number of alleles, with this mean. */
  Lethals(Pedigree pedigree, double mean) {
    this.pedigree = pedigree;
    carried = new AlleleSets(pedigree);
    perFounder =
        MarsagliaTsangWangDiscreteSampler.Poisson.of(
            Streams.generator(0), Math.max(mean, LEAST_MEAN));
  }

  void clear() {
    nextAllele = 1;
    carried.clear();
  }

  /** Gives some spawners their alleles, and returns how many they have in all. */
  long drop(Breeders breeders, UniformRandomProvider random) {
    carried.makeRoom();
    if (unions.length < pedigree.capacity()) {
      unions = Arrays.copyOf(unions, pedigree.capacity());
    }
    long total = 0;
    for (Shelf.Span founders : breeders.founders) {
      total += found(founders, perFounder.withUniformRandomProvider(random));
    }
    for (Shelf.Span descendants : breeders.descendants) {
      total += inherit(descendants, random);
    }
    return total;
  }

  /** Lowers the survival of the young of couples that share an allele. */
  void select(Breeders breeders) {
    int from = breeders.places.from();
    int to = breeders.firstMale;
    carried.pair(from, to);
    for (int dam = carried.nextInDoubt(from, to);
        dam < to;
        dam = carried.nextInDoubt(dam + 1, to)) {
      unite(dam, pedigree.mate[dam]);
    }
  }

  private long found(Shelf.Span founders, DiscreteSampler counts) {
    int next = nextAllele;
    for (int fish = founders.from(); fish < founders.to(); fish++) {
      int count = counts.sample();
      carried.setCountingFrom(fish, next, count);
      next += count;
    }
    int total = next - nextAllele;
    nextAllele = next;
    return total;
  }

  private long inherit(Shelf.Span young, UniformRandomProvider random) {
    byte[] tosses = coins.toss(young, random);
    long total = carried.inherit(young.from(), young.to(), tosses);
    for (int fish = carried.nextUnset(young.from(), young.to());
        fish < young.to();
        fish = carried.nextUnset(fish + 1, young.to())) {
      int dam = pedigree.dam[fish];
      int size =
          carried.isInLanes(dam)
              ? carried.readCouple(dam, tosses[fish], inHand)
              : survivor(unions[dam], random);
      carried.set(fish, inHand, size);
      total += size;
    }
    return total;
  }

  /** A survivor carries an allele of both parents two times in three, and of one half the time. */
  private int survivor(Union union, UniformRandomProvider random) {
    int[] alleles = union.alleles();
    int size = 0;
    for (int i = 0; i < union.shared(); i++) {
      inHand[size] = alleles[i];
      size += Math.min(1, random.nextInt(3));
    }
    for (int first = union.shared(); first < alleles.length; first += Long.SIZE) {
      long tosses = random.nextLong() >>> Math.max(0, Long.SIZE - (alleles.length - first));
      for (; tosses != 0; tosses &= tosses - 1) {
        inHand[size++] = alleles[first + Long.numberOfTrailingZeros(tosses)];
      }
    }
    return size;
  }

  /** A quarter of a couple's young die of each allele that both parents carry. */
  private void unite(int dam, int sire) {
    int room = carried.size(dam) + carried.size(sire) + 1;
    if (inHand.length < room) {
      inHand = new int[room];
    }
    int[] alleles = inHand;
    int ofDam = carried.read(dam, alleles, 0);
    int size = carried.read(sire, alleles, ofDam);
    int shared = 0;
    for (int i = size - 1; i >= ofDam; i--) {
      for (int match = shared; match < ofDam; match++) {
        if (alleles[match] == alleles[i]) {
          alleles[match] = alleles[shared];
          alleles[shared++] = alleles[i];
          alleles[i] = alleles[--size];
          pedigree.survival[dam] *= 0.75;
          break;
        }
      }
    }
    if (shared > 0 || size > AlleleSets.IN_COUPLE) {
      unions[dam] = new Union(Arrays.copyOf(alleles, size), shared);
      carried.setApart(dam);
    } else if (!carried.isInLanes(dam)) {
      carried.setCouple(dam, alleles, size);
    }
  }
}
