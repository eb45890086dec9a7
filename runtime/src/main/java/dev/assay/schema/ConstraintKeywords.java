package dev.assay.schema;

import dev.assay.scalar.Decimals;
import dev.assay.spi.ConstraintVisitor;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Descriptor.Kind;
import dev.assay.spi.Member;
import dev.assay.spi.Normaliser;
import dev.assay.spi.Rule;
import dev.assay.spi.TextFormat;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The JSON Schema keywords that hold of all input that one value's constraints accept. A constraint
 * that JSON Schema cannot say gives none, so a schema may be looser than its parser.
 */
final class ConstraintKeywords implements ConstraintVisitor {
  /** No number that is read has more digits. */
  private static final int MAX_DIGITS = 1000;

  /** The keywords in the order of their constraints. One that repeats goes under allOf. */
  final Map<String, Object> keywords = new LinkedHashMap<>();

  /** Whether the value is not written as its type usually is. */
  boolean hasOwnNotation;

  boolean isNetworkText;

  /** Whether a time is written as a number. */
  boolean isCounted;

  /** Whether text may stand for a number even in strict JSON. */
  boolean takesUnits;

  /** Whether coercion takes more spellings of the text than the keywords allow. */
  boolean isRespelled;

  private final Descriptor value;
  private final List<Object> repeats = new ArrayList<>();
  private final List<Normaliser> normalisers = new ArrayList<>();

  ConstraintKeywords(Descriptor value) {
    this.value = value;
    value.accept(this);
    Keywords.append(keywords, "allOf", repeats);
  }

  private void put(String keyword, @Nullable Object argument) {
    // Constraints see the normalised value, and a schema sees the input. Trimming only shortens it.
    for (Normaliser normaliser : normalisers) {
      if (normaliser != Normaliser.TRIM || !keyword.equals("minLength")) {
        return;
      }
    }
    if (argument != null && !hasOwnNotation) {
      Object json = argument instanceof BigDecimal number ? Decimals.narrowed(number) : argument;
      Object earlier = keywords.putIfAbsent(keyword, json);
      if (earlier != null && !earlier.equals(json)) {
        repeats.add(Map.of(keyword, json));
      }
    }
  }

  @Override
  public void rounded(int places, RoundingMode mode) {
    hasOwnNotation = !value.isOutput();
  }

  @Override
  public void datePattern(String pattern, DateTimeFormatter formatter) {
    hasOwnNotation = true;
  }

  @Override
  public void counted(ChronoUnit unit) {
    isCounted = true;
    // No decimal says every duration in minutes, so those may be written as text too.
    takesUnits =
        value.type() == Duration.class
            && (!value.isOutput() || unit.compareTo(ChronoUnit.SECONDS) > 0);
  }

  @Override
  public void byteSize() {
    takesUnits = !value.isOutput();
  }

  @Override
  public void networkText() {
    hasOwnNotation = !value.isOutput();
    isNetworkText = true;
  }

  @Override
  public void normaliser(Normaliser normaliser) {
    if (!value.isOutput()) {
      normalisers.add(normaliser);
    }
  }

  @Override
  public void range(@Nullable BigDecimal min, @Nullable BigDecimal max, boolean exclusive) {
    if (min != null) {
      bound(min, false, exclusive);
    }
    if (max != null) {
      bound(max, true, exclusive);
    }
  }

  private void bound(BigDecimal bound, boolean upper, boolean exclusive) {
    BigDecimal stated = isFloatingPoint() ? widened(bound, upper, exclusive) : bound;
    boolean open = exclusive || (stated != null && stated.compareTo(bound) != 0);
    put(
        upper ? (open ? "exclusiveMaximum" : "maximum") : (open ? "exclusiveMinimum" : "minimum"),
        stated);
  }

  /**
   * Input just beyond a bound may round into it, so the schema gets the next value of the type.
   * Only a bound that is a double stays: readers of schemas round their input to doubles too.
   */
  private @Nullable BigDecimal widened(BigDecimal bound, boolean upper, boolean exclusive) {
    boolean single = value.type() == Float.class;
    float asFloat = Float.parseFloat(bound.toString());
    double asDouble = Double.parseDouble(bound.toString());
    BigDecimal nearest = Decimals.exact(single ? (Number) asFloat : (Number) asDouble);
    if (nearest != null && nearest.compareTo(bound) == 0 && (exclusive || !single)) {
      return bound;
    }
    double outward = upper ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    return Decimals.exact(
        single
            ? (Number) Math.nextAfter(asFloat, outward)
            : (Number) Math.nextAfter(asDouble, outward));
  }

