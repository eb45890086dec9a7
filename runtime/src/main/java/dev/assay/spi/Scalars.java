package dev.assay.spi;

import dev.assay.IpNetwork;
import dev.assay.RawJson;
import dev.assay.convert.AddressConverter;
import dev.assay.convert.ByteSizeConverter;
import dev.assay.convert.NameConverter;
import dev.assay.convert.NumberConverter;
import dev.assay.convert.TextConverter;
import dev.assay.convert.TimeUnitConverter;
import dev.assay.cursor.ConvertingScalar;
import dev.assay.cursor.NetworkScalar;
import dev.assay.cursor.PlainScalar;
import dev.assay.cursor.RawJsonScalar;
import dev.assay.scalar.DatePattern;
import dev.assay.scalar.ScalarType;
import java.math.RoundingMode;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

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
    ScalarType kind = ScalarType.require(type);
    if (kind == ScalarType.STRING || kind == ScalarType.BOOLEAN || kind == ScalarType.OBJECT) {
      return new PlainScalar<>(type);
    } else if (kind == ScalarType.IP_NETWORK) {
      return new NetworkScalar<>(type, false);
    } else if (kind == ScalarType.RAW_JSON) {
      return (Scalar<T>) new RawJsonScalar(false);
    }
    // All other types are text, and the compiler demands a case for each in StandardForms.
    return new ConvertingScalar<>(
        kind.isNumber()
            ? new NumberConverter<>(type, kind, 0, null)
            : new TextConverter<>(type, kind, null));
  }

  /** Returns the reader of a container's {@code RawJson}, for which null is JSON like any other. */
  public static Scalar<RawJson> rawJsonItem() {
    return new RawJsonScalar(true);
  }

  /** Returns the reader of a numeric type that rounds first. */
  public static <T> Scalar<T> rounded(Class<T> type, int places, RoundingMode mode) {
    return new ConvertingScalar<>(
        new NumberConverter<>(type, ScalarType.require(type), places, mode));
  }

  /** Returns the reader of a date or time in a {@code DateTimeFormatter} pattern. */
  public static <T> Scalar<T> patterned(Class<T> type, String pattern) {
    return new ConvertingScalar<>(
        new TextConverter<>(
            type,
            ScalarType.require(type),
            pattern.isEmpty() ? null : new DatePattern(pattern, type)));
  }

  /** Like {@link #patterned(Class, String)}, with the other settings of {@code @DatePattern}. */
  public static <T> Scalar<T> patterned(
      Class<T> type, String pattern, String locale, int baseYear) {
    return new ConvertingScalar<>(
        new TextConverter<>(
            type,
            ScalarType.require(type),
            new DatePattern(pattern, type, Locale.forLanguageTag(locale), baseYear)));
  }

  /** Returns the reader of a duration, or of a time since 1970, as a number in a unit. */
  public static <T> Scalar<T> counted(Class<T> type, ChronoUnit unit) {
    return new ConvertingScalar<>(new TimeUnitConverter<>(type, unit));
  }

  /** Returns the reader of a number of bytes, which may be text with a unit. */
  public static <T> Scalar<T> byteSize(Class<T> type) {
    return new ConvertingScalar<>(
        new ByteSizeConverter<>(new NumberConverter<>(type, ScalarType.require(type), 0, null)));
  }

  /** Returns the reader of a {@code String} or {@code URI} that coerces a link as it was pasted. */
  public static <T> Scalar<T> url(Class<T> type) {
    return new ConvertingScalar<>(new AddressConverter<>(type, true));
  }

  /** Returns the reader of text that coerces a phone number with separators. */
  public static Scalar<String> phone() {
    return new ConvertingScalar<>(new AddressConverter<>(String.class, false));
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
    return new ConvertingScalar<>(names(enumeration).offering(message, names));
  }

  /**
   * Returns a reader like the given one of an enum or of tags, whose names are written as a {@code
   * String}, a {@code long} or a {@code boolean}.
   */
  public static <T> Scalar<T> typed(Scalar<T> names, Class<?> type) {
    ScalarType kind =
        type == long.class
            ? ScalarType.LONG
            : type == boolean.class ? ScalarType.BOOLEAN : ScalarType.STRING;
    return new ConvertingScalar<>(names(names).writtenAs(kind));
  }

  /** Returns a reader like the given one of an enum or of tags, with a value for unknown names. */
  public static <T> Scalar<T> withFallback(Scalar<T> names, T fallback) {
    return new ConvertingScalar<>(names(names).withFallback(fallback));
  }

  private static <T> NameConverter<T> names(Scalar<T> reader) {
    return (NameConverter<T>) ((ConvertingScalar<T>) reader).converter();
  }

  /** Returns the reader of a union's tags: the index of the row that has the name or alias. */
  public static Scalar<Integer> tags(String[]... names) {
    return new ConvertingScalar<>(NameConverter.ofIndexes(names));
  }
}
