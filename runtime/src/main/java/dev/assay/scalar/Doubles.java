package dev.assay.scalar;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Correctly rounded conversion of a decimal to a double, after Daniel Lemire's "Number Parsing at a
 * Gigabyte per Second" (2021).
 */
public final class Doubles {
  /** Outside these exponents no digits give a normal double. */
  private static final int MIN_EXPONENT = -326;

  private static final int MAX_EXPONENT = 308;

  /** The powers of ten that a double holds exactly. */
  private static final double[] EXACT_POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** Filled on demand. Threads may race to fill a slot, since a power's fields are final. */
  private static final @Nullable Power[] POWERS = new Power[MAX_EXPONENT - MIN_EXPONENT + 1];

  private Doubles() {}

  /** The double nearest to {@code digits * 10^exponent}, for {@code 0 <= digits < 10^18}. */
  public static double of(long digits, int exponent) {
    if (digits <= 1L << 53 && exponent >= -22 && exponent <= 22) {
      // Both operands are exact, so the one operation rounds correctly.
      double exact = (double) digits;
      return exponent < 0 ? exact / EXACT_POWERS[-exponent] : exact * EXACT_POWERS[exponent];
    }
    if (digits == 0) {
      return 0;
    }
    return exponent < MIN_EXPONENT || exponent > MAX_EXPONENT
        ? slowly(digits, exponent)
        : multiply(digits, exponent);
  }

  private static double multiply(long digits, int exponent) {
    Power power = POWERS[exponent - MIN_EXPONENT];
    if (power == null) {
      power = new Power(exponent);
      POWERS[exponent - MIN_EXPONENT] = power;
    }

    // The top 128 bits of the product, which fall short of the truth by less than two units.
    int zeros = Long.numberOfLeadingZeros(digits);
    long factor = digits << zeros;
    long carried = unsignedMultiplyHigh(factor, power.low);
    long low = factor * power.high + carried;
    long high = unsignedMultiplyHigh(factor, power.high);
    if (Long.compareUnsigned(low, carried) < 0) {
      high++;
    }

    int dropped = high < 0 ? 11 : 10;
    long half = 1L << (dropped - 1);
    long rest = high & (2 * half - 1);
    boolean mayBeHalfway = (rest == half && low == 0) || (rest == half - 1 && low == -1);
    int biasedExponent = power.binaryExponent - zeros + dropped + 128 + 52 + 1023;
    if (mayBeHalfway || biasedExponent < 1 || biasedExponent > 2046) {
      return slowly(digits, exponent);
    }
    long significand = (high >>> dropped) + (rest >= half ? 1 : 0);
    // The significand's leading bit, and any carry from rounding, add to the exponent.
    return Double.longBitsToDouble(((biasedExponent - 1L) << 52) + significand);
  }

  private static double slowly(long digits, int exponent) {
    return Double.parseDouble(digits + "e" + exponent);
  }

  private static long unsignedMultiplyHigh(long a, long b) {
    return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
  }

  /** A power of ten as its leading 128 bits, rounded down, times a power of two. */
  private static final class Power {
    final long high;
    final long low;
    final int binaryExponent;

    Power(int exponent) {
      BigInteger fives = BigInteger.valueOf(5).pow(Math.abs(exponent));
      int shift = exponent < 0 ? 127 + fives.bitLength() : 128 - fives.bitLength();
      BigInteger bits =
          exponent < 0 ? BigInteger.ONE.shiftLeft(shift).divide(fives) : fives.shiftLeft(shift);
      high = bits.shiftRight(64).longValue();
      low = bits.longValue();
      binaryExponent = exponent - shift;
    }
  }
}
