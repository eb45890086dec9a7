package dev.assay.write;

import dev.assay.Parser;
import dev.assay.RawJson;
import dev.assay.format.IpAddresses;
import dev.assay.scalar.ScalarType;
import dev.assay.spi.BaseEncoder;
import dev.assay.spi.Output;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.URI;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.Base64;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes a built-in type.
 *
 * @param <T> the type of the values
 */
public final class ScalarEncoder<T> extends BaseEncoder<T> {
  private static final long serialVersionUID = 1;

  private final Class<T> type;
  private final ScalarType kind;

  /** Whether a {@code RawJson} may be null, as it may in a container. */
  private final boolean takesNull;

  private ScalarEncoder(Class<T> type, ScalarType kind, boolean takesNull) {
    this.type = type;
    this.kind = kind;
    this.takesNull = takesNull;
  }

  public static BaseEncoder<RawJson> ofRawJsonItem() {
    return new ScalarEncoder<>(RawJson.class, ScalarType.RAW_JSON, true);
  }

  public static <T> BaseEncoder<T> of(Class<T> type) {
    return new ScalarEncoder<>(type, ScalarType.require(type), false);
  }

  @Override
  public void write(@Nullable T value, Output out) {
    if (takesNull && out.require(value).toString().equals("null")) {
      out.nullValue();
    } else {
      write(kind, out.require(value), (ValueWriter) out);
    }
  }

  static void write(ScalarType kind, Object value, ValueWriter out) {
    String text = textOrWrite(kind, value, out);
    if (text != null) {
      out.value(text);
    }
  }

  /**
   * Returns the value's text for the caller to write, or writes the value itself and returns null.
   */
  private static @Nullable String textOrWrite(ScalarType kind, Object value, ValueWriter out) {
    return switch (kind) {
      case STRING,
          CHARACTER,
          URI,
          IP_NETWORK,
          ZONE_ID,
          ZONE_OFFSET,
          CURRENCY,
          MONTH_DAY,
          DURATION,
          PERIOD,
          CHARSET ->
          value.toString();
      case PATTERN -> regex((Pattern) value, out);
      case BYTES -> Base64.getEncoder().encodeToString((byte[]) value);
      case INET_ADDRESS -> IpAddresses.toText(((InetAddress) value).getAddress());
      case LOCALE -> languageTag((Locale) value, out);
      case PATH -> path(value.toString(), out);
      case ZONED_DATE_TIME -> zoned((ZonedDateTime) value, out);
      case YEAR -> year(((Year) value).getValue());
      case YEAR_MONTH -> yearMonth((YearMonth) value);
      case OBJECT, NUMBER -> {
        ClassEncoder.writeAny(value, out, true);
        yield null;
      }
      case RAW_JSON -> {
        RawValues.write((RawJson) value, out);
        yield null;
      }
      case BOOLEAN -> {
        out.value((boolean) value);
        yield null;
      }
      case BYTE, SHORT, INTEGER, LONG, BIG_INTEGER, FLOAT, DOUBLE, BIG_DECIMAL -> {
        number((Number) value, out);
        yield null;
      }
      case UUID -> {
        out.value((UUID) value);
        yield null;
      }
      case LOCAL_DATE, LOCAL_TIME, LOCAL_DATE_TIME, INSTANT, OFFSET_DATE_TIME, OFFSET_TIME -> {
        out.value((Temporal) value);
        yield null;
      }
    };
  }

  /** Writes a box, a {@code BigInteger} or a {@code BigDecimal}. */
  private static void number(Number value, ValueWriter out) {
    if (value instanceof Long) {
      out.value(value.longValue());
    } else if (value instanceof Double) {
      out.value(value.doubleValue());
    } else if (value instanceof Float) {
      out.value(value.floatValue());
    } else if (value instanceof BigDecimal decimal) {
      out.value(decimal);
    } else if (value instanceof BigInteger whole) {
      out.number(whole, out.textOf(new BigDecimal(whole)));
    } else {
      out.value(value.intValue());
    }
  }

  private static String languageTag(Locale locale, Output out) {
    String tag = locale.toLanguageTag();
    if (!Locale.forLanguageTag(tag).equals(locale)) {
      throw out.refusal("is a locale that no language tag names");
    }
    return tag;
  }

  private static String regex(Pattern pattern, Output out) {
    // flags() includes inline flags such as (?i), so the text is compiled again to find flags that
    // it lacks.
    if (pattern.flags() != 0 && Pattern.compile(pattern.pattern()).flags() != pattern.flags()) {
      throw out.refusal("is a pattern with flags that its text does not have");
    }
    return pattern.pattern();
  }

  private static String path(String text, Output out) {
    if (text.isEmpty()) {
      throw out.refusal("is an empty path");
    }
    return text;
  }

  private static String zoned(ZonedDateTime value, ValueWriter out) {
    String moment = TreeWriter.timeText(value.toOffsetDateTime(), out);
    return value.getZone() instanceof ZoneOffset ? moment : moment + "[" + value.getZone() + "]";
  }

  /** ISO 8601 has at least four digits, and a sign before more; {@code toString} has neither. */
  private static String year(int year) {
    String digits = Integer.toString(Math.abs(year));
    String sign = year < 0 ? "-" : year > 9999 ? "+" : "";
    return sign + "0".repeat(Math.max(0, 4 - digits.length())) + digits;
  }

  private static String yearMonth(YearMonth value) {
    int month = value.getMonthValue();
    return year(value.getYear()) + (month < 10 ? "-0" : "-") + month;
  }

  @Override
  public Parser<?> parser() {
    return Parser.forType(type);
  }
}
