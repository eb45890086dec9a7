package dev.assay.write;

import dev.assay.source.Words;
import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Writes numbers as ASCII. Each method returns the end of what it wrote, and may overwrite the
 * eight bytes after that.
 */
final class Digits {
  /** The parser's limit on a number's digits, and on the size of its exponent. */
  private static final int LIMIT = 1000;

  /** No two decimals of up to this many digits are the same double. */
  private static final int DISTINCT_DIGITS = 15;

  /** The most digits that a {@code long} always holds. */
  static final int LONG_DIGITS = 18;

  private static final long ASCII_ZEROS = 0x3030303030303030L;
  private static final long[] POWERS = new long[LONG_DIGITS + 1];

  static {
    POWERS[0] = 1;
    for (int i = 1; i < POWERS.length; i++) {
      POWERS[i] = POWERS[i - 1] * 10;
    }
  }

  private Digits() {}

  /** Writes any number but {@code Long.MIN_VALUE}. */
  static int integer(long value, byte[] out, int at) {
    out[at] = '-';
    long size = Math.abs(value);
    return padded(size, count(size), out, value < 0 ? at + 1 : at);
  }

  /** Writes {@code unscaled * 10^-scale}, for a scale of up to {@link #LONG_DIGITS}. */
  static int decimal(long unscaled, int scale, byte[] out, int at) {
    if (scale == 0) {
      return integer(unscaled, out, at);
    }
    out[at] = '-';
    long size = Math.abs(unscaled);
    long whole = size / POWERS[scale];
    int point = padded(whole, count(whole), out, unscaled < 0 ? at + 1 : at);
    out[point] = '.';
    return padded(size - whole * POWERS[scale], scale, out, point + 1);
  }

  /**
   * Writes a double as {@link Double#toString} does if that has few digits and no exponent, as
   * prices and measurements have. Otherwise returns -1.
   */
  static int shortDouble(double value, byte[] out, int at) {
    double size = Math.abs(value);
    if (size < 1e-3 || size >= 1e7) {
      return -1;
    }
    int scale = DISTINCT_DIGITS - count((long) size);
    long digits = (long) (size * (double) POWERS[scale] + 0.5);
    // Both operands are exact, so the quotient is what a parser makes of these digits.
    if ((double) digits / (double) POWERS[scale] != size) {
      return -1;
    }
    int end = decimal(value < 0 ? -digits : digits, scale, out, at);
    while (out[end - 1] == '0' && out[end - 2] != '.') {
      end--;
    }
    return end;
  }

  private static int count(long size) {
    // 1233 / 4096 approximates log10(2), so the estimate is the number of digits or one less.
    int estimate = ((Long.SIZE - Long.numberOfLeadingZeros(size | 1)) * 1233) >>> 12;
    return (size | 1) >= POWERS[estimate] ? estimate + 1 : estimate;
  }

  /** Writes a number that is not negative in exactly {@code width} digits. */
  static int padded(long value, int width, byte[] out, int at) {
    if (width > 8) {
      long high = value / 100_000_000;
      int middle = padded(high, width - 8, out, at);
      Words.put(out, middle, eightDigits(value - high * 100_000_000));
    } else {
      Words.put(out, at, eightDigits(value) >>> (8 * (8 - width)));
    }
    return at + width;
  }

  /**
   * Returns eight ASCII digits in one long. It splits the number into two halves, then four pairs,
   * then eight digits, and works on all parts at once.
   */
  private static long eightDigits(long value) {
    long high = value / 10_000;
    long fours = high | (value - high * 10_000) << 32;
    long hundreds = ((fours * 10_486) >>> 20) & 0x0000007F0000007FL;
    long twos = hundreds | (fours - hundreds * 100) << 16;
    long tens = ((twos * 103) >>> 10) & 0x000F000F000F000FL;
    return (tens | (twos - tens * 10) << 8) | ASCII_ZEROS;
  }

  /** Writes the lowest {@code width} hexadecimal digits, at most eight, and nothing after them. */
  static int hex(long value, int width, byte[] out, int at) {
    for (int i = 0; i < width; i++) {
      out[at + i] = (byte) "0123456789abcdef".charAt((int) (value >>> (4 * (width - 1 - i))) & 15);
    }
    return at + width;
  }

  static int uuid(UUID value, byte[] out, int at) {
    long high = value.getMostSignificantBits();
    long low = value.getLeastSignificantBits();
    out[hex(high >>> 32, 8, out, at)] = '-';
    out[hex(high >>> 16, 4, out, at + 9)] = '-';
    out[hex(high, 4, out, at + 14)] = '-';
    out[hex(low >>> 48, 4, out, at + 19)] = '-';
    return hex(low, 8, out, hex(low >>> 32, 4, out, at + 24));
  }

  /**
   * Returns text that reads back with the same scale, or null if the parser's limits allow none.
   */
  static @Nullable String text(BigDecimal value) {
    int scale = value.scale();
    int precision = value.precision();
    if (precision > LIMIT || scale < -LIMIT || scale >= 2 * LIMIT) {
      return null;
    }
    if (scale >= LIMIT) {
      return value.scaleByPowerOfTen(LIMIT).toPlainString() + "E-" + LIMIT;
    }
    if (scale >= 0) {
      return value.toPlainString();
    }
    return precision - 1 - scale <= LIMIT
        ? value.toString()
        : value.unscaledValue() + "E+" + -scale;
  }
}
