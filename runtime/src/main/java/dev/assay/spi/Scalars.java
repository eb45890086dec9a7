package dev.assay.spi;

import dev.assay.IpNetwork;
import dev.assay.convert.BuiltIns;
import dev.assay.convert.Choice;
import dev.assay.convert.NumberScalar;
import dev.assay.convert.TextScalar;
import dev.assay.convert.TimeScalar;
import java.math.RoundingMode;

/** The readers of single values. */
public final class Scalars {
  private Scalars() {}

  /**
   * Returns the reader of a built-in type, given as its box where it is a primitive.
   *
   * @throws IllegalArgumentException if the type is not built in
   */
  public static <T> Scalar<T> of(Class<T> type) {
    Scalar<T> scalar = BuiltIns.find(type);
    if (scalar == null) {
      throw new IllegalArgumentException(type.getName() + " is not a built-in type");
    }
    return scalar;
  }

  /** Returns the reader of a numeric type that rounds first. */
  public static <T> Scalar<T> rounded(Class<T> type, int places, RoundingMode mode) {
    return new NumberScalar<>(type, places, mode);
  }

  /** Returns the reader of a date or time in a {@code DateTimeFormatter} pattern. */
  public static <T> Scalar<T> patterned(Class<T> type, String pattern) {
    return new TimeScalar<>(type, pattern);
  }

  /** Returns the reader of text that under coercion also takes {@code {ip, prefix}}. */
  public static Scalar<String> networkText() {
    return TextScalar.networkText();
  }

  /** Returns the reader of CIDR blocks that clears host bits. */
  public static Scalar<IpNetwork> canonicalNetwork() {
    return TextScalar.canonicalNetwork();
  }

  /**
   * Returns the reader of an enum. Each row of {@code renamed} holds a constant's name in Java, its
   * name in the input, and its aliases; other constants go by their own names.
   */
  public static <E extends Enum<E>> Scalar<E> enumeration(E[] constants, String[]... renamed) {
    return Choice.ofEnum(constants, renamed);
  }

  /**
   * Returns a reader like the given one of an enum, but whose issue for an unknown name lists only
   * these names. An empty message is the built-in one.
   */
  public static <E extends Enum<E>> Scalar<E> offering(
      Scalar<E> enumeration, String message, String... names) {
    return Choice.offering(enumeration, message, names);
  }

  /** Returns the reader of a union's tags: the index of the row that has the name or alias. */
  public static Scalar<Integer> tags(String[]... names) {
    return Choice.ofIndexes(names);
  }
}
