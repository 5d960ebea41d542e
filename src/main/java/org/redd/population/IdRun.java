package org.redd.population;

import java.math.BigInteger;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * A run of ids, looked up by serial number. The ids are spread over the serial numbers by a stride,
 * so that a sample of fish taken by id is not biased by their fates.
 */
final class IdRun {
  private final long first;
  private final long size;
  private final long offset;
  private long stride;

  IdRun(long first, long size, long key) {
    this.first = first;
    this.size = size;
    this.offset = key >>> 1;
  }

  long id(long serial) {
    return first + timesModSize(serial + offset % size, stride());
  }

  /** The serial number of an id; negative when the id is not in this run. */
  long serial(long id) {
    if (id < first || id - first >= size) {
      return -1;
    }
    long inverse = BigInteger.valueOf(stride()).modInverse(BigInteger.valueOf(size)).longValue();
    return Math.floorMod(timesModSize(id - first, inverse) - offset % size, size);
  }

  /** Found only when asked for, as most ids never are. */
  private long stride() {
    if (stride == 0) {
      long step = (long) (size * 0.618) + 1;
      while (ArithmeticUtils.gcd(step, size) != 1) {
        step++;
      }
      stride = step;
    }
    return stride;
  }

  private long timesModSize(long a, long b) {
    return size < 1L << 30
        ? a * b % size
        : BigInteger.valueOf(a)
            .multiply(BigInteger.valueOf(b))
            .mod(BigInteger.valueOf(size))
            .longValue();
  }
}
