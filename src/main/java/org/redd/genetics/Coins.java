package org.redd.genetics;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.apache.commons.rng.UniformRandomProvider;

/** Fair coins in bulk: eight for each fish, so that one random number serves eight fish. */
final class Coins {
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private byte[] coins = new byte[0];

  /** A byte of coins at each of some places. The array is reused by the next toss. */
  byte[] toss(Shelf.Span places, UniformRandomProvider random) {
    if (coins.length < places.to() + Long.BYTES) {
      coins = new byte[places.to() + places.to() / 4 + Long.BYTES];
    }
    for (int i = places.from(); i < places.to(); i += Long.BYTES) {
      EIGHT_BYTES.set(coins, i, random.nextLong());
    }
    return coins;
  }
}
