package dev.assay.scalar;

import org.jspecify.annotations.Nullable;

/**
 * The built-in types. Code that treats them differently switches over this enum, so the compiler
 * points out each place that a new type needs.
 *
 * <p>Classes are given by name, so that a program never loads those that it does not use.
 */
public enum ScalarType {
  STRING("java.lang.String", "string"),
  BOOLEAN("java.lang.Boolean", "boolean"),
  OBJECT("java.lang.Object", "any"),
  RAW_JSON("dev.assay.RawJson", "json"),
  BYTE("java.lang.Byte", "integer"),
  SHORT("java.lang.Short", "integer"),
  INTEGER("java.lang.Integer", "integer"),
  LONG("java.lang.Long", "integer"),
  BIG_INTEGER("java.math.BigInteger", "integer"),
  FLOAT("java.lang.Float", "number"),
  DOUBLE("java.lang.Double", "number"),
  BIG_DECIMAL("java.math.BigDecimal", "number"),
  NUMBER("java.lang.Number", "number"),
  CHARACTER("java.lang.Character", "character"),
  BYTES("[B", "base64"),
  UUID("java.util.UUID", "uuid"),
  URI("java.net.URI", "uri"),
  INET_ADDRESS("java.net.InetAddress", "ip"),
  IP_NETWORK("dev.assay.IpNetwork", "cidr"),
  ZONE_ID("java.time.ZoneId", "zone"),
  ZONE_OFFSET("java.time.ZoneOffset", "offset"),
  PATTERN("java.util.regex.Pattern", "regex"),
  CHARSET("java.nio.charset.Charset", "charset"),
  LOCALE("java.util.Locale", "locale"),
  CURRENCY("java.util.Currency", "currency"),
  PATH("java.nio.file.Path", "path"),
  LOCAL_DATE("java.time.LocalDate", "date"),
  LOCAL_TIME("java.time.LocalTime", "time"),
  LOCAL_DATE_TIME("java.time.LocalDateTime", "local-date-time"),
  INSTANT("java.time.Instant", "date-time"),
  OFFSET_DATE_TIME("java.time.OffsetDateTime", "date-time"),
  OFFSET_TIME("java.time.OffsetTime", "offset-time"),
  ZONED_DATE_TIME("java.time.ZonedDateTime", "date-time"),
  YEAR("java.time.Year", "year"),
  YEAR_MONTH("java.time.YearMonth", "year-month"),
  MONTH_DAY("java.time.MonthDay", "month-day"),
  DURATION("java.time.Duration", "duration"),
  PERIOD("java.time.Period", "period");

  private final String className;
  private final String format;

  ScalarType(String className, String format) {
    this.className = className;
    this.format = format;
  }

  /** Returns the row of a class, or null if it is not built in. A primitive is given as its box. */
  public static @Nullable ScalarType of(Class<?> type) {
    return named(type.getName());
  }

  /** Like {@link #of}, but throws if the class is not built in. */
  public static ScalarType require(Class<?> type) {
    ScalarType kind = of(type);
    if (kind == null) {
      throw new IllegalArgumentException(type.getName() + " is not a built-in type");
    }
    return kind;
  }

  /** Like {@link #of}, for a name as {@link Class#getName()} gives it. */
  public static @Nullable ScalarType named(String className) {
    for (ScalarType type : values()) {
      if (type.className.equals(className)) {
        return type;
      }
    }
    return null;
  }

  public boolean isNumber() {
    return format.equals("integer") || format.equals("number");
  }

  public String className() {
    return className;
  }

  /** Returns the {@code format} param of the issue for text that is no value of this type. */
  public String format() {
    return format;
  }
}
