package dev.assay.spi;

import dev.assay.IpNetwork;
import dev.assay.convert.Converter;
import dev.assay.convert.NameConverter;
import dev.assay.convert.NumberConverter;
import dev.assay.convert.TextConverter;
import dev.assay.cursor.ConvertingScalar;
import dev.assay.cursor.NetworkScalar;
import dev.assay.cursor.PlainScalar;
import dev.assay.cursor.RawJsonScalar;
import dev.assay.scalar.DatePattern;
import dev.assay.scalar.ScalarType;
import java.math.RoundingMode;
import java.net.URI;
import java.util.UUID;

/** The readers of single values. */
public final class Scalars {
  private Scalars() {}

  /**
   * Returns the reader of a built-in type, given as its box where it is a primitive.
   *
   * @throws IllegalArgumentException if the type is not built in
   */
  @SuppressWarnings("unchecked") // T is the class of the row.
  public static <T> Scalar<T> of(Class<T> type) {
    ScalarType kind = kindOf(type);
    return switch (kind) {
      case STRING, BOOLEAN, OBJECT -> new PlainScalar<>(type);
      case BYTE, SHORT, INTEGER, LONG, BIG_INTEGER, FLOAT, DOUBLE, BIG_DECIMAL, NUMBER ->
          new ConvertingScalar<>(new NumberConverter<>(type, kind, 0, null));
      case CHARACTER,
          BYTES,
          UUID,
          URI,
          INET_ADDRESS,
          ZONE_ID,
          LOCALE,
          CURRENCY,
          PATH,
          LOCAL_DATE,
          LOCAL_TIME,
          LOCAL_DATE_TIME,
          INSTANT,
          OFFSET_DATE_TIME,
          OFFSET_TIME,
          ZONED_DATE_TIME,
          YEAR,
          YEAR_MONTH,
          MONTH_DAY,
          DURATION,
          PERIOD ->
          new ConvertingScalar<>(new TextConverter<>(type, kind, null));
      case IP_NETWORK -> new NetworkScalar<>(type, false);
      case RAW_JSON -> (Scalar<T>) new RawJsonScalar();
    };
  }

  private static ScalarType kindOf(Class<?> type) {
    ScalarType kind = ScalarType.of(type);
    if (kind == null) {
      throw new IllegalArgumentException(type.getName() + " is not a built-in type");
    }
    return kind;
  }

  /** Returns the reader of a numeric type that rounds first. */
  public static <T> Scalar<T> rounded(Class<T> type, int places, RoundingMode mode) {
    return new ConvertingScalar<>(new NumberConverter<>(type, kindOf(type), places, mode));
  }

  /** Returns the reader of a date or time in a {@code DateTimeFormatter} pattern. */
  public static <T> Scalar<T> patterned(Class<T> type, String pattern) {
    return new ConvertingScalar<>(
        new TextConverter<>(
            type, kindOf(type), pattern.isEmpty() ? null : new DatePattern(pattern, type)));
  }

  /** Returns the reader of text that under coercion also takes {@code {ip, prefix}}. */
  public static Scalar<String> networkText() {
    return new NetworkScalar<>(String.class, false);
  }

  /** Returns the reader of CIDR blocks that clears host bits. */
  public static Scalar<IpNetwork> canonicalNetwork() {
    return new NetworkScalar<>(IpNetwork.class, true);
  }

  /**
   * Returns the reader of an enum. Each row of {@code renamed} holds a constant's name in Java, its
   * name in the input, and its aliases; other constants go by their own names.
   */
  public static <E extends Enum<E>> Scalar<E> enumeration(E[] constants, String[]... renamed) {
    return new ConvertingScalar<>(NameConverter.ofEnum(constants, renamed));
  }

  /**
   * Returns a reader like the given one of an enum, but whose issue for an unknown name lists only
   * these names. An empty message is the built-in one.
   */
  public static <E extends Enum<E>> Scalar<E> offering(
      Scalar<E> enumeration, String message, String... names) {
    Converter<E> all = ((ConvertingScalar<E>) enumeration).converter();
    return new ConvertingScalar<>(NameConverter.offering(all, message, names));
  }

  /** Returns the reader of a union's tags: the index of the row that has the name or alias. */
  public static Scalar<Integer> tags(String[]... names) {
    return new ConvertingScalar<>(NameConverter.ofIndexes(names));
  }
}
