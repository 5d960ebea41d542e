package org.redd.genetics;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The year in which a spawner last carried each founder allele. An allele's number is reused once
 * no living fish can have it, so that stocking year after year does not make this grow.
 *
 * <p>A year is a byte under 128, on a clock that is set back when it runs out. Adding to eight of
 * them at once then carries into the top bit of just those that are recent enough.
 */
final class Sightings {
  private static final VarHandle FOUR_BYTES =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long TOP_BITS = EACH_BYTE << 7;

  private final int generationYears;

  /** Years for which an allele's number is kept after a spawner carried it. */
  private final byte memory;

  /** By allele. 0 is always too long ago. */
  private byte[] lastSeen = new byte[0];

  private byte now;

  /** The numbers below this have been given out. */
  private int issued;

  /** Where to look for free numbers. */
  private int next;

  Sightings(int generationYears, int oldestAge) {
    this.generationYears = generationYears;
    memory = (byte) Math.max(generationYears, oldestAge + 1);
  }

  void clear() {
    Arrays.fill(lastSeen, 0, issued, (byte) 0);
    issued = 0;
    next = 0;
    now = memory;
  }

  /** Prepares for so many new alleles, and returns a number above all of theirs. */
  int makeRoom(int alleles) {
    int most = issued + alleles;
    if (most + Long.BYTES > lastSeen.length) {
      lastSeen = Arrays.copyOf(lastSeen, most + most / 4 + Long.BYTES);
    }
    return most;
  }

  /** The first of four numbers in a row for new alleles, which are seen now. */
  int fourNew() {
    while (next < issued && (int) seenWithin(memory, (int) FOUR_BYTES.get(lastSeen, next)) != 0) {
      next += Integer.BYTES;
    }
    int first = next;
    FOUR_BYTES.set(lastSeen, first, now * (int) EACH_BYTE);
    next += Integer.BYTES;
    issued = Math.max(issued, next);
    return first;
  }

  /** Notes the four alleles of some fish, whose numbers are in {@link Lanes} in two halves. */
  void see(long[] low, long @Nullable [] high, int from, int to) {
    byte[] seen = lastSeen;
    byte year = now;
    for (int fish = from; fish < to; fish++) {
      long lower = low[fish];
      long upper = high == null ? 0 : high[fish];
      seen[Lanes.get(lower, upper, 0)] = year;
      seen[Lanes.get(lower, upper, 1)] = year;
      seen[Lanes.get(lower, upper, 2)] = year;
      seen[Lanes.get(lower, upper, 3)] = year;
    }
  }

  /** Ends a year, and returns how many alleles were seen in the last generation. */
  int closeYear() {
    int seen = 0;
    int words = (issued + Long.BYTES - 1) / Long.BYTES;
    for (int word = 0; word < words; word++) {
      long years = (long) EIGHT_BYTES.get(lastSeen, Long.BYTES * word);
      seen += Long.bitCount(seenWithin(generationYears, years));
    }
    // Searching for free numbers pays only when most are free.
    next = seen < issued / 8 ? 0 : issued;
    if (now == Byte.MAX_VALUE) {
      for (int allele = 0; allele < issued; allele++) {
        lastSeen[allele] = (byte) Math.max(0, lastSeen[allele] - now + memory);
      }
      now = memory;
    }
    now++;
    return seen;
  }

  /** The top bit of each byte that is this year or one of the {@code span - 1} before it. */
  private long seenWithin(int span, long years) {
    return (years + (Byte.MAX_VALUE - now + span) * EACH_BYTE) & TOP_BITS;
  }
}
