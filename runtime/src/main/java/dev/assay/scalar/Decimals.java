package dev.assay.scalar;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decimal numbers: from text in any locale's notation, and from binary floating point. */
public final class Decimals {
  /** The most digits that a number may have, and the greatest size of its exponent. */
  private static final int LIMIT = 1000;

  /** Whole numbers of up to this many digits print without an exponent, as in JavaScript. */
  private static final int PLAIN_DIGITS = 21;

  private static final String SPACES = " \u00a0\u202f\u2009";
  private static final String APOSTROPHES = "'\u2019";

  /** The symbols last used, never changed once set: looking them up costs more than parsing. */
  private static volatile Map.@Nullable Entry<Locale, DecimalFormatSymbols> lastSymbols;

  private Decimals() {}

  /** Reads trimmed text as a {@link BigDecimal} with its digits as written, or a {@link Fault}. */
  public static Object parse(String text, @Nullable Locale locale) {
    if (locale != null) {
      return parseLocalized(text, locale);
    }
    Object number = read(text, '-', '.', "", false);
    if (number == Fault.FORMAT
        && text.indexOf(',') >= 0
        && (read(text, '-', '.', ",", true) != Fault.FORMAT
            || read(text, '-', ',', "." + SPACES, false) != Fault.FORMAT)) {
      return Fault.COMMA;
    }
    return number;
  }

  /** Whether a number is beyond all that {@link #parse} can give, and so unsafe to compute with. */
  public static boolean exceedsLimits(BigDecimal number) {
    // Fraction digits and a negative exponent both add to the scale.
    return number.scale() < -LIMIT || number.scale() > 2 * LIMIT || number.precision() > LIMIT;
  }

