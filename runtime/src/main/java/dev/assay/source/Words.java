package dev.assay.source;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Works on text eight bytes at a time. A word is a long with the first byte in its lowest bits. */
public final class Words {
  /** Times a byte, the word that has that byte eight times. */
  static final long EACH = 0x0101010101010101L;

  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int[] POWERS = {
    1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000
  };

  private Words() {}

  /** Returns eight bytes, all of which must be in the array. */
  public static long get(byte[] bytes, int index) {
    return (long) WORDS.get(bytes, index);
  }

  public static void put(byte[] bytes, int index, long word) {
    WORDS.set(bytes, index, word);
  }

  /** Returns eight bytes, with zeros for those past the end. The array must hold a word. */
  static long padded(byte[] bytes, int index) {
    int from = Math.min(index, bytes.length - Long.BYTES);
    long word = get(bytes, from);
    // In two steps, because Java takes a shift by 64 for a shift by 0.
    return from == index ? word : word >>> 8 >>> (8 * (index - from - 1));
  }

  /** Returns how many bytes come before the first that has a bit set. */
  static int leadingZeroBytes(long word) {
    return Long.numberOfTrailingZeros(word) >>> 3;
  }

  /** Sets the high bit of the first quote in a word; bytes after it may be set too. */
  static long quotes(long word) {
    long zeroed = word ^ (EACH * '"');
    return (zeroed - EACH) & ~zeroed & HIGH_BITS;
  }

  /** Returns the index of the first quote, backslash, control or non-ASCII byte, or the end. */
  public static int plainEnd(byte[] bytes, int from) {
    // The zeros past the end stop it. A byte at a time, an order takes 15% longer.
    for (int i = from; ; i += Long.BYTES) {
      long word = padded(bytes, i);
      // With their second bit flipped, the quote and the control bytes are all the bytes below 33.
      long special =
          (((word ^ (EACH * 2)) - EACH * 33) | ((word ^ (EACH * '\\')) - EACH) | word) & HIGH_BITS;
      if (special != 0) {
        return i + leadingZeroBytes(special);
      }
    }
  }

  /** Returns how many digits the word begins with. */
  static int countDigits(long word) {
    // Either step sets the high bit of a byte that is no digit, and disturbs only later bytes.
    return leadingZeroBytes(((word + EACH * 0x46) | (word - EACH * '0')) & HIGH_BITS);
  }

  /** Returns the number with the word's first digits written after it. */
  static long appendDigits(long number, long word, int count) {
    // In two steps, because Java takes a shift by 64 for a shift by 0.
    int half = 4 * (Long.BYTES - count);
    long digits = (word - EACH * '0') << half << half;
    long pairs = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
    return number * POWERS[count] + (int) (fours * 10_000 + (fours >>> 32));
  }
}
