package dev.assay.testing;

import dev.assay.spi.ConstraintVisitor;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Normaliser;
import dev.assay.spi.Rule;
import dev.assay.spi.TextFormat;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The constraints of one value, gathered from its descriptor. */
final class Constraints implements ConstraintVisitor {
  record Bound(BigDecimal value, boolean exclusive) {}

  record Digits(int integer, int fraction) {}

  record Format(TextFormat format, String argument) {}

  record Regex(String source, @Nullable String table) {}

  record Url(
      List<String> schemes,
      List<String> hosts,
      List<Integer> ports,
      List<Integer> forbiddenPorts,
      boolean loopback,
      boolean publicOnly,
      boolean requirePath,
      boolean forbidQuery) {}

  record Ip(int version, List<String> within) {}

  record Cidr(int version, int minPrefix, int maxPrefix) {}

  record Phone(boolean withPlus, boolean withoutPlus, List<Integer> countries) {}

  record Relative(boolean future, boolean orPresent) {}

  record UserRule(String name, String code) {}

  final Set<Normaliser> normalisers = EnumSet.noneOf(Normaliser.class);
  final List<Bound> mins = new ArrayList<>();
  final List<Bound> maxes = new ArrayList<>();
  final List<BigDecimal> multiples = new ArrayList<>();
  final List<Digits> digits = new ArrayList<>();
  final List<Object> earliest = new ArrayList<>();
  final List<Object> latest = new ArrayList<>();
  final List<Relative> relatives = new ArrayList<>();
  final List<Format> formats = new ArrayList<>();
  final List<Regex> regexes = new ArrayList<>();
  final List<Url> urls = new ArrayList<>();
  final List<Phone> phones = new ArrayList<>();
  final List<UserRule> userRules = new ArrayList<>();

  int minSize;
  int maxSize = Integer.MAX_VALUE;
  boolean unique;
  @Nullable Integer roundedPlaces;
  @Nullable DateTimeFormatter dateFormatter;
  @Nullable ChronoUnit unit;
  boolean byteSize;
  NamedFormats.@Nullable Format namedFormat;
  @Nullable Ip ip;
  @Nullable Cidr cidr;
  @Nullable List<?> allowed;

  /** The constraints on the number that text spells, or null if it need spell none. */
  @Nullable Constraints spelledNumber;

  static Constraints of(Descriptor descriptor) {
    Constraints constraints = new Constraints();
    descriptor.accept(constraints);
    KeywordConstraints.add(descriptor, constraints);
    constraints.namedFormat =
        constraints.userRules.isEmpty()
            ? null
            : NamedFormats.find(descriptor.notes().get("format"));
    return constraints;
  }

  boolean allowsOnlyNull() {
    return allowed != null && allowed.isEmpty();
  }

  @Override
  public void rounded(int places, RoundingMode mode) {
    roundedPlaces = places;
  }

  @Override
  public void datePattern(String pattern, DateTimeFormatter formatter) {
    dateFormatter = formatter;
  }

  @Override
  public void counted(ChronoUnit counted) {
    unit = counted;
  }

  @Override
  public void byteSize() {
    byteSize = true;
  }

  /** Strict input has the same text either way. */
  @Override
  public void networkText() {}

  @Override
  public void normaliser(Normaliser normaliser) {
    normalisers.add(normaliser);
  }

  @Override
  public void range(@Nullable BigDecimal min, @Nullable BigDecimal max, boolean exclusive) {
    Optional.ofNullable(min).ifPresent(bound -> mins.add(new Bound(bound, exclusive)));
    Optional.ofNullable(max).ifPresent(bound -> maxes.add(new Bound(bound, exclusive)));
  }

  @Override
  public void multipleOf(BigDecimal step) {
    multiples.add(step);
  }

  @Override
  public void digits(int integer, int fraction, boolean trailingZerosCount) {
    digits.add(new Digits(integer, fraction));
  }

  @Override
  public void numberInText(Rule rule) {
    spelledNumber = spelledNumber == null ? new Constraints() : spelledNumber;
    rule.describe(spelledNumber);
  }

  @Override
  public void timeRange(@Nullable Object min, @Nullable Object max) {
    Optional.ofNullable(min).ifPresent(earliest::add);
    Optional.ofNullable(max).ifPresent(latest::add);
  }

  @Override
  public void relativeToNow(boolean future, boolean orPresent) {
    relatives.add(new Relative(future, orPresent));
  }

  @Override
  public void size(int min, int max, boolean utf16) {
    minSize = Math.max(minSize, min);
    maxSize = Math.min(maxSize, max);
  }

  @Override
  public void unique() {
    unique = true;
  }

  @Override
  public void format(TextFormat format, String argument) {
    formats.add(new Format(format, argument));
  }

  @Override
  public void pattern(String regex, @Nullable String ecma, @Nullable String table) {
    regexes.add(new Regex(regex, table));
  }

  @Override
  public void oneOf(List<?> values) {
    // The build has checked that the lists have a value in common, but 1.0 does not equal 1.
    List<?> common = allowed == null ? values : values.stream().filter(allowed::contains).toList();
    allowed = common.isEmpty() && !allowsOnlyNull() ? values : common;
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
    urls.add(
        new Url(
            schemes, hosts, ports, forbiddenPorts, loopback, publicOnly, requirePath, forbidQuery));
  }

  @Override
  public void ip(int version, List<String> within) {
    ip =
        ip == null
            ? new Ip(version, within)
            : new Ip(Math.max(version, ip.version), within.isEmpty() ? ip.within : within);
  }

  @Override
  public void cidr(int version, int minPrefix, int maxPrefix, boolean allowHostBits) {
    Cidr earlier = cidr == null ? new Cidr(0, 0, 128) : cidr;
    cidr =
        new Cidr(
            Math.max(version, earlier.version),
            Math.max(minPrefix, earlier.minPrefix),
            Math.min(maxPrefix, earlier.maxPrefix));
  }

  @Override
  public void phone(boolean withPlus, boolean withoutPlus, List<Integer> countries) {
    phones.add(new Phone(withPlus, withoutPlus, countries));
  }

  @Override
  public void userRule(String name, String code) {
    userRules.add(new UserRule(name, code));
  }
}
