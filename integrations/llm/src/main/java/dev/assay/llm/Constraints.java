package dev.assay.llm;

import dev.assay.spi.ConstraintVisitor;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Normaliser;
import dev.assay.spi.Rule;
import dev.assay.spi.TextFormat;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value's constraints: as keywords where the provider takes them, and otherwise as sentences. */
final class Constraints implements ConstraintVisitor {
  final Map<String, Object> keywords = new LinkedHashMap<>();
  String sentences = "";

  /** The only values that are allowed, or null. */
  @Nullable List<?> choices;

  /** The JSON type, if the value is not written as its Java type usually is. */
  @Nullable String ownType;

  private final Dialect dialect;
  private final Descriptor value;
  private final boolean isObject;

  /** {@code isObject} says that a map is written as an object. */
  Constraints(Dialect dialect, Descriptor value, boolean isObject) {
    this.dialect = dialect;
    this.value = value;
    this.isObject = isObject;
  }

  void demand(String keyword, Object argument, String sentence) {
    if (!dialect.takes(keyword, argument)
        || !argument.equals(keywords.computeIfAbsent(keyword, absent -> argument))) {
      say(sentence);
    }
  }

  void say(String sentence) {
    sentences = Sentences.join(sentences, sentence);
  }

  private void sayOneOf(String start, List<?> values) {
    say(values.isEmpty() ? "" : start + " one of " + Sentences.list(values) + ".");
  }

  @Override
  public void rounded(int places, RoundingMode mode) {
    say("It is rounded to " + places + " decimal places.");
  }

  @Override
  public void datePattern(String pattern, DateTimeFormatter formatter) {
    ownType = "string";
    String example;
    try {
      example =
          ", as in " + Json.print(formatter.format(ZonedDateTime.parse("2024-01-31T09:30:00Z")));
    } catch (DateTimeException paddedTooNarrowly) {
      example = "";
    }
    say("Written in the pattern " + Json.print(pattern) + example + ".");
  }

  @Override
  public void counted(ChronoUnit unit) {
    ownType = "number";
    String since = value.type() == Duration.class ? "" : " since 1970-01-01T00:00:00Z";
    say("A number of " + unit.toString().toLowerCase(Locale.ROOT) + since + ".");
  }

  @Override
  public void byteSize() {
    say("A number of bytes.");
  }

  @Override
  public void networkText() {}

  @Override
  public void normaliser(Normaliser normaliser) {}

  @Override
  public void range(@Nullable BigDecimal min, @Nullable BigDecimal max, boolean exclusive) {
    if (min != null) {
      demand(
          exclusive ? "exclusiveMinimum" : "minimum",
          plain(min),
          (exclusive ? "More than " : "At least ") + plain(min) + ".");
    }
    if (max != null) {
      demand(
          exclusive ? "exclusiveMaximum" : "maximum",
          plain(max),
          (exclusive ? "Less than " : "At most ") + plain(max) + ".");
    }
  }

  private static Number plain(BigDecimal number) {
    BigDecimal shortest = number.stripTrailingZeros();
    return shortest.scale() <= 0 && shortest.scale() > -20 ? shortest.toBigInteger() : shortest;
  }

  @Override
  public void multipleOf(BigDecimal step) {
    demand("multipleOf", plain(step), "A multiple of " + plain(step) + ".");
  }

  @Override
  public void digits(int integer, int fraction, boolean trailingZerosCount) {
    say("At most " + integer + " digits before the point and " + fraction + " after it.");
  }

  @Override
  public void numberInText(Rule rule) {
    Constraints number = new Constraints(dialect.withoutKeywords(), value, false);
    rule.describe(number);
    say("The text of a number. " + number.sentences);
  }

  @Override
  public void timeRange(@Nullable Object min, @Nullable Object max) {
    boolean length = value.type() == Duration.class;
    say(min == null ? "" : (length ? "At least " : "Not before ") + min + ".");
    say(max == null ? "" : (length ? "At most " : "Not after ") + max + ".");
  }

  @Override
  public void relativeToNow(boolean future, boolean orPresent) {
    say("In the " + (future ? "future" : "past") + (orPresent ? " or the present." : "."));
  }

