package org.redd.genetics;

import java.util.Arrays;

/**
 * Four 16-bit numbers in a long, so that they are handled without a loop. A set of lanes is four
 * bits, and a choice from two longs is eight: the first's lanes and then the second's.
 */
final class Lanes {
  static final int COUNT = 4;
  static final int BITS = 16;
  static final int ALL = (1 << COUNT) - 1;

  /** In place of a set of lanes or a plan: the numbers do not fit. No lane is in use. */
  static final short TOO_MANY = Short.MIN_VALUE;

  private static final long ONE_LANE = 0xffff;
  private static final long ONES = 0x0001000100010001L;

  /** By set: all the bits of its lanes. */
  private static final long[] MASKS = new long[ALL + 1];

  /** By choice. */
  private static final short[] PLANS = new short[256];

  static {
    for (int set = 1; set <= ALL; set++) {
      MASKS[set] =
          MASKS[set & (set - 1)] | (ONE_LANE << (BITS * Integer.numberOfTrailingZeros(set)));
    }
    Arrays.fill(PLANS, TOO_MANY);
    for (int choice = 0; choice < PLANS.length; choice++) {
      int first = choice & ALL;
      int second = choice >> COUNT;
      for (int turn = 0; turn < COUNT; turn++) {
        int turned = (second << turn | second >> (COUNT - turn)) & ALL;
        if ((first & turned) == 0) {
          PLANS[choice] =
              (short) (first | turned | (first << COUNT) | ((BITS * turn) << (2 * COUNT)));
        }
      }
    }
  }

  private Lanes() {}

  /** Four numbers from an index on, each shifted right and cut to 16 bits. */
  static long of(int[] numbers, int from, int shift) {
    long lanes = 0;
    for (int lane = 0; lane < COUNT; lane++) {
      lanes |= ((numbers[from + lane] >>> shift) & ONE_LANE) << (BITS * lane);
    }
    return lanes;
  }

  /**
   * Writes from an index on the numbers whose lower and upper halves are in a set of lanes. Returns
   * the index after them, at which it may write too.
   */
  static int read(long lower, long upper, int set, int[] into, int from) {
    int next = from;
    for (int lane = 0; lane < COUNT; lane++) {
      into[next] = get(lower, upper, lane);
      next += set >> lane & 1;
    }
    return next;
  }

  /** One number, which must fit, in every lane. */
  static long each(int number) {
    return number * ONES;
  }

  /** The number whose lower and upper halves are in one lane of two longs. */
  static int get(long lower, long upper, int lane) {
    int shift = BITS * lane;
    return (int) (((lower >>> shift) & ONE_LANE) | ((upper >>> shift) << BITS));
  }

  /** Four numbers in a row, which must all fit. */
  static long countingFrom(int number) {
    return each(number) + 0x0003000200010000L;
  }

  /** All the bits of a set of lanes. */
  static long mask(int set) {
    return MASKS[set & ALL];
  }

  /** The choice of two sets. It is negative if either is {@link #TOO_MANY}. */
  static short choice(short first, short second) {
    return (short) ((first & ALL) | (second & ALL) << COUNT | ((first | second) & TOO_MANY));
  }

  /**
   * How to merge into one long the lanes of a choice that eight coins keep, by turning the second
   * long so that its lanes miss the first's. From the lowest bit up, a plan holds the lanes then in
   * use, those of them that are the first's, and the turn in bits. It is {@link #TOO_MANY} if the
   * choice is negative, or if no turn will do.
   */
  static short plan(short choice, byte coins) {
    return PLANS[((choice & coins) | choice >> Short.SIZE) & 0xff];
  }

  static long merge(long first, long second, int plan) {
    long kept = mask(plan >> COUNT);
    return (first & kept) | (Long.rotateLeft(second, plan >> (2 * COUNT)) & ~kept);
  }

  /**
   * At each index, sets a bit in each lane of the first whose number is in any lane of the second.
   * It may set one in the lanes above that too. The compiler does several indices at once.
   */
  static void match(long[] first, long[] second, long[] matches, int from, int to) {
    for (int i = from; i < to; i++) {
      long a = first[i];
      long b = second[i];
      long zeros =
          zeros(a ^ b)
              | zeros(a ^ Long.rotateLeft(b, BITS))
              | zeros(a ^ Long.rotateLeft(b, 2 * BITS))
              | zeros(a ^ Long.rotateLeft(b, 3 * BITS));
      matches[i] = zeros & ONES << (BITS - 1);
    }
  }

  /** Sets the top bit of each lane that is zero. The borrow may set those of lanes above it. */
  private static long zeros(long lanes) {
    return (lanes - ONES) & ~lanes;
  }
}
