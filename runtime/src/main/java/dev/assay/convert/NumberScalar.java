package dev.assay.convert;

import dev.assay.Issue;
import dev.assay.engine.NumberLiteral;
import dev.assay.engine.Walker;
import dev.assay.scalar.Blanks;
import dev.assay.scalar.Decimals;
import dev.assay.scalar.Fault;
import dev.assay.spi.Cursor;
import dev.assay.spi.Scalar;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads any numeric type by way of an exact decimal. Sources read the usual numbers themselves.
 *
 * @param <T> the type of the number
 */
public final class NumberScalar<T> implements Scalar<T> {
  private final Class<T> type;

  /** The bits of a fixed integer type, or else 0. */
  private final int bits;

  private final int places;
  private final @Nullable RoundingMode mode;

  public NumberScalar(Class<T> type, int places, @Nullable RoundingMode mode) {
    this.type = type;
    this.places = places;
    this.mode = mode;
    bits =
        type == Long.class
            ? 64
            : type == Integer.class ? 32 : type == Short.class ? 16 : type == Byte.class ? 8 : 0;
  }

  @Override
  public @Nullable T read(Cursor cursor) {
    Walker in = (Walker) cursor;
    return type.cast(convert(in, in.take()));
  }

  @Nullable Object convert(Walker in, @Nullable Object value) {
    boolean whole = bits > 0 || type == BigInteger.class;
    String expected = whole ? "integer" : "number";
    BigDecimal number;
    if (value instanceof NumberLiteral literal) {
      number = parse(in, literal.text(), null, expected);
    } else if (value instanceof String text && in.readsNumbersFromText() && !Blanks.isBlank(text)) {
      if (mayBePartOfOne(in, whole)) {
        in.context.report(Issue.INVALID_FORMAT, "format.list-comma", text, "format", expected);
        return null;
      }
      number = parse(in, Blanks.trim(text), in.numberLocale, expected);
    } else if (value instanceof Number given) {
      if (whole && !Values.isIntegral(given) && mode == null && !in.coerces()) {
        return Values.mismatch(in, value, expected);
      }
      if (!in.context.requireNumber(given)) {
        return null;
      }
      number = Decimals.exact(given);
      if (number == null) {
        return Values.mismatch(in, value, expected);
      }
    } else {
      return Values.mismatch(in, value, expected);
    }
    if (number == null) {
      return null;
    }
    if (mode != null && number.scale() > places) {
      number = number.setScale(places, mode);
    }
    return whole ? toInteger(in, number) : toFraction(in, number, value);
  }

  /** In a list by commas, {@code 9,50} is two items, and for a German it is one. */
  private boolean mayBePartOfOne(Walker in, boolean whole) {
    String both = in.textWithNextItem();
    return both != null
        && Decimals.parse(Blanks.trim(both), in.numberLocale) instanceof BigDecimal one
        && (!whole || mode != null || Decimals.isWhole(one));
  }

  private static @Nullable BigDecimal parse(
      Walker in, String text, @Nullable Locale locale, String format) {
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

  private @Nullable Object toInteger(Walker in, BigDecimal number) {
    if (!Decimals.isWhole(number)) {
      return Values.mismatch(in, number, "integer");
    }
    BigInteger integer = number.toBigInteger();
    if (bits == 0) {
      return in.context.requireNumber(integer) ? integer : null;
    }
    if (integer.bitLength() >= bits) {
      return overflow(in, number, -1L << (bits - 1), ~(-1L << (bits - 1)));
    }
    return switch (bits) {
      case 8 -> (Object) integer.byteValue();
      case 16 -> (Object) integer.shortValue();
      case 32 -> (Object) integer.intValue();
      default -> (Object) integer.longValue();
    };
  }

  private @Nullable Object toFraction(Walker in, BigDecimal number, Object given) {
    if (type == BigDecimal.class) {
      return number;
    }
    if (type == Number.class) {
      boolean integer =
          given instanceof NumberLiteral literal
              ? literal.isInteger()
              : given instanceof Number boxed ? Values.isIntegral(boxed) : number.scale() == 0;
      BigInteger whole = integer ? number.toBigInteger() : null;
      return whole == null ? number : whole.bitLength() < 64 ? (Object) whole.longValue() : whole;
    }
    // A decimal has no negative zero, and before JDK 21 its own conversion may round twice.
    String text = number.signum() == 0 && hasMinus(given) ? "-0" : number.toString();
    if (type == Float.class) {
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

  private static @Nullable Object overflow(Walker in, BigDecimal number, Number min, Number max) {
    if (number.signum() < 0) {
      in.context.report(Issue.TOO_SMALL, "number.min", number, "min", min);
    } else {
      in.context.report(Issue.TOO_BIG, "number.max", number, "max", max);
    }
    return null;
  }
}
