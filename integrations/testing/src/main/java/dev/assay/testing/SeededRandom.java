package dev.assay.testing;

import java.util.Random;

/**
 * A source of randomness for one thread, whose sequence is the same on every JDK. The JDK's own
 * pays for an atomic update at each call, and begins alike for seeds that are close.
 */
final class SeededRandom extends Random {
  private static final long serialVersionUID = 1;

  private long state;

  SeededRandom(long seed) {
    super(seed);
    state = seed;
  }

  /** This is the SplitMix64 algorithm. */
  @Override
  protected int next(int bits) {
    state += 0x9E3779B97F4A7C15L;
    long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return (int) ((mixed ^ (mixed >>> 31)) >>> (Long.SIZE - bits));
  }
}