  private boolean isFloatingPoint() {
    return value.type() == Double.class || value.type() == Float.class;
  }

  @Override
  public void multipleOf(BigDecimal step) {
    // Input that is no multiple may round to a float that is one.
    put("multipleOf", value.type() == Float.class ? null : step);
  }

  @Override
  public void digits(int integer, int fraction, boolean trailingZerosCount) {
    if (integer <= MAX_DIGITS && fraction <= MAX_DIGITS) {
      BigDecimal ceiling =
          integer <= 20 ? BigDecimal.TEN.pow(integer) : BigDecimal.valueOf(1, -integer);
      range(ceiling.negate(), ceiling, true);
      if (value.type() == BigDecimal.class || value.type() == Number.class) {
        multipleOf(BigDecimal.valueOf(1, fraction));
      }
    }
  }

  @Override
  public void size(int min, int max, boolean utf16) {
    Kind kind = value.kind();
    String unit = kind == Kind.LIST ? "Items" : kind == Kind.MAP ? "Properties" : "Length";
    boolean bytes = value.type() == byte[].class && kind == Kind.SCALAR;
    // A schema counts code points, and one of those may be two chars.
    int least = utf16 && kind == Kind.SCALAR && !bytes ? min - min / 2 : min;
    if (min > 0) {
      put("min" + unit, bytes ? base64Length(min) : least);
    }
    // A set drops repeats, so its input may be longer than it is.
    if (max < Integer.MAX_VALUE
        && (value.isOutput() || !Set.class.isAssignableFrom(value.type()))) {
      put("max" + unit, bytes ? base64Length(max) : max);
    }
  }

  private static long base64Length(int bytes) {
    return (bytes + 2L) / 3 * 4;
  }

  @Override
  public void unique() {
    if (!Set.class.isAssignableFrom(value.type()) && equalsByValue(value.item())) {
      put("uniqueItems", true);
    }
  }

  /** Whether equal input is sure to give equal values, which a user's type need not do. */
  private static boolean equalsByValue(Descriptor item) {
    Kind kind = item.kind();
    return !item.isTransformed()
        && !item.holdsIssues()
        && item.jsonContent() == null
        && kind != Kind.REFERENCE
        && (kind != Kind.MAP || equalsByValue(item.key()))
        && ((kind != Kind.MAP && kind != Kind.LIST) || equalsByValue(item.item()));
  }

  @Override
  public void oneOf(List<?> values) {
    List<Object> allowed = new ArrayList<>(value.kind() == Kind.ENUM ? List.of() : values);
    for (Member constant : value.members()) {
      if (values.contains(constant.key())) {
        if (constant.role() == Member.Role.FALLBACK && !value.isOutput()) {
          // Every unknown name is allowed then.
          return;
        }
        allowed.addAll(Tags.values(value, constant));
      }
    }
    // Many numbers round to the same float.
    if (!allowed.isEmpty() && value.type() != Float.class) {
      put(allowed.size() == 1 ? "const" : "enum", allowed.size() == 1 ? allowed.get(0) : allowed);
    }
  }

  @Override
  public void format(TextFormat format, String argument) {
    if (format == TextFormat.NOT_BLANK || format == TextFormat.NOT_BLANK_JAKARTA) {
      put("minLength", 1L);
    }
    putPattern(format.pattern(argument));
    put("format", format.schemaFormat());
  }

  private void putPattern(@Nullable String regex) {
    put("pattern", regex == null ? null : "^" + regex + "$");
  }

  @Override
  public void pattern(String regex, @Nullable String ecma, @Nullable String table) {
    put("pattern", ecma);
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
    isRespelled = true;
    put("format", "uri");
    putPattern(Patterns.url(schemes));
  }

  @Override
  public void ip(int version, List<String> within) {
    if (version != 0) {
      put("format", "ipv" + version);
    } else if (value.type() == String.class) {
      putPattern(Patterns.ip(version));
    }
  }

  @Override
  public void cidr(int version, int minPrefix, int maxPrefix, boolean allowHostBits) {
    putPattern(Patterns.cidr(version));
  }

  @Override
  public void phone(boolean withPlus, boolean withoutPlus, List<Integer> countries) {
    isRespelled = true;
    putPattern(Patterns.phone(withPlus, withoutPlus));
    putPattern(countries.isEmpty() ? null : Patterns.callingCodes(countries));
  }

  @Override
  public void numberInText(Rule rule) {}

  @Override
  public void timeRange(@Nullable Object min, @Nullable Object max) {}

  @Override
  public void relativeToNow(boolean future, boolean orPresent) {}

  @Override
  public void userRule(String name, String code) {}
}
