package dev.assay.convert;

import dev.assay.Issue;
import dev.assay.engine.Kind;
import dev.assay.engine.NumberLiteral;
import dev.assay.engine.Walker;
import dev.assay.scalar.Blanks;
import dev.assay.scalar.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the readers of single values share. */
public final class Values {
  private Values() {}

  /** Reports a value that is null, or of another kind. Always returns null. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // Null is of every type.
  public static <T> @Nullable T mismatch(Walker in, @Nullable Object value, String expected) {
    if (value == null || (in.coerces() && value instanceof String text && Blanks.isBlank(text))) {
      in.context.require(null);
    } else if (value instanceof Kind kind && kind == Kind.CONFLICT) {
      in.context.report(Issue.INVALID_TYPE, "conflict", null);
    } else {
      in.context.report(
          Issue.INVALID_TYPE,
          "invalid_type",
          value instanceof String ? value : null,
          "expected",
          expected,
          "received",
          kindOf(value));
    }
    return null;
  }

  private static String kindOf(Object value) {
    if (value instanceof NumberLiteral literal) {
      return literal.isInteger() ? "integer" : "number";
    }
    if (value instanceof Number number) {
      return isIntegral(number) ? "integer" : "number";
    }
    if (value instanceof Kind) {
      return value == Kind.ARRAY ? "array" : "object";
    }
    if (value instanceof String || value instanceof Boolean) {
      return value instanceof String ? "string" : "boolean";
    }
    return (value instanceof Enum<?> e ? e.getDeclaringClass() : value.getClass()).getName();
  }

  static boolean isIntegral(Number number) {
    return number instanceof Integer
        || number instanceof Long
        || number instanceof Short
        || number instanceof Byte
        || number instanceof BigInteger;
  }

  /** Reports text of the wrong form. Always returns null. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // Null is of every type.
  static <T> @Nullable T badFormat(Walker in, String format, Object actual) {
    in.context.report(Issue.INVALID_FORMAT, "format." + format, actual, "format", format);
    return null;
  }

  /** Returns a number or a boolean as it is written, or null for anything else. */
  public static @Nullable String written(@Nullable Object value) {
    if (value instanceof NumberLiteral literal) {
      return literal.text();
    }
    if (value instanceof Number number) {
      BigDecimal exact = Decimals.exact(number);
      return exact == null || Decimals.exceedsLimits(exact) ? null : number.toString();
    }
    return value instanceof Boolean ? value.toString() : null;
  }

  public static @Nullable String string(Walker in, @Nullable Object value) {
    if (value instanceof String text) {
      return text;
    }
    if (value instanceof Character single) {
      return single.toString();
    }
    String written = in.coerces() ? written(value) : null;
    return written != null ? written : mismatch(in, value, "string");
  }

  public static @Nullable Boolean bool(Walker in, @Nullable Object value) {
    if (value instanceof Boolean known) {
      return known;
    }
    if (("true".equals(value) || "false".equals(value)) && in.readsNumbersFromText()) {
      return "true".equals(value);
    }
    if (value instanceof String text && in.readsNumbersFromText() && !Blanks.isBlank(text)) {
      return switch (Blanks.trim(text).toLowerCase(Locale.ROOT)) {
        case "true", "1", "yes", "on", "enabled" -> Boolean.TRUE;
        case "false", "0", "no", "off", "disabled" -> Boolean.FALSE;
        default -> Values.<Boolean>badFormat(in, "boolean", text);
      };
    }
    String digit = in.coerces() && !(value instanceof String) ? written(value) : null;
    return ("1".equals(digit) || "0".equals(digit))
        ? Boolean.valueOf("1".equals(digit))
        : Values.<Boolean>mismatch(in, value, "boolean");
  }
}
