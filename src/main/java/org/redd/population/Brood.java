package org.redd.population;

import java.math.BigInteger;
import org.apache.commons.math3.util.ArithmeticUtils;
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
 */
final class Brood {
  private final long firstId;
  private final long size;
  private final long key;
  private final @Nullable Couples couples;
  private final long stride;

  Brood(long firstId, long size, long key, @Nullable Couples couples) {
    this.firstId = firstId;
    this.size = size;
    this.key = key;
    this.couples = couples;
    long step = (long) (size * 0.618) + 1;
    while (ArithmeticUtils.gcd(step, size) != 1) {
      step++;
    }
    this.stride = step;
  }

  /** Ids are spread over the run, so that a sample of fish taken by id is not biased by fate. */
  long id(long serial) {
    long position = serial + (key >>> 1) % size;
    if (size < 1L << 30) {
      return firstId + position * stride % size;
    }
    BigInteger product = BigInteger.valueOf(position).multiply(BigInteger.valueOf(stride));
    return firstId + product.mod(BigInteger.valueOf(size)).longValue();
  }

  Fish.@Nullable Parents parents(long serial) {
    return couples == null
        ? null
        : couples.parents(Streams.index(Streams.derive(key, serial), couples.size()));
  }
}
