package dev.assay.convert;

import dev.assay.Issue;
import dev.assay.engine.NumberLiteral;
import dev.assay.engine.ParseContext;
import dev.assay.engine.SourceReader;
import dev.assay.scalar.Blanks;
import dev.assay.scalar.Decimals;
import dev.assay.scalar.Doubles;
import dev.assay.scalar.Fault;
import dev.assay.scalar.ScalarType;
import dev.assay.spi.Descriptor;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads any numeric type by way of an exact decimal. Sources read the usual numbers themselves.
 *
 * @param places the decimal places to round to, if there is a mode
 * @param mode how to round, or null not to
 * @param <T> the type of the number
 */
public record NumberConverter<T>(
    Class<T> type, ScalarType kind, int places, @Nullable RoundingMode mode)
    implements Converter<T> {
  @Override
  public @Nullable T read(SourceReader in) {
    return type.cast(convert(in, in.take()));
  }

  /** Converts a value that has been taken from the source. */
  public @Nullable Object convert(SourceReader in, @Nullable Object value) {
    String expected = kind.format();
    boolean whole = expected.equals("integer");
    BigDecimal number;
    if (value instanceof NumberLiteral literal) {
      number = parse(in, literal.text(), null, expected);
    } else if (value instanceof String text && in.readsNumbersFromText() && !Blanks.isBlank(text)) {
      if (mayContinueAfterComma(in, whole)) {
        in.context.report(Issue.INVALID_FORMAT, "format.list-comma", text, "format", expected);
        return null;
      }
      number = parse(in, Blanks.trim(text), in.numberLocale, expected);
      if (number != null && in.mayBeOctal()) {
        reportOctal(in.context, text, number, expected);
        return null;
      }
    } else if (value instanceof Number given) {
      if (whole && !Conversions.isIntegral(given) && mode == null && !in.coerces()) {
        return Conversions.mismatch(in, value, expected);
      }
      if (!in.context.requireNumber(given)) {
        return null;
      }
      if (whole && isRoundedInteger(given)) {
        Conversions.mismatch(in, value, expected);
        in.context.hint("hint.inexact");
        return null;
      }
      number = Decimals.exact(given);
      if (number == null) {
        return Conversions.mismatch(in, value, expected);
      }
    } else {
      return Conversions.mismatch(in, value, expected);
    }
    if (number == null) {
      return null;
    }
    if (mode != null && number.scale() > places) {
      number = number.setScale(places, mode);
    }
    if (whole && !Decimals.isWhole(number)) {
      return Conversions.mismatch(in, number, expected);
    }
    return switch (kind) {
      case BYTE -> fits(in, number, Byte.SIZE) ? (Object) number.byteValue() : null;
      case SHORT -> fits(in, number, Short.SIZE) ? (Object) number.shortValue() : null;
      case INTEGER -> fits(in, number, Integer.SIZE) ? (Object) number.intValue() : null;
      case LONG -> fits(in, number, Long.SIZE) ? (Object) number.longValue() : null;
      case BIG_INTEGER -> toBigInteger(in, number);
      case BIG_DECIMAL -> number;
      case FLOAT, DOUBLE -> toFloatingPoint(in, number, value);
      case NUMBER -> toNumber(number, value);
      default -> throw new AssertionError(kind + " is not a number");
    };
  }

  /** From 2^53 on, a double stands for several integers, and so does a float from 2^24 on. */
  private static boolean isRoundedInteger(Number number) {
    double size = Math.abs(number.doubleValue());
    return number instanceof Float ? size >= 0x1p24 : number instanceof Double && size >= 0x1p53;
  }

  /**
   * Finds an ambiguity: in a comma-separated list {@code 9,50} is two items, but in a locale such
   * as German it is one number.
   */
  private boolean mayContinueAfterComma(SourceReader in, boolean whole) {
    String both = in.textWithNextItem();
    return both != null
        && Decimals.parse(Blanks.trim(both), in.numberLocale) instanceof BigDecimal one
        && (!whole || mode != null || Decimals.isWhole(one));
  }

  private static @Nullable BigDecimal parse(
      SourceReader in, String text, @Nullable Locale locale, String format) {
    Object parsed = Decimals.parse(text, locale);
    if (parsed instanceof BigDecimal number) {
      return number;
    }
    if (parsed == Fault.LIMIT) {
      in.context.tooManyDigits();
    } else {
      String key = parsed == Fault.COMMA ? "format.comma" : "format." + format;
      in.context.report(Issue.INVALID_FORMAT, key, text, "format", format);
    }
    return null;
  }

  private static boolean fits(SourceReader in, BigDecimal number, int bits) {
    if (number.toBigInteger().bitLength() < bits) {
      return true;
    }
    overflow(in, number, -1L << (bits - 1), ~(-1L << (bits - 1)));
    return false;
  }

  private static @Nullable BigInteger toBigInteger(SourceReader in, BigDecimal number) {
    in.context.countExpandedDigits(Math.max(0, -number.scale()));
    BigInteger integer = number.toBigInteger();
    return in.context.requireNumber(integer) ? integer : null;
  }

  /** Keeps what was written as an integer an integer. */
  private static Number toNumber(BigDecimal number, Object given) {
    boolean integer =
        given instanceof NumberLiteral literal
            ? literal.isInteger()
            : given instanceof Number boxed ? Conversions.isIntegral(boxed) : number.scale() == 0;
    BigInteger whole = integer ? number.toBigInteger() : null;
    return whole == null ? number : whole.bitLength() < 64 ? (Number) whole.longValue() : whole;
  }

  private @Nullable Object toFloatingPoint(SourceReader in, BigDecimal number, Object given) {
    // Not printing the number and parsing it again saves a quarter of the time for a form of
    // doubles.
    if (kind == ScalarType.DOUBLE && number.signum() != 0 && number.precision() <= 18) {
      double size = Doubles.of(Math.abs(number.unscaledValue().longValue()), -number.scale());
      if (Double.isFinite(size)) {
        return number.signum() < 0 ? -size : size;
      }
    }
    // A decimal has no negative zero, and before JDK 21 its own conversion may round twice.
    String text = number.signum() == 0 && hasMinus(given) ? "-0" : number.toString();
    if (kind == ScalarType.FLOAT) {
      float value = Float.parseFloat(text);
      return Float.isFinite(value)
          ? value
          : overflow(in, number, -Float.MAX_VALUE, Float.MAX_VALUE);
    }
    double value = Double.parseDouble(text);
    return Double.isFinite(value)
        ? value
        : overflow(in, number, -Double.MAX_VALUE, Double.MAX_VALUE);
  }

  private static boolean hasMinus(Object given) {
    String text =
        given instanceof NumberLiteral literal ? literal.text() : Blanks.trim(given.toString());
    return text.startsWith("-") || text.startsWith("\u2212");
  }

  private static @Nullable Object overflow(
      SourceReader in, BigDecimal number, Number min, Number max) {
    if (number.signum() < 0) {
      in.context.report(Issue.TOO_SMALL, "number.min", number, "min", min);
    } else {
      in.context.report(Issue.TOO_BIG, "number.max", number, "max", max);
    }
    return null;
  }

  @Override
  public Descriptor descriptor() {
    Descriptor number = Descriptor.of(type);
    RoundingMode rounding = mode;
    return rounding == null ? number : number.with(visitor -> visitor.rounded(places, rounding));
  }

  private static void reportOctal(
      ParseContext context, String text, BigDecimal decimal, String format) {
    if (context.repeatsNumbers()) {
      context.report(
          Issue.INVALID_FORMAT,
          "format.octal-or-decimal",
          text,
          "format",
          format,
          "octal",
          new BigInteger(text, 8),
          "decimal",
          decimal);
    } else {
      context.report(Issue.INVALID_FORMAT, "format.leading-zero", text, "format", format);
    }
  }
}
