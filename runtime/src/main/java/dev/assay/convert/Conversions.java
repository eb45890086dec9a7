package dev.assay.convert;

import dev.assay.Issue;
import dev.assay.engine.NumberLiteral;
import dev.assay.engine.SourceReader;
import dev.assay.engine.Structure;
import dev.assay.scalar.Blanks;
import dev.assay.scalar.Booleans;
import dev.assay.scalar.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Conversions to text and booleans, and the issues that all converters share. */
public final class Conversions {
  private Conversions() {}

  /** Reports a value that is null, or of another kind. Always returns null. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // Null is of every type.
  public static <T> @Nullable T mismatch(SourceReader in, @Nullable Object value, String expected) {
    if (value == null || (in.coerces() && value instanceof String text && Blanks.isBlank(text))) {
      in.context.require(null);
    } else if (value instanceof Structure kind && kind == Structure.CONFLICT) {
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
    if (value instanceof Structure) {
      return value == Structure.ARRAY ? "array" : "object";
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
  static <T> @Nullable T badFormat(SourceReader in, String format, Object actual) {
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

  public static @Nullable String string(SourceReader in, @Nullable Object value) {
    if (value instanceof String text) {
      return text;
    }
    if (value instanceof Character single) {
      return single.toString();
    }
    String written = in.coerces() ? written(value) : null;
    return written != null ? written : mismatch(in, value, "string");
  }

  /** Returns a value as text to parse, which coercion trims; or null after an issue. */
  public static @Nullable String text(SourceReader in, @Nullable Object value) {
    if (value instanceof String text && !(in.coerces() && Blanks.isBlank(text))) {
      return in.coerces() ? Blanks.trim(text) : text;
    }
    return mismatch(in, value, "string");
  }

  public static @Nullable Boolean bool(SourceReader in, @Nullable Object value) {
    if (value instanceof Boolean known) {
      return known;
    }
    if (("true".equals(value) || "false".equals(value)) && in.readsNumbersFromText()) {
      return "true".equals(value);
    }
    if (value instanceof String text && in.readsNumbersFromText() && !Blanks.isBlank(text)) {
      Boolean word = Booleans.parse(text);
      in.context.newerForms += word != null && Booleans.isLetter(text) ? 1 : 0;
      return word != null ? word : Conversions.<Boolean>badFormat(in, "boolean", text);
    }
    String digit = in.coerces() && !(value instanceof String) ? written(value) : null;
    return ("1".equals(digit) || "0".equals(digit))
        ? Boolean.valueOf("1".equals(digit))
        : Conversions.<Boolean>mismatch(in, value, "boolean");
  }
}
