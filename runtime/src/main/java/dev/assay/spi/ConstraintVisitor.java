package dev.assay.spi;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hears from {@link Descriptor#accept} how a value is read, normalised and checked. Constraints
 * judge the value after all normalisers. Empty lists allow everything, unless a method says more.
 *
 * <p>A method that a later release adds will have a default, which calls {@link #userRule}.
 */
public interface ConstraintVisitor {
  /** A number is rounded as it is read, so it may have a fraction whatever its type. */
  void rounded(int places, RoundingMode mode);

  /**
   * A date or a time is written in a {@code DateTimeFormatter} pattern. The formatter has its
   * language and base year.
   */
  void datePattern(String pattern, DateTimeFormatter formatter);

  /** A time since 1970 is written as a number in a unit. A duration may be written that way too. */
  void counted(ChronoUnit unit);

  /** A number of bytes may also be text with a unit, such as {@code 10MB}. */
  void byteSize();

  /** Text is a CIDR block, which coercion also takes as {@code {ip, prefix}}. */
  void networkText();

  /** The value is changed before it is checked. */
  void normaliser(Normaliser normaliser);

  /** A number lies within bounds, of which one may be missing. */
  void range(@Nullable BigDecimal min, @Nullable BigDecimal max, boolean exclusive);

  /** A number is a whole multiple of the step. */
  void multipleOf(BigDecimal step);

  /** A number has at most so many digits before and after its point. */
  void digits(int integer, int fraction, boolean trailingZerosCount);

  /** Text spells a number that meets a rule. */
  void numberInText(Rule rule);

  /** A date, a time or a duration lies within inclusive bounds, which are values of its type. */
  void timeRange(@Nullable Object min, @Nullable Object max);

  /** A date or a time lies after the present, or else before it. */
  void relativeToNow(boolean future, boolean orPresent);

  /**
   * A container, a {@code byte[]} or text has a size within inclusive bounds. Text is measured in
   * code points unless {@code utf16} is set. {@code Integer.MAX_VALUE} is no bound.
   */
  void size(int min, int max, boolean utf16);

  /** No item is repeated. */
  void unique();

  /** Text has a format; see {@link TextFormat#accepts} for the argument. */
  void format(TextFormat format, String argument);

  /**
   * The whole of some text matches a Java regex.
   *
   * @param ecma the same pattern, anchored, in ECMA-262; null if it has no such form
   * @param table its automaton as the processor wrote it, or null if it has none
   */
  void pattern(String regex, @Nullable String ecma, @Nullable String table);

  /**
   * The value is one of some strings, decimals or booleans; a constant is given by its key. With
   * none, only null passes.
   */
  void oneOf(List<?> values);

  /** The value is a URL. The parameters are those of {@code @Url}. */
  void url(
      List<String> schemes,
      List<String> hosts,
      List<Integer> ports,
      List<Integer> forbiddenPorts,
      boolean loopback,
      boolean publicOnly,
      boolean requirePath,
      boolean forbidQuery);

  /** The value is an IP address. The parameters are those of {@code @Ip}. */
  void ip(int version, List<String> within);

  /** The value is a CIDR block. Version 0 is either. */
  void cidr(int version, int minPrefix, int maxPrefix, boolean allowHostBits);

  /** Text is a phone number, in one of the allowed spellings and of one of the countries. */
  void phone(boolean withPlus, boolean withoutPlus, List<Integer> countries);

  /**
   * The user's code judges the value.
   *
   * @param name names a predicate, a transformer, a {@code @Check} method or a constructor
   * @param code the code of its issue
   */
  void userRule(String name, String code);
}
