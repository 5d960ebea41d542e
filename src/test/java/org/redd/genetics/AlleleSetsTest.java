package org.redd.genetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redd.genetics.Young.founders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The packed sets against plain lists. */
class AlleleSetsTest {
  private static final int FISH = 8;

  /** Low, either side of 16 bits, and either side of wrapping round. */
  @Provide
  Arbitrary<Integer> firstNumbers() {
    return Arbitraries.of(1, 65_500, 65_534, 1 << 20, Integer.MAX_VALUE - 20);
  }

  @Property(tries = 300, seed = "1")
  void foundersKeepTheNumbersTheyAreGiven(@ForAll long seed, @ForAll("firstNumbers") int first) {
    Pedigree pedigree = new Pedigree();
    AlleleSets sets = new AlleleSets(pedigree);
    Shelf.Span places = pedigree.add(founders(FISH), founders(FISH), 0, false).places;
    sets.makeRoom();
    int[] counts = new SplittableRandom(seed).ints(places.size(), 0, 8).toArray();
    List<Integer> kept = new ArrayList<>();
    int next = first;
    for (int i = 0; i < counts.length; i++) {
      sets.setCountingFrom(places.from() + i, next, counts[i]);
      next += counts[i];
    }
    for (int i = 0; i < counts.length; i++) {
      assertThat(sets.size(places.from() + i)).isEqualTo(counts[i]);
      kept.addAll(read(sets, places.from() + i));
    }
    assertThat(kept).isEqualTo(IntStream.range(0, next - first).mapToObj(i -> first + i).toList());
  }

  @Property(tries = 300, seed = "1")
  void noSharedAlleleIsMissedAndTheCoinsDecideTheRest(
      @ForAll long seed, @ForAll("firstNumbers") int first) {
    SplittableRandom random = new SplittableRandom(seed);
    Pedigree pedigree = new Pedigree();
    AlleleSets sets = new AlleleSets(pedigree);
    Breeders parents = pedigree.add(founders(FISH), founders(FISH), 0, false);
    sets.makeRoom();
    sets.setCountingFrom(parents.places.from(), first, 40);
    for (int fish = parents.places.from(); fish < parents.places.to(); fish++) {
      int[] alleles = random.ints(0, 40).distinct().limit(6).map(i -> first + i).toArray();
      sets.set(fish, alleles, random.nextInt(7));
    }
    pedigree.pair(parents, random.ints(FISH, 0, FISH).toArray());
    sets.pair(parents.places.from(), parents.firstMale);
    List<List<Integer>> unions = new ArrayList<>();
    for (int dam = parents.places.from(); dam < parents.firstMale; dam++) {
      unions.add(unite(sets, dam, pedigree.mate[dam]));
    }

    // Every family with every fall of the coins.
    int[] families = IntStream.range(0, 256 * FISH).map(fish -> fish / 256).toArray();
    Shelf.Span young = pedigree.add(Young.of(parents, families), List.of(), 4, false).places;
    sets.makeRoom();
    byte[] coins = new byte[young.to()];
    for (int fish = young.from(); fish < young.to(); fish++) {
      coins[fish] = (byte) fish;
    }
    long total = sets.inherit(young.from(), young.to(), coins);
    for (int family = 0; family < FISH; family++) {
      int dam = parents.places.from() + family;
      List<List<Integer>> genotypes = new ArrayList<>();
      for (int i = 0; i < 256; i++) {
        int fish = young.from() + 256 * family + i;
        if (sets.nextUnset(fish, fish + 1) > fish) {
          genotypes.add(read(sets, fish).stream().sorted().toList());
          total -= sets.size(fish);
        } else if (sets.isInLanes(dam)) {
          int[] alleles = new int[AlleleSets.IN_COUPLE + 1];
          int size = sets.readCouple(dam, coins[fish], alleles);
          genotypes.add(Arrays.stream(alleles, 0, size).sorted().boxed().toList());
        }
      }
      if (sets.isInLanes(dam)) {
        assertEverySubsetAlike(genotypes, unions.get(family));
      } else {
        assertThat(genotypes).isEmpty();
      }
    }
    assertThat(total).isZero();
  }

  /** Settles a couple as {@link Lethals} does, and returns their alleles. */
  private static List<Integer> unite(AlleleSets sets, int dam, int sire) {
    List<Integer> union = new ArrayList<>(read(sets, dam));
    boolean shares = !Collections.disjoint(union, read(sets, sire));
    union.addAll(read(sets, sire));
    if (shares || !sets.isInLanes(dam)) {
      assertThat(sets.nextInDoubt(dam, dam + 1)).isEqualTo(dam);
    }
    if (shares || union.size() > AlleleSets.IN_COUPLE) {
      sets.setApart(dam);
    } else if (!sets.isInLanes(dam)) {
      int[] alleles = union.stream().mapToInt(allele -> allele).toArray();
      sets.setCouple(dam, Arrays.copyOf(alleles, AlleleSets.IN_COUPLE), alleles.length);
    }
    return union;
  }

  private static void assertEverySubsetAlike(List<List<Integer>> genotypes, List<Integer> union) {
    List<List<Integer>> kinds = genotypes.stream().distinct().toList();
    assertThat(kinds).hasSize(1 << union.size());
    assertThat(kinds)
        .allMatch(union::containsAll)
        .allMatch(kind -> kind.stream().distinct().count() == kind.size())
        .allMatch(kind -> Collections.frequency(genotypes, kind) == 256 >> union.size());
  }

  private static List<Integer> read(AlleleSets sets, int place) {
    int[] alleles = new int[sets.size(place) + 1];
    return Arrays.stream(alleles, 0, sets.read(place, alleles, 0)).boxed().toList();
  }
}
