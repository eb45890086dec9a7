package dev.assay.spi;

import dev.assay.format.IpBlock;
import dev.assay.format.Phones;
import dev.assay.format.UrlParts;
import dev.assay.rule.CidrRule;
import dev.assay.rule.FormatRule;
import dev.assay.rule.IpRule;
import dev.assay.rule.NumberBounds;
import dev.assay.rule.NumberInText;
import dev.assay.rule.OneOfRule;
import dev.assay.rule.PatternMatch;
import dev.assay.rule.PhoneRule;
import dev.assay.rule.Precision;
import dev.assay.rule.Reworded;
import dev.assay.rule.SizeBounds;
import dev.assay.rule.TimeBounds;
import dev.assay.rule.UniqueItems;
import dev.assay.rule.UrlPolicy;
import dev.assay.rule.WrittenDigits;
import dev.assay.scalar.Blanks;
import dev.assay.scalar.LetterCase;
import java.math.BigDecimal;
import java.net.URI;
import java.util.List;

/**
 * The built-in constraints and normalisers, for arguments that the processor has checked. Numbers
 * are decimal text, so that they are exact. A normaliser leaves text that it cannot parse
 * unchanged.
 */
public final class Rules {
  private Rules() {}

  /** Demands a number of at least the bound. */
  public static Rule min(String bound) {
    return NumberBounds.of(bound, "", false);
  }

  /** Demands a number of at most the bound. */
  public static Rule max(String bound) {
    return NumberBounds.of("", bound, false);
  }

  /** Demands a number greater than the bound. */
  public static Rule above(String bound) {
    return NumberBounds.of(bound, "", true);
  }

  /** Demands a number less than the bound. */
  public static Rule below(String bound) {
    return NumberBounds.of("", bound, true);
  }

  /** Demands a number within inclusive bounds, of which one may be empty. */
  public static Rule range(String min, String max) {
    return NumberBounds.of(min, max, false);
  }

  /** Demands a date, a time or a duration within inclusive bounds, of which one may be empty. */
  public static Rule range(Class<?> type, String min, String max) {
    return TimeBounds.between(type, min, max);
  }

  /** Demands a whole multiple of the step. */
  public static Rule multipleOf(String step) {
    return Precision.of(new BigDecimal(step), -1);
  }

  /** Limits the digits on each side of the point. Trailing zeros of a fraction do not count. */
  public static Rule digits(int integer, int fraction) {
    return Precision.of(BigDecimal.valueOf(1, fraction), integer);
  }

  /** Demands a date or a time before the present. */
  public static Rule past(boolean orPresent) {
    return TimeBounds.around(-1, orPresent);
  }

  /** Demands a date or a time after the present. */
  public static Rule future(boolean orPresent) {
    return TimeBounds.around(1, orPresent);
  }

  /** Bounds the code points of text, or the size of a container. */
  public static Rule size(int min, int max) {
    return SizeBounds.of(min, max, false);
  }

  /** Refuses repeated items. */
  public static Rule unique() {
    return UniqueItems.INSTANCE;
  }

  /** Demands text of a named form, such as {@code email} or {@code not-blank}. */
  public static Rule format(String name) {
    return FormatRule.of(name, "");
  }

  /** Demands a given {@code prefix}, {@code suffix}, {@code fragment} or {@code uuid} version. */
  public static Rule format(String name, String argument) {
    return FormatRule.of(name, argument);
  }

  /** Demands a match, by an automaton's table, or without one by a bounded regex. */
  public static Rule matches(String pattern, String... table) {
    return PatternMatch.of(pattern, null, table);
  }

  /** Like {@link #matches}, for a pattern that also has a form for JSON Schema. */
  public static Rule pattern(String pattern, String ecma, String... table) {
    return PatternMatch.of(pattern, ecma, table);
  }

  /** Demands one of some texts. */
  public static Rule oneOf(String... texts) {
    return OneOfRule.ofNames(texts, List.of(texts));
  }

  /** Demands one of some numbers, by value. */
  public static Rule oneOfNumbers(String... numbers) {
    return OneOfRule.ofNumbers(numbers);
  }