  /** Any kind of number as a decimal, or null if it is not finite or not written as one. */
  public static @Nullable BigDecimal exact(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    }
    if (number instanceof Long || number instanceof Integer) {
      return BigDecimal.valueOf(number.longValue());
    }
    if (number instanceof BigInteger whole) {
      return new BigDecimal(whole);
    }
    if (number instanceof Double boxed) {
      return Double.isFinite(boxed) ? shortest(boxed.doubleValue()) : null;
    }
    if (number instanceof Float boxed) {
      return Float.isFinite(boxed) ? shortest(boxed.floatValue()) : null;
    }
    return parse(number.toString(), null) instanceof BigDecimal parsed ? parsed : null;
  }

  /** Returns a {@code Long} if the number is written as one, or else the number itself. */
  public static Number narrowed(BigDecimal number) {
    boolean fits =
        number.scale() == 0
            && (number.precision() < 19 || number.toBigInteger().bitLength() < Long.SIZE);
    return fits ? (Number) number.longValue() : number;
  }

  /** A number without trailing zeros, which the JDK would remove one at a time. */
  public static BigDecimal stripped(BigDecimal number) {
    if (number.precision() <= 18) {
      return number.stripTrailingZeros();
    }
    String digits = number.unscaledValue().toString();
    int zeros = 0;
    while (digits.charAt(digits.length() - 1 - zeros) == '0') {
      zeros++;
    }
    return number.setScale(number.scale() - zeros, RoundingMode.DOWN);
  }

  /** The value of one to nine ASCII digits, which mean the same in every locale; otherwise -1. */
  public static int smallInteger(@Nullable String text) {
    if (text == null || text.isEmpty() || text.length() > 9) {
      return -1;
    }
    int value = 0;
    for (int i = 0; i < text.length(); i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value * 10 + digit;
    }
    return value;
  }

  /** Whether a number has no fraction, however it is written. */
  public static boolean isWhole(BigDecimal number) {
    int scale = number.scale();
    if (scale <= 0 || number.signum() == 0) {
      return true;
    }
    // A multiple of 10^scale is one of 2^scale, so a huge scale never reaches the division.
    BigInteger digits = number.unscaledValue();
    return digits.getLowestSetBit() >= scale && digits.mod(BigInteger.TEN.pow(scale)).signum() == 0;
  }

  /** The shortest decimal that identifies a finite double; of several, the nearest. */
  public static BigDecimal shortest(double value) {
    int distinctDigits = Math.abs(value) < Double.MIN_NORMAL ? 1 : 15;
    return shorten(Double.toString(value), value, distinctDigits, false);
  }

  /** The shortest decimal that identifies a finite float; of several, the nearest. */
  public static BigDecimal shortest(float value) {
    int distinctDigits = Math.abs(value) < Float.MIN_NORMAL ? 1 : 6;
    return shorten(Float.toString(value), value, distinctDigits, true);
  }

  /**
   * Improves on what the JDK printed, which before JDK 19 may be too long. No two decimals of up to
   * {@code distinctDigits} digits read as the same value, so one that short is already the answer.
   */
  private static BigDecimal shorten(
      String printed, double value, int distinctDigits, boolean isFloat) {
    BigDecimal best = new BigDecimal(printed).stripTrailingZeros();
    if (best.precision() > distinctDigits || distinctDigits == 1) {
      BigDecimal exact = new BigDecimal(value);
      int digits = distinctDigits;
      do {
        best = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
        if (identifies(best, value, isFloat)) {
          break;
        }
        // Above a power of two the gap is twice as wide, so the farther neighbour may still do.
        best = exact.round(new MathContext(digits++, RoundingMode.UP));
      } while (!identifies(best, value, isFloat));
      best = best.stripTrailingZeros();
    }
    boolean plain = best.scale() < 0 && best.precision() - best.scale() <= PLAIN_DIGITS;
    return plain ? best.setScale(0) : best;
  }

  private static boolean identifies(BigDecimal decimal, double value, boolean isFloat) {
    String text = decimal.toString();
    return value == (isFloat ? Float.parseFloat(text) : Double.parseDouble(text));
  }

  private static Object parseLocalized(String text, Locale locale) {
    Map.Entry<Locale, DecimalFormatSymbols> known = lastSymbols;
    if (known == null || !locale.equals(known.getKey())) {
      known = Map.entry(locale, DecimalFormatSymbols.getInstance(locale));
      lastSymbols = known;
    }
    DecimalFormatSymbols symbols = known.getValue();
    String grouping = String.valueOf(symbols.getGroupingSeparator());
    if (SPACES.contains(grouping)) {
      grouping = SPACES;
    } else if (APOSTROPHES.contains(grouping)) {
      grouping = APOSTROPHES;
    }
    // The JDK's symbols do not say who groups by lakh and crore.
    String country = locale.getCountry();
    boolean indian = country.equals("IN") || country.equals("BD");
    return read(text, symbols.getMinusSign(), symbols.getDecimalSeparator(), grouping, indian);
  }

  private static Object read(String text, char minus, char point, String grouping, boolean indian) {
    boolean negative = isMinus(text, 0, minus);
    int start = negative || has(text, 0, '+') ? 1 : 0;
    int integerEnd = skipGroups(text, start, grouping, indian);
    int fractionStart = has(text, integerEnd, point) ? integerEnd + 1 : integerEnd;
    int digitsEnd = skipDigits(text, fractionStart);
    int scale = digitsEnd - fractionStart;
    if (integerEnd == start && scale == 0) {
      return Fault.FORMAT;
    }

    int end = digitsEnd;
    int exponent = 0;
    if (has(text, end, 'e') || has(text, end, 'E')) {
      boolean downward = isMinus(text, end + 1, minus);
      int exponentStart = end + (downward || has(text, end + 1, '+') ? 2 : 1);
      end = skipDigits(text, exponentStart);
      if (end == exponentStart) {
        return Fault.FORMAT;
      }
      for (int i = exponentStart; i < end && exponent <= LIMIT; i++) {
        exponent = exponent * 10 + (text.charAt(i) - '0');
      }
      exponent = downward ? -exponent : exponent;
    }
    if (end != text.length()) {
      return Fault.FORMAT;
    }
    return Math.abs(exponent) > LIMIT
        ? Fault.LIMIT
        : assemble(text, start, digitsEnd, negative, scale - exponent);
  }

  /** The number made of the digits in a range, whatever separators stand among them. */
  private static Object assemble(String text, int from, int to, boolean negative, int scale) {
    char[] digits = new char[Math.min(to - from, LIMIT)];
    int count = 0;
    long small = 0;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        if (count == LIMIT) {
          return Fault.LIMIT;
        }
        digits[count++] = c;
        small = small * 10 + (c - '0');
      }
    }
    BigDecimal size =
        count <= 18
            ? BigDecimal.valueOf(small, scale)
            : new BigDecimal(digits, 0, count).scaleByPowerOfTen(-scale);
    return negative ? size.negate() : size;
  }

  /** The end of the integer part, which takes in separators only if all are in their places. */
  private static int skipGroups(String text, int start, String grouping, boolean indian) {
    int firstEnd = skipDigits(text, start);
    int first = firstEnd - start;
    // Nobody groups after a leading zero: 0.125 is a fraction in another notation, and not 125.
    if (first == 0 || first > 3 || has(text, start, '0')) {
      return firstEnd;
    }
    boolean thousands = true;
    boolean lakhs = indian && first <= 2;
    int end = firstEnd;
    int size = 0;
    while (end < text.length() && grouping.indexOf(text.charAt(end)) >= 0) {
      lakhs &= end == firstEnd || size == 2;
      size = skipDigits(text, end + 1) - (end + 1);
      thousands &= size == 3;
      end += size + 1;
    }
    return size == 3 && (thousands || lakhs) ? end : firstEnd;
  }

  /** The index after the run of ASCII digits, perhaps empty, that starts at {@code from}. */
  static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  static boolean has(String text, int at, char expected) {
    return at < text.length() && text.charAt(at) == expected;
  }

  private static boolean isMinus(String text, int at, char minus) {
    return has(text, at, '-') || has(text, at, minus);
  }
}
