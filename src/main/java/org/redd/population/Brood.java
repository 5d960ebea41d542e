package org.redd.population;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.redd.random.Streams;

/**
 * The identities of fish of one sex born together: a run of ids, and the parents of each.
 *
 * <p>Each fish has a serial number, and its mother is drawn independently from that number. Given
 * the brood's size this is exactly what a Poisson number of eggs from each mother gives. It also
 * leaves the serial numbers in random order, so once it is known how many fish meet a fate, the
 * last so many are a fair draw of which. A million eggs therefore cost no more than ten, and any
 * one of them can still be followed from its redd.
 *
 * @param couples null when the parents are not simulated
 * @param parentage null unless they are one agent's young
 */
record Brood(IdRun ids, long key, @Nullable Couples couples, @Nullable Parentage parentage) {
  Fish.@Nullable Parents parents(long serial) {
    return couples == null ? null : couples.parents(couples.pick(Streams.derive(key, serial)));
  }

  /** A group of these fish, as it is now. */
  Heredity.Origin origin(FishGroup group, double success) {
    long firstSerial = group.firstSerial();
    int count = (int) group.count();
    return new Heredity.Origin() {
      @Override
      public @Nullable BroodTrait trait() {
        return group.trait();
      }

      @Override
      public double success() {
        return success;
      }

      @Override
      public int count() {
        return count;
      }

      @Override
      public Heredity.@Nullable Families spawning() {
        return couples == null ? null : couples.families();
      }

      @Override
      public int family(int fish) {
        return requireNonNull(couples).pick(Streams.derive(key, firstSerial + fish));
      }
    };
  }
}
