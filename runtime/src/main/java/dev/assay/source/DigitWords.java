package dev.assay.source;

/** Reads decimal digits from a word of eight bytes, the first in its lowest bits. */
final class DigitWords {
  private static final long ZEROS = 0x3030303030303030L;
  private static final int[] POWERS = {
    1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000
  };

  private DigitWords() {}

  /** Returns how many digits the word begins with. */
  static int count(long word) {
    // Either step sets the high bit of a byte that is no digit, and disturbs only later bytes.
    long others = ((word + 0x4646464646464646L) | (word - ZEROS)) & 0x8080808080808080L;
    return Long.numberOfTrailingZeros(others) >>> 3;
  }

  /** Returns the number with the word's first digits written after it. */
  static long append(long number, long word, int count) {
    // In two steps, because Java takes a shift by 64 for a shift by 0.
    int half = 4 * (Long.BYTES - count);
    long digits = (word - ZEROS) << half << half;
    long pairs = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
    return number * POWERS[count] + (int) (fours * 10_000 + (fours >>> 32));
  }
}