  @Override
  public void size(int min, int max, boolean utf16) {
    boolean text = value.kind() == Descriptor.Kind.SCALAR;
    boolean bytes = text && value.type() == byte[].class;
    String unit = bytes ? "bytes" : text ? "characters" : isObject ? "keys" : "items";
    // No provider has a keyword for the bytes behind Base64, or for the keys of an object.
    String counted = bytes || isObject ? null : text ? "Length" : "Items";
    if (min > 0) {
      bound("min", counted, min, min == 1 ? "Not empty." : "At least " + min + " " + unit + ".");
    }
    if (max < Integer.MAX_VALUE) {
      bound("max", counted, max, "At most " + max + " " + unit + ".");
    }
  }

  private void bound(String side, @Nullable String counted, int size, String sentence) {
    if (counted == null) {
      say(sentence);
    } else {
      demand(side + counted, size, sentence);
    }
  }

  @Override
  public void unique() {
    demand("uniqueItems", true, "No item may repeat.");
  }

  @Override
  public void format(TextFormat format, String argument) {
    String sentence =
        switch (format) {
          case NOT_BLANK, NOT_BLANK_JAKARTA -> "Not blank.";
          case PREFIX -> "Starts with " + Json.print(argument) + ".";
          case SUFFIX -> "Ends with " + Json.print(argument) + ".";
          case FRAGMENT -> "Contains " + Json.print(argument) + ".";
          default ->
              "Format: "
                  + format.issueName()
                  + (argument.isEmpty() || argument.equals("0") ? "" : ", version " + argument)
                  + ".";
        };
    String name = format.schemaFormat();
    // A format's name does not say its argument, such as a UUID's version.
    if (name == null || !(argument.isEmpty() || argument.equals("0"))) {
      say(sentence);
    } else {
      demand("format", name, sentence);
    }
  }

  @Override
  public void pattern(String regex, @Nullable String ecma, @Nullable String table) {
    String sentence = "Matches the regular expression " + regex + " as a whole.";
    if (ecma == null) {
      say(sentence);
    } else {
      demand("pattern", ecma, sentence);
    }
  }

  @Override
  public void oneOf(List<?> values) {
    List<?> allowed =
        values.stream()
            .map(each -> each instanceof BigDecimal number ? plain(number) : each)
            .toList();
    choices = choices == null ? allowed : choices.stream().filter(allowed::contains).toList();
  }

  @Override
  public void url(
      List<String> schemes,
      List<String> hosts,
      List<Integer> ports,
      List<Integer> forbiddenPorts,
      boolean loopback,
      boolean publicOnly,
      boolean requirePath,
      boolean forbidQuery) {
    demand("format", "uri", "An absolute URL.");
    sayOneOf("Its scheme is", schemes);
    sayOneOf("Its host is", hosts);
    sayOneOf("Its port, if it has one, is", ports);
    sayOneOf("Its port is not", forbiddenPorts);
    say(publicOnly ? "Its host is public." : loopback ? "" : "Its host is not the local machine.");
    say(requirePath ? "It has a path." : "");
    say(forbidQuery ? "It has no query." : "");
  }

  @Override
  public void ip(int version, List<String> within) {
    demand("format", "ipv" + version, "An IP" + (version == 0 ? "" : "v" + version) + " address.");
    sayOneOf("It is within", within);
  }

  @Override
  public void cidr(int version, int minPrefix, int maxPrefix, boolean allowHostBits) {
    say(
        "An IP"
            + (version == 0 ? "" : "v" + version)
            + " CIDR block with a prefix from "
            + minPrefix
            + " to "
            + Math.min(maxPrefix, version == 4 ? 32 : 128)
            + ".");
  }

  @Override
  public void phone(boolean withPlus, boolean withoutPlus, List<Integer> countries) {
    say(
        "A phone number in digits with its country code, "
            + (withPlus ? "after" : "without")
            + " a plus sign.");
    sayOneOf("Its country code is", countries);
  }

  @Override
  public void userRule(String name, String code) {
    // A stage such as map() is listed under a phrase, which would tell the model nothing.
    say(name.contains(" ") ? "" : "It is checked by the rule " + name + ".");
  }
}
