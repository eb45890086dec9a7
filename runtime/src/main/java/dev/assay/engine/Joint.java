package dev.assay.engine;

/**
 * What compact JSON has between one value and the next: a brace or comma, a key and a colon. It is
 * held as words with their masks, the first byte in the lowest bits.
 */
public final class Joint {
  /** The most bytes that a joint can have. */
  public static final int LONGEST = 24;

  /** No word has a bit under an empty mask, so this matches nothing. */
  static final Joint NONE = new Joint(new long[] {1, 0, 0, 0, 0, 0}, 0, 0);

  public final long first;
  public final long firstMask;
  public final long second;
  public final long secondMask;
  public final long third;
  public final long thirdMask;
  public final int length;
  public final int slot;

  Joint(long[] words, int length, int slot) {
    first = words[0];
    firstMask = words[1];
    second = words[2];
    secondMask = words[3];
    third = words[4];
    thirdMask = words[5];
    this.length = length;
    this.slot = slot;
  }
}