  /** Demands one of some constants of an enum, given by their names in Java and in the input. */
  public static Rule oneOfConstants(String[] names, String[] keys) {
    return OneOfRule.ofNames(names, List.of(keys));
  }

  /** Demands one truth value. */
  public static Rule is(boolean value) {
    return OneOfRule.ofNames(new String[] {String.valueOf(value)}, List.of(value));
  }

  /**
   * Demands a URL. An empty array allows all; the demands are among {@code remote}, {@code public},
   * {@code path} and {@code no_query}.
   */
  public static Rule url(
      String[] schemes, String[] hosts, int[] ports, int[] forbiddenPorts, String... demands) {
    return UrlPolicy.of(schemes, hosts, ports, forbiddenPorts, demands);
  }

  /**
   * Demands an IP address. Version 0 allows IPv4 and IPv6, and an empty {@code within} allows any
   * network.
   */
  public static Rule ip(int version, String... within) {
    return IpRule.of(version, within);
  }

  /** Demands a CIDR block. Version 0 allows IPv4 and IPv6. */
  public static Rule cidr(int version, int minPrefix, int maxPrefix, boolean allowHostBits) {
    return CidrRule.of(version, minPrefix, maxPrefix, allowHostBits);
  }

  /**
   * Demands a phone number in one of the allowed spellings. An empty {@code countries} allows any
   * country.
   */
  public static Rule phone(boolean withPlus, boolean withoutPlus, int... countries) {
    return PhoneRule.of(withPlus, withoutPlus, countries);
  }

  /** Refuses every value, so that only null passes. */
  public static Rule absent() {
    return oneOf();
  }

  /** Like {@link #size}, but measures text in {@code char}s, as Jakarta Validation does. */
  public static Rule utf16Size(int min, int max) {
    return SizeBounds.of(min, max, true);
  }

  /** Like {@link #digits}, but the trailing zeros of a decimal count. */
  public static Rule writtenDigits(int integer, int fraction) {
    return WrittenDigits.of(integer, fraction);
  }

  /** Applies a rule for numbers to the number that text spells. */
  public static Rule onText(Rule rule) {
    return NumberInText.of(rule);
  }

  /** Gives a rule a message, and more params for it: names and values in turn. */
  public static Rule worded(Rule rule, String message, String... params) {
    return Reworded.of(rule, message, params);
  }

  /** Removes white space from both ends. */
  public static String trim(String text) {
    return Blanks.trim(text);
  }

  /** Converts to lower case, for no locale. */
  public static String toLowerCase(String text) {
    return LetterCase.lower(text);
  }

  /** Converts to lower case, for no locale. */
  public static char toLowerCase(char letter) {
    return Character.toLowerCase(letter);
  }

  /** Converts to upper case, for no locale. */
  public static String toUpperCase(String text) {
    return LetterCase.upper(text);
  }

  /** Converts to upper case, for no locale. */
  public static char toUpperCase(char letter) {
    return Character.toUpperCase(letter);
  }

  /** Removes a URL's query. */
  public static String withoutQuery(String url) {
    return UrlParts.withoutQuery(url);
  }

  /** Removes a URL's query. */
  public static URI withoutQuery(URI url) {
    return URI.create(withoutQuery(url.toString()));
  }

  /** Ends a URL's path with a slash, or with none. */
  public static String trailingSlash(String url, boolean wanted) {
    return wanted ? UrlParts.withTrailingSlash(url) : UrlParts.withoutTrailingSlash(url);
  }

  /** Ends a URL's path with a slash, or with none. */
  public static URI trailingSlash(URI url, boolean wanted) {
    return URI.create(trailingSlash(url.toString(), wanted));
  }

  /** Begins a phone number with a plus sign, or with none. */
  public static String leadingPlus(String phone, boolean wanted) {
    if (phone.startsWith("+") == wanted || !Phones.isValid(phone)) {
      return phone;
    }
    return wanted ? "+" + phone : phone.substring(1);
  }

  /** Clears the host bits of a CIDR block, and writes it in its canonical form. */
  public static String canonicalCidr(String text) {
    IpBlock block = IpBlock.parse(text);
    return block == null ? text : block.canonical().toString();
  }
}
